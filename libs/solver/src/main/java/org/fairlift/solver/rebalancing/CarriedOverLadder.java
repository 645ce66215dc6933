package org.fairlift.solver.rebalancing;

import static java.util.Objects.requireNonNull;
import static org.fairlift.solver.rebalancing.LadderTuning.ESTIMATE_ERROR;
import static org.fairlift.solver.rebalancing.LadderTuning.LEAST_GAIN;
import static org.fairlift.solver.rebalancing.LadderTuning.SAME_AIM_NOISE;
import static org.fairlift.solver.rebalancing.LadderTuning.TOLERANCE_PER_STEADINESS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.Precedent;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.steady.Baseline;

/**
 * Carries a ladder over to a new situation. Stock that only moves leaves each level's aim where it
 * was, for a level is a state to reach and not a share of what is left. Any other change moves an
 * aim by as much as it moves that level of the ideal ladder.
 */
final class CarriedOverLadder {
  private final Network network;
  private final Settings settings;
  private final Precedent precedent;
  private final StockMoves moves;

  CarriedOverLadder(Network network, Settings settings, Precedent precedent) {
    this.network = network;
    this.settings = settings;
    this.precedent = precedent;
    moves = new StockMoves(precedent, network.situation());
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
    Situation moved = moves.withMovesOnly();
    double[] before = idealLadder(moved);
    double[] aims = earlierAims();
    int[] done = IntStream.range(0, aims.length).filter(n -> isCarriedOut(n + 1)).toArray();
    if (!precedent.departed().isEmpty()) {
      markReached(aims, done, new Shortfall(moved, network.fairness()).unmoved());
    }
    Arrays.setAll(aims, n -> aims[n] + ideal[n] - before[n]);
    moveTop(aims, top, estimated);
    if (done.length > 0
        && new SituationChanges(precedent, network.situation(), moves).callsForNoTrips()) {
      markReached(aims, done, network.unmovedShortfall());
    }
    List<Level> levels = new ArrayList<>();
    for (int n = 0; n < aims.length; n++) {
      if (n == 0 || !network.keeps(aims[n], levels.get(levels.size() - 1).epsilon())) {
        levels.add(new Level(n + 1, Math.max(0, aims[n]), n == 0));
      }
    }
    return IntStream.range(0, levels.size()).mapToObj(n -> withTolerance(levels, n)).toList();
  }

  private boolean isCarriedOut(int level) {
    return precedent
        .planFor(level)
        .filter(plan -> plan.level() <= level)
        .filter(plan -> new Baseline(plan, precedent.departed(), 0).isCarriedOut())
        .isPresent();
  }

  /** A plan that has been carried out has reached its aim, by however much it was let miss it. */
  private static void markReached(double[] aims, int[] done, double shortfall) {
    Arrays.stream(done).forEach(n -> aims[n] = Math.max(aims[n], shortfall));
  }

  /** Squeezes or stretches the ladder as a cold one would be, unless stock has moved. */
  private void moveTop(double[] aims, double top, boolean estimated) {
    double unmoved = network.unmovedShortfall();
    double span = unmoved - aims[0];
    double shift = top - aims[0];
    boolean slight = Math.abs(shift) <= ESTIMATE_ERROR * span;
    if (estimated && slight) {
      return;
    }
    boolean topAlone = moves.any() || (shift < 0 && slight && topWasNoAim());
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
        .filter(plan -> Math.abs(plan.shortfall() - aim) <= SAME_AIM_NOISE * aim)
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
}
