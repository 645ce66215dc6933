package org.fairlift.benchmarks.load;

import com.google.protobuf.util.Timestamps;
import java.util.Random;
import org.fairlift.v1.Report;
import org.fairlift.v1.Situation;
import org.fairlift.v1.Stock;

/**
 * Reports for a situation: of every ten, eight counts, a small dispatch and its receipt. So what an
 * operation has to keep grows all the time.
 */
final class ReportSequence {
  private final Situation situation;
  private final Random random = new Random(1);
  private int made;

  ReportSequence(Situation situation) {
    this.situation = situation;
  }

  Report next() {
    made++;
    Report.Builder report =
        Report.newBuilder().setId("report-" + made).setObservedTime(Timestamps.now());
    Stock stock = situation.getStock(random.nextInt(situation.getStockCount()));
    String load = "load-" + made / 10;
    if (made % 10 == 4) {
      String to =
          situation.getCentresList().stream()
              .map(centre -> centre.getId())
              .filter(id -> !id.equals(stock.getCentre()))
              .findFirst()
              .orElseThrow();
      report
          .addDispatchesBuilder()
          .setId(load)
          .setFrom(stock.getCentre())
          .setTo(to)
          .setVehicle(situation.getVehicles(0).getId())
          .setTrips(1)
          .putCargo(stock.getCommodity(), 0.01);
      // Or the fleet would soon be spent, and there would be nothing to plan.
      report.addVehicles(situation.getVehicles(0));
    } else if (made % 10 == 9) {
      report.addReceiptsBuilder().setDispatch(load).putCargo(stock.getCommodity(), 0.01);
    } else {
      report.addStock(
          stock.toBuilder()
              .setQuantity(Math.rint(stock.getQuantity() * (0.97 + 0.06 * random.nextDouble()))));
    }
    return report.build();
  }
}
