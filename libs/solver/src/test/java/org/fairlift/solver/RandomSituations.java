package org.fairlift.solver;

import static org.fairlift.model.situation.SituationBuilder.ALL;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.situation.Position;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.model.situation.Vehicle;

/** Seeded situations with every oddity that the format allows, each present now and then. */
final class RandomSituations {
  private static final double NONE = SituationFixture.NO_LIMIT;

  private final SplittableRandom random;
  private final SituationBuilder builder = Situation.builder();

  private RandomSituations(long seed) {
    random = new SplittableRandom(seed);
  }

  static Situation of(long seed, int mostCentres) {
    return new RandomSituations(seed).build(mostCentres);
  }

  /** The same after an aftershock: stock is lost, a need arises, and a road closes. */
  static Situation shaken(long seed, int mostCentres) {
    RandomSituations maker = new RandomSituations(seed);
    Situation before = maker.build(mostCentres);
    for (int c = 0; c < before.centres().size(); c++) {
      String centre = before.centres().get(c).id();
      Holding holding = before.holding(c, 0);
      if (maker.oneIn(2)) {
        maker.builder.stock(centre, "k0", holding.stock() * maker.random.nextDouble());
      } else {
        maker.builder.demand("d0", centre, "k0", holding.highestDemand() * 1.5);
      }
    }
    return maker.builder.availability("s0", "r1", 0).build();
  }

  private Situation build(int mostCentres) {
    int centres = 1 + random.nextInt(mostCentres);
    int roadScenarios = 1 + random.nextInt(3);
    int demandScenarios = 1 + random.nextInt(4);
    IntStream.range(0, roadScenarios)
        .forEach(s -> builder.roadScenario("s" + s, 0.1 + random.nextDouble()));
    IntStream.range(0, demandScenarios)
        .forEach(d -> builder.demandScenario("d" + d, 0.1 + random.nextDouble()));
    boolean hubs = oneIn(3);
    for (int c = 0; c < centres; c++) {
      Position position =
          oneIn(6) ? new Position(0, 0) : new Position(random.nextDouble(), random.nextDouble());
      builder.centre(
          new Centre("c" + c, "c" + c, oneIn(12) ? null : position, hubs && oneIn(3), oneIn(10)));
      builder.priority("c" + c, ALL, oneIn(15) ? 0 : oneIn(15) ? 1000 : 1 + random.nextInt(3));
    }
    for (int r = random.nextInt(3 * centres); r > 0; r--) {
      builder.road(
          new Road(
              "r" + r,
              "c" + random.nextInt(centres),
              "c" + random.nextInt(centres),
              oneIn(15) ? 0 : 200 * random.nextDouble(),
              oneIn(2) ? NONE : 30,
              oneIn(8)));
      builder
          .availability(
              "s" + random.nextInt(roadScenarios), "r" + r, oneIn(4) ? 0 : random.nextDouble())
          .maxPayloadKg(ALL, "r" + r, oneIn(6) ? 2000 : NONE);
    }
    for (int v = oneIn(20) ? 0 : 1 + random.nextInt(3); v > 0; v--) {
      builder.vehicle(
          new Vehicle(
              "v" + v,
              v == 2 ? Vehicle.Mode.AIR : Vehicle.Mode.ROAD,
              500 * (1 + random.nextInt(12)),
              2 + random.nextInt(20),
              v == 2 ? 180 : 50,
              oneIn(8) ? 0 : 1,
              oneIn(3) ? random.nextInt(25) : NONE,
              oneIn(3) ? 150 * random.nextDouble() : NONE,
              oneIn(2) ? 90 : NONE,
              oneIn(12) ? 0 : v == 2 ? 500 : 10 + random.nextInt(30)));
    }
    boolean ample = oneIn(3);
    for (int k = random.nextInt(3); k >= 0; k--) {
      addCommodity("k" + k, centres, demandScenarios, ample);
    }
    return builder.build();
  }

  private void addCommodity(String id, int centres, int demandScenarios, boolean ample) {
    boolean whole = oneIn(4);
    double kg =
        Math.pow(
            10,
            whole
                ? random.nextDouble(0, 3.6)
                : oneIn(6) ? random.nextDouble(-9, 6) : random.nextDouble(-1, 3));
    builder.commodity(
        new Commodity(
            id,
            id,
            "",
            oneIn(20) ? 0 : kg,
            oneIn(12) ? 0 : kg / random.nextDouble(80, 1000),
            whole));
    double usual = Math.pow(10, random.nextDouble(2.5, 4.5)) / kg;
    for (int c = 0; c < centres; c++) {
      double size = usual * (oneIn(25) ? Math.pow(10, random.nextDouble(-9, 9)) : 1);
      double stock =
          ample
              ? size * random.nextDouble(0.5, 1.5)
              : oneIn(3)
                  ? 3 * size * random.nextDouble()
                  : oneIn(2) ? 0 : size * random.nextDouble(0.4);
      builder.stock("c" + c, id, whole && !oneIn(5) ? Math.rint(stock) : stock);
      if (oneIn(8)) {
        builder.reserve("c" + c, id, stock * random.nextDouble(1.2));
      }
      boolean needs = ample || !oneIn(4);
      for (int d = 0; d < demandScenarios && needs; d++) {
        builder.demand("d" + d, "c" + c, id, oneIn(10) ? 0 : size * random.nextDouble(0.4, 1.5));
      }
    }
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }
}
