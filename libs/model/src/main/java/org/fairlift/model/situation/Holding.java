package org.fairlift.model.situation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one centre has and may need of one commodity. */
public final class Holding {
  /** The paper's three categories of centre, (1), (2) and (3), for one commodity. */
  public enum Category {
    SUPPLIER,
    RECEIVER,
    UNDECIDED
  }

  private final double stock;
  private final double reserve;
  private final double priority;
  private final double[] demands;
  private final double lowestDemand;
  private final double highestDemand;
  private final double expectedDemand;

  Holding(
      double stock,
      @Nullable Double reserve,
      double priority,
      double[] demands,
      List<Scenario> scenarios) {
    this.stock = stock;
    this.priority = priority;
    this.demands = demands;
    lowestDemand = Arrays.stream(demands).min().orElseThrow();
    highestDemand = Arrays.stream(demands).max().orElseThrow();
    this.reserve = Math.min(stock, reserve == null ? lowestDemand : reserve);
    double expected = 0;
    for (int d = 0; d < demands.length; d++) {
      expected += scenarios.get(d).probability() * demands[d];
    }
    expectedDemand = expected;
  }

  public double stock() {
    return stock;
  }

  /** What never leaves the centre: as given, else its lowest demand, and at most its stock. */
  public double reserve() {
    return reserve;
  }

  public double priority() {
    return priority;
  }

  public double demand(int demandScenario) {
    return demands[demandScenario];
  }

  public double lowestDemand() {
    return lowestDemand;
  }

  public double highestDemand() {
    return highestDemand;
  }

  public double expectedDemand() {
    return expectedDemand;
  }

  public Category category() {
    if (stock >= highestDemand) {
      return Category.SUPPLIER;
    }
    return stock <= lowestDemand ? Category.RECEIVER : Category.UNDECIDED;
  }
}
