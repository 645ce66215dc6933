package org.fairlift.solver.steady;

import static org.fairlift.solver.steady.ReplanTuning.CARGO_SHIFT_PRICE;
import static org.fairlift.solver.steady.ReplanTuning.MISSED_LIMIT_FACTOR;
import static org.fairlift.solver.steady.ReplanTuning.OWED_CUT_FACTOR;
import static org.fairlift.solver.steady.ReplanTuning.OWED_CUT_PRICE;
import static org.fairlift.solver.steady.ReplanTuning.SCALED_NOISE;
import static org.fairlift.solver.steady.ReplanTuning.TIE_BREAK;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Hold;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.programmes.FleetRows;
import org.fairlift.solver.programmes.Programme;
import org.fairlift.solver.programmes.Scales;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * The linear programme of the least change that makes earlier hauls a valid plan within a limit on
 * shortfall. Each variable is a difference from those hauls, so the simplex starts at them and
 * needs few pivots. Missing the limit is allowed, at a steep price.
 */
final class LeastChangeProgramme {
  /** What may become of the trips. */
  enum AllowedChange {
    /** None is added. */
    CARGO,
    /** Trips are added at their cost, and withdrawn only where they must be. */
    REPAIR,
    /** Trips are also withdrawn for what that saves. */
    ECONOMISE
  }

  private record Change(Haul haul, Map<Integer, MPVariable> more, Map<Integer, MPVariable> less) {}

  private final Network network;
  private final Programme programme;
  private final PendingShipments pending;
  private final AllowedChange allowed;
  private final Scales scales;
  private final FleetRows fleet;

  /** By centre, commodity and scenario. There are none where nothing can change. */
  private final MPConstraint[][] @Nullable [] balance;

  /** By centre, commodity and scenario, the net change that the hauls bring as they are. */
  private final double[][][] carried;

  private final MPConstraint shortfall;
  private final MPVariable excess;
  private final double typicalCost;
  private final List<Change> changes = new ArrayList<>();
  private final List<MPVariable> cuts = new ArrayList<>();
  private final List<MPVariable> owedCuts = new ArrayList<>();
  private final List<MPVariable> trips = new ArrayList<>();
  private final List<MPVariable> unitsAdded = new ArrayList<>();
  private final List<MPVariable> unitsRemoved = new ArrayList<>();

  private LeastChangeProgramme(
      Network network,
      Programme programme,
      PendingShipments pending,
      AllowedChange allowed,
      Collection<Haul> hauls) {
    this.network = network;
    this.programme = programme;
    this.pending = pending;
    this.allowed = allowed;
    scales = new Scales(network);
    fleet = new FleetRows(network, programme);
    balance = new MPConstraint[network.centres][network.commodities][];
    carried = new double[network.centres][network.commodities][network.scenarios];
    shortfall = programme.row(-Programme.INFINITY, Programme.INFINITY);
    excess = programme.variable(0, Programme.INFINITY);
    typicalCost =
        hauls.stream()
            .mapToDouble(haul -> network.tripCost(haul.lane()))
            .filter(cost -> cost > 0)
            .average()
            .orElse(1);
  }

  /**
   * The amended hauls in whole trips and units, unchecked.
   *
   * @param others the lanes on which trips may be added, besides those of the hauls
   */
  static Optional<Schedule> of(
      Network network,
      List<Haul> hauls,
      PendingShipments pending,
      Collection<Lane> others,
      AllowedChange allowed,
      double limit,
      Deadline deadline) {
    return into(centre -> true, network, hauls, pending, others, allowed, limit, deadline);
  }

  /** The same, where only the lanes into some centres may change. */
  static Optional<Schedule> into(
      IntPredicate free,
      Network network,
      List<Haul> hauls,
      PendingShipments pending,
      Collection<Lane> others,
      AllowedChange allowed,
      double limit,
      Deadline deadline) {
    Map<Lane, Haul> byLane = new TreeMap<>();
    others.forEach(lane -> byLane.put(lane, new Haul(lane, 0, new double[network.commodities])));
    hauls.forEach(haul -> byLane.put(haul.lane(), haul));
    byLane.keySet().removeIf(lane -> !free.test(lane.to()));
    List<Haul> fixed = hauls.stream().filter(haul -> !free.test(haul.lane().to())).toList();
    try (Programme programme = Programme.linear()) {
      LeastChangeProgramme model =
          new LeastChangeProgramme(network, programme, pending, allowed, byLane.values());
      fixed.forEach(model::keep);
      byLane.values().forEach(model::amend);
      model.shiftShipments();
      model.limitShortfall(limit, hauls);
      model.protectOwed();
      IntegerRounding rounding = new IntegerRounding(programme, model.excess, deadline);
      return rounding.roundTrips(model.trips)
              && rounding.roundUnits(model.unitsAdded, model.unitsRemoved)
          ? Optional.of(
              new Schedule(
                  network,
                  Stream.concat(fixed.stream(), model.changes.stream().map(model::amended))
                      .toList()))
          : Optional.empty();
    }
  }

  /**
   * In every scenario, a centre's cargo in less its cargo out is its pending shipment, plus one
   * shift.
   */
  private void shiftShipments() {
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        for (int s = 0; s < network.scenarios; s++) {
          double rest = (pending.net(c, k) - carried[c][k][s]) / scales.quantity(k);
          if (Math.abs(rest) >= SCALED_NOISE) {
            balance(s, c, k).setBounds(rest, rest);
          }
        }
        if (balance[c][k] != null) {
          shift(c, k, 1);
          shift(c, k, -1);
        }
      }
    }
  }

  private MPConstraint balance(int s, int c, int k) {
    MPConstraint[] rows = balance[c][k];
    if (rows == null) {
      rows = new MPConstraint[network.scenarios];
      Arrays.setAll(rows, scenario -> programme.row(0, 0));
      balance[c][k] = rows;
    }
    return rows[s];
  }

  private void keep(Haul haul) {
    fleet.spend(haul.lane(), haul.trips());
    for (int k = 0; k < network.commodities; k++) {
      expect(haul, k);
    }
  }

  private void shift(int c, int k, int direction) {
    Leeway leeway = network.leeway(c, k);
    double unit = scales.quantity(k);
    double from = pending.net(c, k);
    for (double to : pending.bends(c, k, direction)) {
      double length = Math.abs(to - from) / unit;
      if (length > SCALED_NOISE) {
        MPVariable piece = programme.variable(0, length);
        shortfall.setCoefficient(
            piece, (leeway.change(to) - leeway.change(from)) / length / scales.shortfall());
        for (int s = 0; s < network.scenarios; s++) {
          balance(s, c, k).setCoefficient(piece, -direction);
        }
        if (direction < 0) {
          (pending.isOwed(c, k) ? owedCuts : cuts).add(piece);
        }
        from = to;
      }
    }
  }

  private void limitShortfall(double limit, List<Haul> hauls) {
    double target = pending.shortfall();
    shortfall.setUb((limit - target) / scales.shortfall());
    shortfall.setCoefficient(excess, -1);
    double paid =
        hauls.stream().mapToDouble(haul -> haul.trips() * network.tripCost(haul.lane())).sum();
    double gained = Math.abs(network.unmovedShortfall() - target) / scales.shortfall();
    programme
        .objective()
        .setCoefficient(
            excess, MISSED_LIMIT_FACTOR * Math.max(1, paid / typicalCost / Math.max(1, gained)));
  }

  /** To cut an owed delivery costs more than to miss the limit by as much. */
  private void protectOwed() {
    if (owedCuts.isEmpty()) {
      return;
    }
    double missPrice = programme.objective().getCoefficient(excess);
    for (MPVariable cut : owedCuts) {
      programme
          .objective()
          .setCoefficient(
              cut, OWED_CUT_PRICE + OWED_CUT_FACTOR * missPrice * shortfall.getCoefficient(cut));
    }
    cuts.forEach(
        cut ->
            programme.objective().setCoefficient(cut, TIE_BREAK * shortfall.getCoefficient(cut)));
  }

  /** Cargo fits its trips by weight and by volume, and the trips fit the fleet. */
  private void amend(Haul haul) {
    Lane lane = haul.lane();
    Hold hold = network.hold(lane.vehicle());
    Change change = new Change(haul, new TreeMap<>(), new TreeMap<>());
    for (int k = 0; k < network.commodities; k++) {
      if (pending.mayCarry(lane, k)) {
        double unit = unit(k);
        change.more.put(k, carry(lane, k, 1, Programme.INFINITY));
        if (haul.cargo()[k] > 0) {
          change.less.put(k, carry(lane, k, -1, haul.cargo()[k] / unit));
          expect(haul, k);
        }
      }
    }
    if (change.more.isEmpty()) {
      return;
    }
    changes.add(change);
    List<MPConstraint> room = List.of(fit(change, hold::weight), fit(change, hold::volume));
    double cost = network.tripCost(lane) / typicalCost;
    if (allowed != AllowedChange.CARGO) {
      changeTrips(lane, room, 1, Network.MOST_TRIPS, cost + CARGO_SHIFT_PRICE);
    }
    if (haul.trips() > 0) {
      fleet.spend(lane, haul.trips());
      changeTrips(
          lane,
          room,
          -1,
          haul.trips(),
          allowed == AllowedChange.ECONOMISE ? CARGO_SHIFT_PRICE - cost : 1);
    }
  }

  private MPVariable carry(Lane lane, int k, int sign, double most) {
    MPVariable variable = programme.variable(0, most);
    double scaled = unit(k) / scales.quantity(k);
    balance(lane.scenario(), lane.to(), k).setCoefficient(variable, sign * scaled);
    balance(lane.scenario(), lane.from(), k).setCoefficient(variable, -sign * scaled);
    programme.objective().setCoefficient(variable, CARGO_SHIFT_PRICE * scaled);
    if (network.inWholeUnits(k)) {
      (sign > 0 ? unitsAdded : unitsRemoved).add(variable);
    }
    return variable;
  }

  private void expect(Haul haul, int k) {
    Lane lane = haul.lane();
    carried[lane.to()][k][lane.scenario()] += haul.cargo()[k];
    carried[lane.from()][k][lane.scenario()] -= haul.cargo()[k];
  }

  private MPConstraint fit(Change change, IntToDoubleFunction size) {
    double free = change.haul.trips();
    for (int k : change.less.keySet()) {
      free -= size.applyAsDouble(k) * change.haul.cargo()[k];
    }
    boolean justFull = free < 0 && free > -Hold.SPILL * change.haul.trips();
    MPConstraint row = programme.row(-Programme.INFINITY, justFull ? 0 : free);
    change.more.forEach((k, more) -> row.setCoefficient(more, size.applyAsDouble(k) * unit(k)));
    change.less.forEach((k, less) -> row.setCoefficient(less, -size.applyAsDouble(k) * unit(k)));
    return row;
  }

  private void changeTrips(
      Lane lane, List<MPConstraint> room, int sign, double most, double price) {
    MPVariable count = programme.variable(0, most);
    room.forEach(row -> row.setCoefficient(count, -sign));
    fleet.book(lane, count, sign);
    programme.objective().setCoefficient(count, price);
    trips.add(count);
  }

  private Haul amended(Change change) {
    double[] cargo = new double[network.commodities];
    change.more.forEach(
        (k, more) -> {
          MPVariable less = change.less.get(k);
          double shifted = more.solutionValue() - (less == null ? 0 : less.solutionValue());
          double quantity =
              change.haul.cargo()[k] + (Math.abs(shifted) > SCALED_NOISE ? shifted * unit(k) : 0);
          cargo[k] =
              network.inWholeUnits(k)
                  ? Math.rint(quantity)
                  : quantity > SCALED_NOISE * unit(k) ? quantity : 0;
        });
    return new Haul(change.haul.lane(), change.haul.trips(), cargo);
  }

  /** The quantity that 1 of a cargo variable stands for. */
  private double unit(int k) {
    return network.inWholeUnits(k) ? 1 : scales.quantity(k);
  }
}
