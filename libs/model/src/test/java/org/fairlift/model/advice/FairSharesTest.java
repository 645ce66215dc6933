package org.fairlift.model.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FairSharesTest {
  private static final int CENTRES = 6;

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  /** The terms are convex, so shares that no small transfer improves are the fairest. */
  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void keepTheStockAndNoTransferIsFairer(int seed) {
    Situation situation = random(new Random(seed));
    Shortfall measure = new Shortfall(situation, Fairness.EVEN);
    FairShares shares = new FairShares(situation, measure, 0);
    double[] held = shares.anywhere(new double[CENTRES]);

    assertThat(Arrays.stream(held).sum()).isCloseTo(situation.totalStock(0), within(1e-6));
    assertThat(shares.anywhere(held)).containsExactly(held, within(1e-6));
    for (int from = 0; from < CENTRES; from++) {
      assertThat(held[from]).isBetween(measure.least(from, 0) - 1e-6, measure.most(from, 0) + 1e-6);
      for (int to = 0; to < CENTRES; to++) {
        if (from != to && held[from] - 0.01 >= measure.least(from, 0)) {
          assertThat(
                  measure.term(from, 0, held[from] - 0.01) + measure.term(to, 0, held[to] + 0.01))
              .isGreaterThan(
                  measure.term(from, 0, held[from]) + measure.term(to, 0, held[to]) - 1e-12);
        }
      }
    }
  }

  private static Situation random(Random random) {
    SituationBuilder builder =
        Situation.builder()
            .commodity(Commodity.bulk("rice", 1, 0))
            .demandScenario("low", 0.3)
            .demandScenario("high", 0.7);
    for (int c = 0; c < CENTRES; c++) {
      String id = "c" + c;
      builder
          .centre(Centre.named(id))
          .stock(id, "rice", random.nextBoolean() ? 0 : random.nextInt(300))
          .priority(id, "rice", 1 + random.nextInt(2))
          .demand("low", id, "rice", random.nextInt(60))
          .demand("high", id, "rice", random.nextInt(200));
    }
    return builder.build();
  }
}
