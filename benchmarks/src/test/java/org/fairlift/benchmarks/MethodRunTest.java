package org.fairlift.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.fairlift.model.plan.Method;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Situation;
import org.junit.jupiter.api.Test;

class MethodRunTest {
  @Test
  void aRecipeGivesTheSameCaseEachTime() throws IOException {
    assertThat(Cases.load("region:20:7").roads())
        .isEqualTo(Cases.load("region:20:7").roads())
        .isNotEqualTo(Cases.load("region:20:8").roads());
  }

  @Test
  void aChildProcessReportsWhatThisOneFinds() throws IOException, InterruptedException {
    Situation situation = Cases.load("region:12:1:hubs");
    double epsilon = 0.8 * new Shortfall(situation, Fairness.EVEN).unmoved();
    MethodRun methodRun =
        new MethodRun(
            "region:12:1:hubs", Method.FAST, Fairness.EVEN, List.of(epsilon, 0.0), List.of());

    List<Double> costs = methodRun.run().points().stream().map(MethodRun.Point::cost).toList();

    assertThat(costs)
        .isEqualTo(
            methodRun.solveLevels(situation).points().stream().map(MethodRun.Point::cost).toList());
    assertThat(costs.get(0)).isPositive().isFinite();
    assertThat(costs.get(1)).isInfinite();
  }
}
