package org.fairlift.exchange.sweeps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairlift.model.check.Tolerance;
import org.fairlift.v1.Shipment;
import org.fairlift.v1.StudyResult;

/**
 * What one centre receives of one commodity at each point of a study; below 0 where it sends.
 *
 * @param nets by point; not a number where a point has no plan
 */
public record ShipmentTrend(String centre, String commodity, List<Double> nets) {
  /** Those of the study's commodity, or of all, that change at all: the largest swing first. */
  public static List<ShipmentTrend> of(StudyResult study) {
    List<Double> unmoved =
        study.getPointsList().stream()
            .map(point -> point.getLevelsCount() > 0 ? 0 : Double.NaN)
            .toList();
    Map<List<String>, List<Double>> nets = new LinkedHashMap<>();
    for (int p = 0; p < study.getPointsCount(); p++) {
      for (Shipment shipment : study.getPoints(p).getShipmentsList()) {
        if (study.getCommodity().isEmpty()
            || study.getCommodity().equals(shipment.getCommodity())) {
          nets.computeIfAbsent(
                  List.of(shipment.getCentre(), shipment.getCommodity()),
                  key -> new ArrayList<>(unmoved))
              .set(p, shipment.getNet());
        }
      }
    }
    return nets.entrySet().stream()
        .map(
            entry ->
                new ShipmentTrend(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
        .filter(trend -> trend.swing() > Tolerance.SLACK)
        .sorted(Comparator.comparingDouble(ShipmentTrend::swing).reversed())
        .toList();
  }

  private double swing() {
    DoubleSummaryStatistics range =
        nets.stream().mapToDouble(net -> net).filter(Double::isFinite).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
