package org.fairlift.benchmarks;

import static org.fairlift.model.situation.SituationBuilder.ALL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Position;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.model.situation.Vehicle;

/** Makes up situations of any size from a seed. */
final class SituationGenerator {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double DETOUR = 1.4;

  private final int centres;
  private final boolean hubs;
  private final boolean wholeUnits;
  private final SplittableRandom random;
  private final SituationBuilder builder = Situation.builder();
  private final List<Position> places = new ArrayList<>();

  SituationGenerator(int centres, long seed, boolean hubs, boolean wholeUnits) {
    this.centres = centres;
    this.hubs = hubs;
    this.wholeUnits = wholeUnits;
    random = new SplittableRandom(seed);
  }

  /** A few depots, many small centres short of everything, and thin roads that landslides cut. */
  Situation region() {
    scatter(0.25 * Math.sqrt(centres), 4);
    builder.roadScenario("s0", 0.5).roadScenario("s1", 0.35).roadScenario("s2", 0.15);
    for (int c = 1; c < centres; c++) {
      Position here = places.get(c);
      List<Integer> nearest =
          IntStream.range(0, c)
              .boxed()
              .sorted(Comparator.comparingDouble(other -> here.kmTo(places.get(other))))
              .limit(1 + random.nextInt(3))
              .toList();
      for (int other : nearest) {
        String road = road(c, other, 25 + 10 * random.nextInt(4));
        builder
            .maxPayloadKg("s1", road, random.nextInt(6) == 0 ? 4000 : NONE)
            .availability("s2", road, random.nextInt(6) == 0 ? 0 : 0.7);
      }
    }
    builder
        .vehicle(
            new Vehicle(
                "truck", Vehicle.Mode.ROAD, 9000, 32, 55, 2, NONE, 16.0 * centres, NONE, 42))
        .vehicle(
            new Vehicle("van", Vehicle.Mode.ROAD, 1800, 8, 65, 0.6, NONE, 16.0 * centres, NONE, 22))
        .vehicle(
            new Vehicle(
                "helicopter",
                Vehicle.Mode.AIR,
                2800,
                18,
                210,
                0.7,
                NONE,
                3.0 * centres,
                200,
                1100));
    double[] people = random.doubles(centres).map(draw -> 300 * StrictMath.pow(60, draw)).toArray();
    shortOf(commodity("flour", 25, 0.04), 0.12, people);
    shortOf(commodity("water", 20, 0.022), 0.2, people);
    shortOf(commodity("shelter-kit", 11, 0.05), 0.06, people);
    shortOf(commodity("blanket", 1.4, 0.014), 0.4, people);
    shortOf(commodity("medical-kit", 30, 0.15), 0.004, people);
    return builder.build();
  }

  /** Enough of everything, in the wrong places, with a road between every two centres but one. */
  Situation dense() {
    scatter(2, 6);
    builder.roadScenario("s0", 0.55).roadScenario("s1", 0.45);
    for (int c = 2; c < centres; c++) {
      for (int other = 1; other < c; other++) {
        String road = road(c, other, NONE);
        builder
            .availability("s0", road, random.nextDouble(0.75, 1))
            .availability("s1", road, random.nextDouble(0.3, 0.8));
      }
    }
    builder
        .vehicle(
            new Vehicle(
                "truck", Vehicle.Mode.ROAD, 5000, 20, 50, 0.5, 70.0 * centres, NONE, NONE, 1))
        .vehicle(
            new Vehicle(
                "helicopter", Vehicle.Mode.AIR, 3500, 14, 220, 0.8, 50.0 * centres, NONE, NONE, 1));
    List.of(
            commodity("grain", 1000, 1.5),
            commodity("water", 1000, 1.2),
            commodity("food", 200, 1.1),
            commodity("medicine", 100, 0.9))
        .forEach(this::misplaced);
    return builder.build();
  }

  private void scatter(double degrees, int demandScenarios) {
    for (int c = 0; c < centres; c++) {
      places.add(
          new Position(20 + degrees * random.nextDouble(), 80 + degrees * random.nextDouble()));
      builder
          .centre(new Centre("c" + c, "c" + c, places.get(c), hubs && c % 6 == 3, false))
          .priority("c" + c, ALL, 1 + random.nextInt(3));
    }
    IntStream.range(0, demandScenarios)
        .forEach(d -> builder.demandScenario("d" + d, 1.0 / demandScenarios));
  }

  private String road(int from, int to, double speedKmh) {
    String id = from + "-" + to;
    builder.road(
        new Road(
            id,
            "c" + from,
            "c" + to,
            DETOUR * places.get(from).kmTo(places.get(to)),
            speedKmh,
            false));
    return id;
  }

  private String commodity(String id, double kg, double m3) {
    builder.commodity(new Commodity(id, id, "", kg, m3, wholeUnits));
    return id;
  }

  private void shortOf(String commodity, double perPerson, double[] people) {
    double usualDepot = 5 * perPerson * Arrays.stream(people).average().orElseThrow();
    for (int c = 0; c < centres; c++) {
      double need = c % 10 == 0 ? 0 : perPerson * people[c];
      builder.stock(
          "c" + c,
          commodity,
          Math.rint(
              c % 10 == 0
                  ? usualDepot * random.nextDouble(0.1, 1.6)
                  : need * StrictMath.pow(random.nextDouble(), 3)));
      for (int d = 0; d < 4; d++) {
        builder.demand("d" + d, "c" + c, commodity, Math.rint(need * random.nextDouble(0.6, 1.5)));
      }
    }
  }

  private void misplaced(String commodity) {
    double[] stock = random.doubles(centres, 20, 600).toArray();
    double scale = 300 * centres / Arrays.stream(stock).sum();
    for (int c = 0; c < centres; c++) {
      builder.stock("c" + c, commodity, Math.rint(stock[c] * scale));
      for (int d = 0; d < 6; d++) {
        builder.demand("d" + d, "c" + c, commodity, random.nextInt(200, 400));
      }
    }
  }
}
