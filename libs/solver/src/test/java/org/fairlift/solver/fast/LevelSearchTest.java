package org.fairlift.solver.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.ExhaustiveSearch;
import org.fairlift.solver.SituationFixture;
import org.fairlift.solver.TinySituations;
import org.fairlift.solver.bounds.CostBound;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.search.Annealing;
import org.fairlift.solver.search.Geography;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tiny situations normally go to model B. Here the heuristics face exhaustive search alone. */
class LevelSearchTest {
  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("seeds", 20));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void theOptimumLiesBetweenTheBoundAndThePlan(long seed) {
    Situation situation =
        seed % 2 == 0 ? TinySituations.divisible(seed) : TinySituations.inWholeUnits(seed);
    ExhaustiveSearch truth = new ExhaustiveSearch(situation, Fairness.EVEN);
    Network network = new Network(situation, Fairness.EVEN);
    for (double share : new double[] {0.1, 0.4, 0.8}) {
      Level level =
          new Level(
              1,
              truth.lowestShortfall()
                  + share * (network.unmovedShortfall() - truth.lowestShortfall()),
              true);
      Incumbent incumbent = new Incumbent(network, level.epsilon());
      new LevelSearch(
              new LevelProblem(
                  network,
                  new Geography(network),
                  level,
                  incumbent,
                  Deadline.none(),
                  new SideBySide(1),
                  new SharedColumns(network)))
          .run();

      assertThat(truth.cheapest(incumbent.limit()))
          .isBetween(incumbent.bound() - 1e-6, incumbent.best().orElseThrow().cost() + 1e-6);
    }
  }

  /** Five trips are needed. A plain relaxation pays for slivers of trips, less than 6 in all. */
  @Test
  void theBoundDoesNotLetSmallLoadsTravelOnSlivers() {
    SituationFixture fixture = new SituationFixture().stock("Port", "water", 100).trucks();
    IntStream.range(0, 10)
        .forEach(
            village ->
                fixture
                    .need("Village " + village, "water", 1)
                    .road("Port", "Village " + village, 50));
    Plan plan =
        fixture
            .plan(Settings.DEFAULT.withFairness(Fairness.EVEN).withEpsilons(List.of(0.5)))
            .plans()
            .get(0);
    Network network = new Network(fixture.situation(), Fairness.EVEN);
    Annealing.Result found =
        new Annealing(network, new Geography(network), network.workingLimit(0.5), 0)
            .run(300, Deadline.none());

    assertThat(plan.cost()).isCloseTo(5 * 20, within(1e-9));
    assertThat(
            new CostBound(network, found.schedule(), 0.5, found.prices())
                .prove(400, Long.MAX_VALUE, Deadline.none()))
        .isBetween(75.0, 100.0);
  }
}
