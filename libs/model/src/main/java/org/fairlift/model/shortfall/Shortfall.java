package org.fairlift.model.shortfall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.situation.Situation;

/** One measure of shortfall applied to one situation, with the bounds that come with it. */
public final class Shortfall {
  /** The {@code even} penalty is exact at this many equal steps of the unmet share. */
  private static final int PENALTY_STEPS = 10;

  private final Situation situation;
  private final Fairness fairness;
  private final double[] expectedDemand;

  public Shortfall(Situation situation, Fairness fairness) {
    this.situation = situation;
    this.fairness = fairness;
    expectedDemand =
        IntStream.range(0, situation.commodities().size())
            .mapToDouble(situation::expectedDemand)
            .toArray();
  }

  /** The least that the centre may hold after a plan. */
  public double least(int centre, int commodity) {
    Holding holding = situation.holding(centre, commodity);
    return fairness == Fairness.PAPER
        ? Math.max(holding.lowestDemand(), holding.reserve())
        : holding.reserve();
  }

  /** The most that the centre may hold after a plan. */
  public double most(int centre, int commodity) {
    Holding holding = situation.holding(centre, commodity);
    return Math.max(
        holding.highestDemand(), fairness == Fairness.PAPER ? holding.reserve() : holding.stock());
  }

  /** One centre's and commodity's term, where the centre holds {@code held}. Convex in it. */
  public double term(int centre, int commodity, double held) {
    Holding holding = situation.holding(centre, commodity);
    List<Scenario> scenarios = situation.demandScenarios();
    double total = 0;
    for (int d = 0; d < scenarios.size(); d++) {
      double demand = holding.demand(d);
      if (demand > 0) {
        double unmet = Math.min(Math.max(demand - held, 0) / demand, 1);
        double penalty =
            switch (fairness) {
              case PAPER -> unmet;
              case EVEN -> evenPenalty(unmet) * demand / expectedDemand[commodity];
              case PROPORTIONAL ->
                  ProportionalPenalty.at(1 - unmet) * demand / expectedDemand[commodity];
            };
        total += scenarios.get(d).probability() * penalty;
      }
    }
    return weight(holding) * total;
  }

  /** A quantity held beyond which one more unit lowers a term by {@code drop} less than before. */
  public record Kink(double held, double drop) {}

  /** Where a term's slope changes, from low to high. Beyond the last the term is 0. */
  public List<Kink> kinks(int centre, int commodity) {
    Holding holding = situation.holding(centre, commodity);
    List<Kink> kinks = new ArrayList<>();
    for (int d = 0; d < situation.demandScenarios().size(); d++) {
      double demand = holding.demand(d);
      double weight = weight(holding) * situation.demandScenarios().get(d).probability();
      if (demand > 0 && fairness == Fairness.PAPER) {
        kinks.add(new Kink(demand, weight / demand));
      } else if (demand > 0 && fairness == Fairness.PROPORTIONAL) {
        for (int piece = 0; piece < ProportionalPenalty.PIECES; piece++) {
          kinks.add(
              new Kink(
                  demand * ProportionalPenalty.end(piece),
                  weight * ProportionalPenalty.dropAtEnd(piece) / expectedDemand[commodity]));
        }
      } else if (demand > 0) {
        double drop = weight / PENALTY_STEPS / expectedDemand[commodity];
        kinks.add(new Kink(demand, drop));
        for (int step = 1; step < PENALTY_STEPS; step++) {
          kinks.add(new Kink(demand * step / PENALTY_STEPS, 2 * drop));
        }
      }
    }
    kinks.sort(Comparator.comparingDouble(Kink::held));
    return kinks;
  }

  /** The shortfall after shipments, given as net changes by centre and commodity. */
  public double after(double[][] net) {
    double total = 0;
    for (int c = 0; c < net.length; c++) {
      for (int k = 0; k < net[c].length; k++) {
        total += term(c, k, situation.holding(c, k).stock() + net[c][k]);
      }
    }
    return total;
  }

  /** The shortfall of moving nothing. */
  public double unmoved() {
    return after(new double[situation.centres().size()][situation.commodities().size()]);
  }

  /**
   * The slope of a root is one over a root, so the root of a priority keeps shares in proportion.
   */
  private double weight(Holding holding) {
    return fairness == Fairness.PROPORTIONAL ? Math.sqrt(holding.priority()) : holding.priority();
  }

  /** The square of the unmet share, joined by straight lines between the tenths. */
  private static double evenPenalty(double unmet) {
    double steps = unmet * PENALTY_STEPS;
    int step = Math.min((int) steps, PENALTY_STEPS - 1);
    return (step * step + (2 * step + 1) * (steps - step)) / (PENALTY_STEPS * PENALTY_STEPS);
  }
}
