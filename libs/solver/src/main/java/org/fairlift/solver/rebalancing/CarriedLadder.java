package org.fairlift.solver.rebalancing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Precedent;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.solver.network.Network;

/**
 * Carries a ladder over to a new situation. A dispatch leaves each level's aim where it was, for a
 * level is a state to reach and not a share of what is left. Other news moves an aim by as much as
 * it moves that rung of the ideal ladder.
 */
final class CarriedLadder {
  /** The share of the way from moving nothing to the top by which an estimate of it may be off. */
  private static final double NOISE = 1.0 / 30;

  /** How a share of cost that is not worth a change compares with a share of the gain. */
  private static final double TOLERANCE_PER_STEADINESS = 0.2;

  /** A level with little left to gain has the tolerance of this share of all shortfall. */
  private static final double LEAST_GAIN = 0.05;

  private final Network network;
  private final Settings settings;
  private final Precedent precedent;

  CarriedLadder(Network network, Settings settings, Precedent precedent) {
    this.network = network;
    this.settings = settings;
    this.precedent = precedent;
  }

  /** Whether the earlier aims are in this measure, and of a ladder of this length. */
  boolean applies() {
    return precedent.front().fairness() == network.fairness()
        && !precedent.aims().isEmpty()
        && precedent.aims().stream()
            .allMatch(aim -> aim.number() >= 1 && aim.number() <= settings.levels());
  }

  /**
   * @param ideal the new situation's ladder, with no thought of transport
   * @param top the lowest shortfall that can now be delivered
   * @param estimated whether that comes from a short search
   */
  List<Level> levels(double[] ideal, double top, boolean estimated) {
    double[] before = idealLadder(afterDepartures());
    double[] aims = earlierAims();
    Arrays.setAll(aims, n -> aims[n] + ideal[n] - before[n]);
    moveTop(aims, top, estimated);
    List<Level> levels = new ArrayList<>();
    for (int n = 0; n < aims.length; n++) {
      if (n == 0 || !network.keeps(aims[n], levels.get(levels.size() - 1).epsilon())) {
        levels.add(new Level(n + 1, Math.max(0, aims[n]), n == 0));
      }
    }
    return IntStream.range(0, levels.size()).mapToObj(n -> withTolerance(levels, n)).toList();
  }

  /** Squeezes or stretches the ladder as a cold one would be, unless dispatches are the cause. */
  private void moveTop(double[] aims, double top, boolean estimated) {
    double unmoved = network.unmovedShortfall();
    double span = unmoved - aims[0];
    double shift = top - aims[0];
    boolean slight = Math.abs(shift) <= NOISE * span;
    if (estimated && slight) {
      return;
    }
    boolean topAlone = !precedent.departed().isEmpty() || (shift < 0 && slight && topWasNoAim());
    for (int n = 1; n < aims.length && span > 0 && !topAlone; n++) {
      aims[n] += shift * Math.max(0, Math.min(1, (unmoved - aims[n]) / span));
    }
    aims[0] = top;
  }

  /** Whether the first aim was read off a plan that had missed its own. */
  private boolean topWasNoAim() {
    double aim = precedent.aims().get(0).epsilon();
    return precedent
        .planFor(1)
        .filter(plan -> Math.abs(plan.shortfall() - aim) <= 1e-9 * aim)
        .isPresent();
  }

  /** A level never strays more than half way to the next. */
  private Level withTolerance(List<Level> levels, int n) {
    Level level = levels.get(n);
    double unmoved = network.unmovedShortfall();
    double tolerance =
        TOLERANCE_PER_STEADINESS
            * settings.steadiness()
            * Math.max(unmoved - level.epsilon(), LEAST_GAIN * unmoved);
    if (n + 1 < levels.size()) {
      tolerance = Math.min(tolerance, (levels.get(n + 1).epsilon() - level.epsilon()) / 2);
    }
    return new Level(level.number(), level.epsilon(), level.fairest(), tolerance);
  }

  /** An aim that is missing lies between its neighbours, or an ideal step from the only one. */
  private double[] earlierAims() {
    NavigableMap<Integer, Double> known = new TreeMap<>();
    precedent.aims().forEach(aim -> known.put(aim.number() - 1, aim.epsilon()));
    double[] ideal = idealLadder(precedent.earlier());
    double[] aims = new double[ideal.length];
    for (int n = 0; n < aims.length; n++) {
      Map.Entry<Integer, Double> fairer = known.floorEntry(n);
      Map.Entry<Integer, Double> cheaper = known.ceilingEntry(n);
      if (fairer != null && cheaper != null && ideal[cheaper.getKey()] > ideal[fairer.getKey()]) {
        double share =
            (ideal[n] - ideal[fairer.getKey()])
                / (ideal[cheaper.getKey()] - ideal[fairer.getKey()]);
        aims[n] = fairer.getValue() + share * (cheaper.getValue() - fairer.getValue());
      } else {
        Map.Entry<Integer, Double> only = requireNonNull(fairer != null ? fairer : cheaper);
        aims[n] = only.getValue() + ideal[n] - ideal[only.getKey()];
      }
    }
    return aims;
  }

  private double[] idealLadder(Situation situation) {
    return new Ideal(situation, network.fairness()).ladder(settings.levels());
  }

  /** The earlier stock and demand, had nothing happened but the dispatches. It has no transport. */
  private Situation afterDepartures() {
    Situation earlier = precedent.earlier();
    Map<List<String>, Double> sent = new HashMap<>();
    Map<List<String>, Double> coming = new HashMap<>();
    for (Movement gone : precedent.departed()) {
      gone.cargo()
          .forEach(
              (commodity, quantity) -> {
                sent.merge(List.of(gone.from(), commodity), quantity, Double::sum);
                coming.merge(List.of(gone.to(), commodity), quantity, Double::sum);
              });
    }
    SituationBuilder after = Situation.builder();
    earlier.centres().forEach(after::centre);
    earlier.commodities().forEach(after::commodity);
    earlier.demandScenarios().forEach(each -> after.demandScenario(each.id(), each.probability()));
    for (int c = 0; c < earlier.centres().size(); c++) {
      for (int k = 0; k < earlier.commodities().size(); k++) {
        String centre = earlier.centres().get(c).id();
        String commodity = earlier.commodities().get(k).id();
        Holding holding = earlier.holding(c, k);
        double left =
            Math.max(0, holding.stock() - sent.getOrDefault(List.of(centre, commodity), 0.0));
        double arriving = coming.getOrDefault(List.of(centre, commodity), 0.0);
        after
            .stock(centre, commodity, left + arriving)
            .reserve(centre, commodity, holding.reserve() + arriving)
            .priority(centre, commodity, holding.priority());
        for (int d = 0; d < earlier.demandScenarios().size(); d++) {
          after.demand(earlier.demandScenarios().get(d).id(), centre, commodity, holding.demand(d));
        }
      }
    }
    return after.build();
  }
}
