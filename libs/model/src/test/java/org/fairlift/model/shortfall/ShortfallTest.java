package org.fairlift.model.shortfall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShortfallTest {
  private final SituationBuilder camp =
      Situation.builder()
          .centre(Centre.named("camp"))
          .commodity(Commodity.bulk("rice", 1, 0.001))
          .demandScenario("low", 1)
          .demandScenario("high", 3)
          .demandScenario("never", 0)
          .demand("low", "camp", "rice", 40)
          .demand("high", "camp", "rice", 200)
          .demand("never", "camp", "rice", 9000)
          .priority("camp", SituationBuilder.ALL, 2)
          .stock("camp", "rice", 50);

  @Test
  void paperSumsTheUnmetShares() {
    assertThat(new Shortfall(camp.build(), Fairness.PAPER).unmoved())
        .isCloseTo(2 * 0.75 * 0.75, within(1e-12));
  }

  @Test
  void evenSquaresThemAlongStraightLinesAndWeighsByDemand() {
    double penalty = (0.49 + 0.64) / 2;
    assertThat(new Shortfall(camp.build(), Fairness.EVEN).unmoved())
        .isCloseTo(2 * 0.75 * penalty * 200 / 160, within(1e-12));
  }

  /** A quarter lies between the shares 0.85⁹ and 0.85⁸. */
  @Test
  void proportionalTakesRootsOfTheShareMetAndOfThePriority() {
    double low = Math.pow(0.85, 9);
    double high = Math.pow(0.85, 8);
    double root = Math.sqrt(low) + (0.25 - low) / (high - low) * (Math.sqrt(high) - Math.sqrt(low));
    assertThat(new Shortfall(camp.build(), Fairness.PROPORTIONAL).unmoved())
        .isCloseTo(Math.sqrt(2) * 0.75 * (1 - root) * 200 / 160, within(1e-12));
  }

  @Test
  void aReserveReplacesTheLowerBoundUnderEvenAndOnlyRaisesItUnderPaper() {
    Situation situation = camp.reserve("camp", "rice", 10).build();
    assertThat(new Shortfall(situation, Fairness.EVEN).least(0, 0)).isEqualTo(10);
    assertThat(new Shortfall(situation, Fairness.PAPER).least(0, 0)).isEqualTo(40);
    assertThat(new Shortfall(camp.reserve("camp", "rice", 70).build(), Fairness.PAPER).least(0, 0))
        .isEqualTo(50);
  }

  @ParameterizedTest
  @EnumSource
  void theKinksAddUpToTheTerm(Fairness fairness) {
    Shortfall measure = new Shortfall(camp.build(), fairness);
    for (int held = 0; held < 220; held += 7) {
      double at = held;
      double sum =
          measure.kinks(0, 0).stream()
              .mapToDouble(kink -> kink.drop() * Math.max(0, kink.held() - at))
              .sum();
      assertThat(sum).isCloseTo(measure.term(0, 0, held), within(1e-12));
    }
  }

  @Test
  void stockAgainstDemandGivesTheCategory() {
    assertThat(camp.build().holding(0, 0).category()).isEqualTo(Holding.Category.UNDECIDED);
    assertThat(camp.stock("camp", "rice", 40).build().holding(0, 0).category())
        .isEqualTo(Holding.Category.RECEIVER);
    assertThat(camp.stock("camp", "rice", 200).build().holding(0, 0).category())
        .isEqualTo(Holding.Category.SUPPLIER);
  }
}
