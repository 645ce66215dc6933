package org.fairlift.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.tables.Tables;
import org.fairlift.v1.Demand;
import org.fairlift.v1.Report;
import org.fairlift.v1.RoadCondition;
import org.fairlift.v1.Situation;
import org.fairlift.v1.Stock;

/**
 * Makes up a seeded run of reports about a situation file, and keeps the situation they lead to.
 */
final class ReportGenerator {
  private final Situation.Builder situation;
  private final SplittableRandom random = new SplittableRandom(1);

  ReportGenerator(Path file, int levels) throws IOException {
    Tables tables = SituationJson.read(Files.readAllBytes(file));
    Settings settings = tables.settings().withLevels(levels);
    situation = SituationMessages.toMessage(tables.withSettings(settings)).toBuilder();
  }

  Tables tables() {
    return SituationMessages.fromMessage(situation.build());
  }

  /** One centre needs 2 % more or less of everything. */
  Report slightDemand() {
    return demand(random.nextBoolean() ? 1.02 : 0.98);
  }

  /** Mostly a demand that changes by up to 30 %; else a count that does, or a road that closes. */
  Report any() {
    int kind = random.nextInt(10);
    double factor = random.nextDouble(0.7, 1.3);
    if (kind == 0 && situation.getRoadsCount() > 0) {
      return closure();
    }
    return kind < 3 && situation.getStockCount() > 0 ? count(factor) : demand(factor);
  }

  private Report demand(double factor) {
    String centre = situation.getDemand(random.nextInt(situation.getDemandCount())).getCentre();
    Report.Builder report = Report.newBuilder();
    for (Demand.Builder row : situation.getDemandBuilderList()) {
      if (row.getCentre().equals(centre)) {
        report.addDemand(row.setQuantity(row.getQuantity() * factor));
      }
    }
    return report.build();
  }

  private Report count(double factor) {
    Stock.Builder row = situation.getStockBuilder(random.nextInt(situation.getStockCount()));
    return Report.newBuilder()
        .addStock(row.setQuantity(Math.rint(row.getQuantity() * factor)))
        .build();
  }

  /** One road closes. */
  Report closure() {
    String road = situation.getRoads(random.nextInt(situation.getRoadsCount())).getId();
    RoadCondition closed = RoadCondition.newBuilder().setRoad(road).setAvailability(0).build();
    List<RoadCondition> others =
        situation.getRoadConditionsList().stream()
            .filter(row -> !row.getRoad().equals(road))
            .toList();
    situation.clearRoadConditions().addAllRoadConditions(others).addRoadConditions(closed);
    return Report.newBuilder().addRoadConditions(closed).build();
  }
}
