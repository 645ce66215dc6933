package org.fairlift.solver;

import java.util.SplittableRandom;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.model.situation.Vehicle;

/**
 * Made-up regions of depots and camps on a plain, with two road scenarios and two types of truck.
 */
final class SeededRegions {
  private static final double NONE = SituationFixture.NO_LIMIT;
  private static final double[] KG = {2600, 1700, 900};
  private static final double[] M3 = {3, 9, 7};

  private SeededRegions() {}

  /**
   * @param tonnes what a usual camp needs of all commodities together
   */
  static Situation of(int centres, double tonnes, boolean wholeUnits) {
    SplittableRandom random = new SplittableRandom(centres);
    SituationBuilder builder =
        Situation.builder().roadScenario("dry", 0.6).roadScenario("wet", 0.4);
    builder.vehicle(
        new Vehicle("truck", Vehicle.Mode.ROAD, 6000, 24, 50, 1.5, NONE, NONE, NONE, 40));
    builder.vehicle(
        new Vehicle(
            "van",
            Vehicle.Mode.ROAD,
            2700,
            10,
            60,
            0.5,
            NONE,
            3 * tonnes * centres / 10,
            NONE,
            22));
    double[] x = random.doubles(centres, 0, 200).toArray();
    double[] y = random.doubles(centres, 0, 200).toArray();
    for (int c = 0; c < centres; c++) {
      builder.centre(Centre.named("c" + c));
      for (int other = Math.max(0, c - 6); other < c; other++) {
        String road = other + "-" + c;
        double km = Math.rint(StrictMath.hypot(x[c] - x[other], y[c] - y[other]));
        builder.road(new Road(road, "c" + other, "c" + c, km, NONE, false));
        builder.availability("wet", road, random.nextDouble(0.3, 1));
      }
    }
    for (int k = 0; k < KG.length; k++) {
      builder.commodity(new Commodity("k" + k, "k" + k, "", KG[k], M3[k], wholeUnits));
      double usual = 1000 * tonnes / KG.length / KG[k];
      for (int c = 0; c < centres; c++) {
        if (c % 5 == 0) {
          builder.stock("c" + c, "k" + k, Math.rint(3 * usual * random.nextDouble(0.2, 1.8)));
        } else {
          builder.demand(
              SituationBuilder.ALL, "c" + c, "k" + k, usual * random.nextDouble(0.2, 1.8));
        }
      }
    }
    return builder.build();
  }
}
