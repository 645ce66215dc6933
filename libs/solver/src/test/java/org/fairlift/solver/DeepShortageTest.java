package org.fairlift.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairlift.solver.SituationFixture.describe;
import static org.fairlift.solver.SituationFixture.notice;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Precedent;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.plan.Shipment;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.rebalancing.Ideal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The measure proportional, the choice of it, and the notices of a shortage. */
class DeepShortageTest {
  private static final Settings ONE_LEVEL = Settings.DEFAULT.withLevels(1);

  /** Each camp is 50 km from the port, and a truck carries 1,000 units. */
  private static SituationFixture camps(double stock, boolean whole, double... needs) {
    SituationFixture fixture =
        new SituationFixture().commodity("rice", 1, 0.001, whole).stock("Port", "rice", stock);
    for (int n = 0; n < needs.length; n++) {
      fixture.need("Camp " + n, "rice", needs[n]).road("Port", "Camp " + n, 50);
    }
    return fixture.trucks();
  }

  private static double gets(Plan plan, String centre) {
    return plan.shipments().stream()
        .filter(shipment -> shipment.centre().equals(centre))
        .mapToDouble(Shipment::net)
        .sum();
  }

  private static double widestStep(Front front) {
    List<Plan> plans = front.plans();
    return IntStream.range(1, plans.size())
            .mapToDouble(n -> plans.get(n - 1).cost() - plans.get(n).cost())
            .max()
            .orElseThrow()
        / plans.get(0).cost();
  }

  /** A share of 3 % lies in the piece from 2.80 to 3.29 %. */
  @ParameterizedTest
  @EnumSource
  void threeEqualCampsShareEqually(Method method) {
    Plan plan = camps(900, false, 10_000, 10_000, 10_000).fairest(method);

    for (int n = 0; n < 3; n++) {
      assertThat(gets(plan, "Camp " + n)).isBetween(280.0, 330.0);
    }
    assertThat(gets(plan, "Port")).isCloseTo(-900, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {90, 900, 9000})
  void twiceThePriorityGetsTwiceTheShare(double stock) {
    Plan plan =
        camps(stock, false, 10_000, 30_000)
            .with(b -> b.priority("Camp 0", "rice", 2))
            .fairest(Method.FAST);

    assertThat(3 * gets(plan, "Camp 0") / gets(plan, "Camp 1")).isBetween(2 * 0.85, 2 / 0.85);
  }

  /** Their fair shares are a twentieth and a tenth of a sack. */
  @ParameterizedTest
  @ValueSource(ints = {3, 30})
  void theSmallestCampsGetAUnitAtLevelOne(int camps) {
    double[] needs = IntStream.range(0, camps).mapToDouble(n -> n < 2 ? n + 1 : 4000 + n).toArray();
    SituationFixture fixture = camps(200 * (camps - 2), true, needs);

    Plan plan = fixture.fairest(Method.FAST);

    assertThat(IntStream.range(0, camps).mapToDouble(n -> gets(plan, "Camp " + n)))
        .allMatch(quantity -> quantity >= 1);
    assertThat(plan.shortfall())
        .isLessThan(1.001 * new Ideal(fixture.situation(), Fairness.PROPORTIONAL).ladder(1)[0]);
  }

  @Test
  void aCampOfPriorityZeroIsOwedNoUnit() {
    Plan plan =
        camps(200, true, 1, 4000).with(b -> b.priority("Camp 0", "rice", 0)).fairest(Method.FAST);

    assertThat(describe(plan)).containsExactly("base: Port > Camp 1, 1 truck with 200 rice");
  }

  /** Half the camps are small and far, so the last of the fairness is most of the cost. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void theDefaultFrontHasNoHole(long seed) {
    Random random = new Random(seed);
    SituationFixture fixture =
        new SituationFixture()
            .commodity("rice", 1, 0.001, true)
            .stock("Port", "rice", 6000)
            .trucks();
    for (int n = 0; n < 50; n++) {
      boolean far = n % 2 == 0;
      fixture
          .need("Camp " + n, "rice", far ? random.nextInt(10, 40) : random.nextInt(1000, 4000))
          .road("Port", "Camp " + n, far ? random.nextInt(100, 300) : random.nextInt(10, 50));
    }

    Front front = fixture.plan(Settings.DEFAULT);

    assertThat(widestStep(front)).isLessThanOrEqualTo(1.0 / 3);
    assertThat(front.plans()).hasSize(10);
    assertThat(notice(front.notices(), "nearly-empty")).contains("half of the 50 trips by truck");
    assertThat(
            widestStep(
                fixture.plan(
                    Settings.DEFAULT.withEpsilons(
                        front.plans().stream()
                            .filter(plan -> plan.level() % 3 == 1)
                            .map(Plan::epsilon)
                            .toList()))))
        .as("limits that are asked for stay")
        .isGreaterThan(1.0 / 3);
  }

  @Test
  void fullTrucksGetNoNotice() {
    assertThat(camps(20_000, false, 90_000).plan(ONE_LEVEL).notices())
        .extracting(Notice::code)
        .doesNotContain("nearly-empty");
  }

  /** The second trip would bring 25 g. */
  @ParameterizedTest
  @EnumSource
  void noTruckLeavesForAFewGrams(Method method) {
    SituationFixture fixture =
        camps(900, false, 2000).stock("Shed", "rice", 0.025).road("Shed", "Camp 0", 50);

    assertThat(describe(fixture.fairest(method)))
        .containsExactly("base: Port > Camp 0, 1 truck with 900 rice");
  }

  /** Two trips of 3 hours leave 1.5, which whole trips can spend only on half a kilogram. */
  @Test
  void theFairestPlanFoundDropsANegligibleTrip() {
    SituationFixture fixture =
        new SituationFixture()
            .commodity("rice", 1, 0.001, false)
            .stock("Port", "rice", 3000)
            .need("Camp", "rice", 9000)
            .road("Port", "Camp", 50)
            .stock("Shed", "rice", 0.5)
            .road("Shed", "Camp", 1)
            .with(
                b ->
                    b.vehicle(
                        new Vehicle("truck", Vehicle.Mode.ROAD, 1000, 10, 50, 1, 9, 7.5, 1e9, 10)));

    Front front = fixture.plan(ONE_LEVEL.withFairness(Fairness.EVEN));

    assertThat(describe(front.plans().get(0)))
        .containsExactly("base: Port > Camp, 2 truck with 2000 rice");
  }

  @Test
  void aReserveThatHoldsAllTheStockIsNamed() {
    SituationFixture fixture =
        new SituationFixture()
            .stock("Port", "water", 100)
            .need("Port", "water", 1000)
            .need("Ridge", "water", 1000)
            .road("Port", "Ridge", 50)
            .trucks();

    Front held = fixture.plan(ONE_LEVEL);
    assertThat(notice(held.notices(), "reserved"))
        .contains("all 100 of water", "go to Ridge", "Port keeps 100", "lower reserve");
    assertThat(held.notices()).extracting(Notice::code).doesNotContain("balanced");

    Front shared = fixture.with(b -> b.reserve("Port", "water", 0)).plan(ONE_LEVEL);
    assertThat(gets(shared.plans().get(0), "Ridge")).isBetween(45.0, 55.0);
    assertThat(shared.notices()).extracting(Notice::code).doesNotContain("reserved");
  }

  @Test
  void reservesThatAreFairAlreadyAreNotNamed() {
    Front front =
        new SituationFixture()
            .stock("Port", "water", 100)
            .need("Port", "water", 1000)
            .stock("Ridge", "water", 90)
            .need("Ridge", "water", 1000)
            .road("Port", "Ridge", 50)
            .trucks()
            .plan(ONE_LEVEL);

    assertThat(front.notices())
        .extracting(Notice::code)
        .contains("balanced")
        .doesNotContain("reserved");
  }

  /** Stock is 95 % of the expected need. Paper fills ten small camps, and the town gets none. */
  private static SituationFixture unevenUnderPaper() {
    SituationFixture fixture = new SituationFixture().stock("Port", "water", 100).trucks();
    fixture.with(b -> b.demandScenario("calm", 0.5).demandScenario("storm", 0.5));
    for (int n = 0; n <= 10; n++) {
      String centre = n < 10 ? "Camp " + n : "Town";
      double need = n < 10 ? 10 : 110;
      fixture.road("Port", centre, 50).with(b -> b.demand("storm", centre, "water", need));
    }
    return fixture;
  }

  @Test
  void autoLeavesPaperWhereACentreWouldGetUnderHalf() {
    Front front = unevenUnderPaper().plan(ONE_LEVEL);

    assertThat(front.fairness()).isEqualTo(Fairness.PROPORTIONAL);
    assertThat(notice(front.notices(), "fairness")).contains("leave Town with 0 of water", "55");
  }

  @ParameterizedTest
  @EnumSource
  void aRunningOperationKeepsItsMeasure(Fairness fairness) {
    Situation situation = unevenUnderPaper().situation();
    Front earlier = unevenUnderPaper().plan(ONE_LEVEL.withFairness(fairness));

    Front next =
        Planner.replan(
            situation,
            ONE_LEVEL,
            new Precedent(situation, earlier, List.of()),
            Deadline.none(),
            Planner.Progress.NONE,
            1);

    assertThat(next.fairness()).isEqualTo(fairness);
  }

  @Test
  void aScenarioThatOnlyTheSettingsAssumeIsPlannedAlone() {
    Situation situation =
        camps(900, false, 1000)
            .with(
                b ->
                    b.roadScenario("dry", 99)
                        .roadScenario("flood", 1)
                        .availability("flood", "Port-Camp 0", 0))
            .situation();

    Front front =
        Planner.plan(
            situation, ONE_LEVEL.withAssume("dry"), Deadline.none(), Planner.Progress.NONE);

    assertThat(front.assume()).isEqualTo("dry");
    assertThat(describe(front.plans().get(0)))
        .containsExactly("dry: Port > Camp 0, 1 truck with 900 rice");
  }
}
