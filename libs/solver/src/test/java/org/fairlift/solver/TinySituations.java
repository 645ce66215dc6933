package org.fairlift.solver;

import java.util.List;
import java.util.SplittableRandom;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Position;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.model.situation.Vehicle;

/** Seeded situations that are small enough for {@link ExhaustiveSearch}. */
public final class TinySituations {
  private TinySituations() {}

  /**
   * One divisible commodity and one road scenario. Capacities and the kinks of shortfall are whole
   * numbers, so as in any flow problem some best plan moves whole numbers only.
   */
  public static Situation divisible(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SituationBuilder builder =
        places(random, 4, false).commodity(Commodity.bulk("water", 250, 0.1));
    for (int c = 0; c < 4; c++) {
      builder
          .stock("c" + c, "water", random.nextInt(c < 2 ? 14 : 4))
          .priority("c" + c, SituationBuilder.ALL, 1 + random.nextInt(3));
      builder
          .demand("low", "c" + c, "water", c < 2 ? 0 : 10 * random.nextInt(2))
          .demand("high", "c" + c, "water", c == 0 ? 0 : 10);
    }
    return builder.demandScenario("low", 0.4).demandScenario("high", 0.6).build();
  }

  /** Two commodities in whole units, two road scenarios, and sometimes a hub. */
  public static Situation inWholeUnits(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SituationBuilder builder =
        places(random, 3, true)
            .roadScenario("dry", 0.7)
            .roadScenario("wet", 0.3)
            .availability("wet", "r" + random.nextInt(3), 0.5 * random.nextInt(2));
    for (String id : List.of("pump", "tent")) {
      builder.commodity(
          new Commodity(id, id, "", 100 * (2 + random.nextInt(5)), 1 + random.nextInt(4), true));
      for (int c = 0; c < 3; c++) {
        builder
            .stock("c" + c, id, random.nextInt(c == 0 ? 6 : 2))
            .demand(SituationBuilder.ALL, "c" + c, id, c == 0 ? 0 : random.nextInt(4));
      }
    }
    return builder.build();
  }

  private static SituationBuilder places(SplittableRandom random, int centres, boolean hubs) {
    SituationBuilder builder = Situation.builder();
    for (int c = 0; c < centres; c++) {
      builder.centre(
          new Centre(
              "c" + c,
              "c" + c,
              new Position(random.nextDouble(), random.nextDouble()),
              hubs && random.nextInt(3) == 0,
              false));
      if (random.nextInt(5) > 0) {
        builder.road(
            new Road(
                "r" + c,
                "c" + c,
                "c" + (c + 1) % centres,
                20 + random.nextInt(150),
                SituationFixture.NO_LIMIT,
                false));
      }
    }
    double trucks = random.nextBoolean() ? SituationFixture.NO_LIMIT : 1 + random.nextInt(3);
    return builder
        .vehicle(
            new Vehicle(
                "truck",
                Vehicle.Mode.ROAD,
                1000,
                8,
                40,
                1,
                trucks,
                SituationFixture.NO_LIMIT,
                SituationFixture.NO_LIMIT,
                10))
        .vehicle(
            new Vehicle(
                "helicopter",
                Vehicle.Mode.AIR,
                500,
                6,
                150,
                0.5,
                random.nextInt(5),
                SituationFixture.NO_LIMIT,
                90,
                40));
  }
}
