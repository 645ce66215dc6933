package org.fairlift.solver.steady;

import static org.fairlift.solver.steady.ReplanTuning.AFFECTED_ROOM;
import static org.fairlift.solver.steady.ReplanTuning.LEAST_AFFECTED;
import static org.fairlift.solver.steady.ReplanTuning.LEAST_RECEIVERS_TO_NARROW;
import static org.fairlift.solver.steady.ReplanTuning.MOST_AFFECTED_SHARE;
import static org.fairlift.solver.steady.ReplanTuning.SCALED_NOISE;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.programmes.Scales;
import org.fairlift.solver.schedules.Haul;

/**
 * Chooses the receivers whose deliveries a small repair of a large plan may change: those that the
 * repair is about, and those of the same origins that can best give up or take the difference.
 */
final class AffectedCentres {
  private final Network network;
  private final List<Haul> hauls;
  private final PendingShipments pending;
  private final Scales scales;
  private final BitSet chosen = new BitSet();

  /** By commodity, how much more the pending shipments take than they give. */
  private final double[] lacking;

  private AffectedCentres(Network network, List<Haul> hauls, PendingShipments pending) {
    this.network = network;
    this.hauls = hauls;
    this.pending = pending;
    scales = new Scales(network);
    lacking = new double[network.commodities];
  }

  /**
   * Empty where the plan is small, or the repair is not.
   *
   * @param others the lanes on which the repair may add trips
   * @param named deliveries that the repair is about, though the pending shipments may not show
   *     them
   */
  static Optional<BitSet> of(
      Network network,
      List<Haul> hauls,
      PendingShipments pending,
      Collection<Lane> others,
      List<OwedDeliveries.OwedDelivery> named) {
    long receivers = hauls.stream().mapToInt(haul -> haul.lane().to()).distinct().count();
    if (receivers < LEAST_RECEIVERS_TO_NARROW) {
      return Optional.empty();
    }
    AffectedCentres affected = new AffectedCentres(network, hauls, pending);
    affected.addThoseThatDiffer();
    for (OwedDeliveries.OwedDelivery delivery : named) {
      affected.chosen.set(delivery.centre());
    }
    if (affected.chosen.isEmpty()) {
      return Optional.empty();
    }
    affected.addThoseOfTheSameOrigins(others);
    IntStream.range(0, network.centres).filter(network::isHub).forEach(affected.chosen::set);
    return Optional.of(affected.chosen)
        .filter(centres -> centres.cardinality() <= MOST_AFFECTED_SHARE * receivers);
  }

  private void addThoseThatDiffer() {
    double[][][] net = new double[network.centres][network.commodities][network.scenarios];
    for (Haul haul : hauls) {
      for (int k = 0; k < network.commodities; k++) {
        net[haul.lane().to()][k][haul.lane().scenario()] += haul.cargo()[k];
        net[haul.lane().from()][k][haul.lane().scenario()] -= haul.cargo()[k];
      }
    }
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        lacking[k] += pending.net(c, k);
        for (double brought : net[c][k]) {
          if (Math.abs(brought - pending.net(c, k)) >= SCALED_NOISE * scales.quantity(k)) {
            chosen.set(c);
          }
        }
      }
    }
  }

  private void addThoseOfTheSameOrigins(Collection<Lane> others) {
    BitSet origins = (BitSet) chosen.clone();
    Stream.concat(hauls.stream().map(Haul::lane), others.stream())
        .filter(lane -> chosen.get(lane.to()))
        .forEach(lane -> origins.set(lane.from()));
    for (int k = 0; k < network.commodities; k++) {
      int commodity = k;
      double noise = SCALED_NOISE * scales.quantity(k);
      List<Integer> served =
          hauls.stream()
              .filter(haul -> origins.get(haul.lane().from()) && haul.cargo()[commodity] > 0)
              .map(haul -> haul.lane().to())
              .distinct()
              .toList();
      if (lacking[k] > noise) {
        addBest(served, k, c -> pending.spare(c, commodity), -1);
      } else if (lacking[k] < -noise) {
        addBest(
            served,
            k,
            c -> network.leeway(c, commodity).taking().limit() - pending.net(c, commodity),
            1);
      }
    }
  }

  /** Adds those that gain most by more (1), or lose least by less (-1), until they have room. */
  private void addBest(List<Integer> served, int k, IntToDoubleFunction room, int direction) {
    double difference = Math.abs(lacking[k]);
    ToDoubleFunction<Integer> rise =
        c -> {
          Leeway leeway = network.leeway(c, k);
          double step = Math.min(room.applyAsDouble(c), difference);
          double net = pending.net(c, k);
          return (leeway.change(net + direction * step) - leeway.change(net)) / step;
        };
    List<Integer> bestFirst =
        served.stream()
            .filter(c -> room.applyAsDouble(c) > 0 && !pending.isOwed(c, k))
            .sorted(Comparator.comparingDouble(rise))
            .toList();
    double found = 0;
    for (int n = 0;
        n < bestFirst.size() && (n < LEAST_AFFECTED || found < AFFECTED_ROOM * difference);
        n++) {
      chosen.set(bestFirst.get(n));
      found += room.applyAsDouble(bestFirst.get(n));
    }
  }
}
