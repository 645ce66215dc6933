package org.fairlift.model.doubts;

import java.util.function.Consumer;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.model.tables.Problem;

/** Figures that look as if they were given in another unit. */
final class AmountDoubts {
  /**
   * Packed relief goods weigh from about 10 kg a cubic metre (empty jerrycans) to 3,000 (cement).
   */
  private static final double DENSEST = 8000;

  private static final double LIGHTEST = 2;

  /** Less than any vehicle but a porter carries. */
  private static final double LEAST_PAYLOAD_KG = 50;

  private static final double LEAST_TRAIL_PAYLOAD_KG = 5;

  private static final double MOST_ROAD_PAYLOAD_KG = 200_000;
  private static final double MOST_ROAD_KMH = 150;

  /** Amounts this many times apart were probably counted in different units. */
  private static final double APART = 300;

  private final Situation situation;
  private final Consumer<Notice> doubts;

  AmountDoubts(Situation situation, Consumer<Notice> doubts) {
    this.situation = situation;
    this.doubts = doubts;
  }

  void raise() {
    for (int k = 0; k < situation.commodities().size(); k++) {
      doubtWeight(situation.commodities().get(k));
      doubtTotals(k);
    }
    situation.vehicles().forEach(this::doubtVehicle);
    doubtOdds("demand", situation.demandProbabilityGiven());
    doubtOdds("road", situation.roadProbabilityGiven());
  }

  private void doubtWeight(Commodity commodity) {
    String id = Problem.show(commodity.id());
    double density = commodity.weightKg() / commodity.volumeM3();
    if (Double.isFinite(density) && density > 0 && (density > DENSEST || density < LIGHTEST)) {
      doubt(
          "odd-weight",
          "One unit of %s weighs %s kg in %s m3, which is %s kg a cubic metre. %s",
          id,
          Amounts.of(commodity.weightKg()),
          Amounts.of(commodity.volumeM3()),
          Amounts.of(density, 2),
          density > DENSEST
              ? "Is the weight in grams, a thousand times too large?"
              : "Is the weight in tonnes, or the volume in litres?");
    } else if (commodity.wholeUnits()
        && !situation.vehicles().isEmpty()
        && situation.vehicles().stream().noneMatch(vehicle -> fits(commodity, vehicle))) {
      doubt("odd-weight", "One unit of %s is too heavy or too large for every vehicle.", id);
    }
  }

  private static boolean fits(Commodity commodity, Vehicle vehicle) {
    return commodity.weightKg() <= vehicle.payloadKg()
        && commodity.volumeM3() <= vehicle.volumeM3();
  }

  private void doubtTotals(int k) {
    String id = Problem.show(situation.commodities().get(k).id());
    double stock = situation.totalStock(k);
    double demand = situation.expectedDemand(k);
    if (stock == 0 || demand == 0) {
      String lacking =
          stock > 0 ? "demand for" : demand > 0 ? "stock of" : "stock of or demand for";
      doubt("odd-total", "No centre has any %s %s.", lacking, id);
    } else if (stock > APART * demand || demand > APART * stock) {
      doubt(
          "odd-total",
          "The stock of %s is %s, and its demand %s. Are both in the same unit?",
          id,
          Amounts.of(stock, 4),
          Amounts.of(demand, 4));
    }
  }

  private void doubtVehicle(Vehicle vehicle) {
    String id = Problem.show(vehicle.id());
    String payload = Amounts.of(vehicle.payloadKg());
    boolean drives = vehicle.mode() == Vehicle.Mode.ROAD;
    if (vehicle.payloadKg()
        < (vehicle.mode() == Vehicle.Mode.TRAIL ? LEAST_TRAIL_PAYLOAD_KG : LEAST_PAYLOAD_KG)) {
      doubt("odd-vehicle", "Vehicle %s carries %s kg. Is that in tonnes?", id, payload);
    } else if (drives && vehicle.payloadKg() > MOST_ROAD_PAYLOAD_KG) {
      doubt("odd-vehicle", "Vehicle %s carries %s kg by road. Is that in grams?", id, payload);
    }
    if (drives && vehicle.speedKmh() > MOST_ROAD_KMH) {
      String speed = Amounts.of(vehicle.speedKmh());
      doubt("odd-vehicle", "Vehicle %s drives at %s km/h. Is its mode air?", id, speed);
    }
  }

  private void doubtOdds(String kind, double total) {
    if (Math.abs(total - 1) > 0.011 && Math.abs(total - 100) > 1.1) {
      doubt(
          "odd-probabilities",
          "The probabilities of the %s scenarios sum to %s. They will be scaled to 1.",
          kind,
          Amounts.of(total, 4));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The model depends on no annotations but for null.
  private void doubt(String code, String message, Object... parts) {
    doubts.accept(new Notice(code, message.formatted(parts)));
  }
}
