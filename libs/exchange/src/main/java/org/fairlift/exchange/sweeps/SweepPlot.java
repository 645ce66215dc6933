package org.fairlift.exchange.sweeps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javax.xml.stream.XMLStreamException;
import org.fairlift.v1.PlanFigures;
import org.fairlift.v1.StudyResult;
import org.fairlift.v1.SweepPoint;
import org.fairlift.v1.SweepResponse;

/** Sweeps as one picture that needs no other file: a row of charts for each study. */
public final class SweepPlot {
  private static final int HEADING = 40;

  private SweepPlot() {}

  public static String svg(SweepResponse sweeps) {
    List<List<LineChart>> rows =
        sweeps.getStudiesList().stream()
            .map(study -> study.getPoints(0).hasValue() ? byValue(study) : byCase(study))
            .toList();
    int width = LineChart.WIDTH * rows.stream().mapToInt(List::size).max().orElse(1);
    try {
      Svg svg = new Svg(width, Math.max(1, rows.size()) * (HEADING + LineChart.HEIGHT));
      for (int row = 0; row < rows.size(); row++) {
        int top = row * (HEADING + LineChart.HEIGHT);
        svg.text(
            sweeps.getStudies(row).getVaried(),
            width / 10,
            16,
            top + 28,
            "font-size",
            16,
            "font-weight",
            "bold");
        for (int column = 0; column < rows.get(row).size(); column++) {
          rows.get(row).get(column).draw(svg, column * LineChart.WIDTH, top + HEADING);
        }
      }
      return svg.finish();
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException("Writing to memory failed", impossible);
    }
  }

  /** The fairest plan against the value. */
  private static List<LineChart> byValue(StudyResult study) {
    String across = study.getVaried();
    List<LineChart.Line> met =
        new ArrayList<>(List.of(fairest(study, "overall", plan -> 100 * plan.getNeedMet())));
    if (!study.getFocus().isEmpty()) {
      met.add(fairest(study, study.getFocus(), plan -> 100 * plan.getFocusNeedMet()));
    }
    List<LineChart.Line> trips =
        SweepSheet.vehicles(study).stream()
            .map(vehicle -> fairest(study, vehicle, plan -> plan.getTripsOrDefault(vehicle, 0)))
            .sorted(
                Comparator.comparingDouble(
                    line -> -line.y().stream().filter(Double::isFinite).mapToDouble(y -> y).sum()))
            .toList();
    List<LineChart> charts = new ArrayList<>();
    charts.add(new LineChart("Need met, %", across, met));
    charts.add(new LineChart("Cost", across, List.of(fairest(study, "", PlanFigures::getCost))));
    charts.add(
        new LineChart(
            trips.size() > LineChart.MOST_LINES ? "Trips of the busiest types" : "Trips",
            across,
            trips));
    List<LineChart.Line> shipments =
        ShipmentTrend.of(study).stream()
            .map(
                trend ->
                    new LineChart.Line(
                        trend.centre() + ", " + trend.commodity(), values(study), trend.nets()))
            .toList();
    if (!shipments.isEmpty()) {
      charts.add(new LineChart("Shipments that change most", across, shipments));
    }
    return charts;
  }

  /** Each case's whole front. */
  private static List<LineChart> byCase(StudyResult study) {
    List<LineChart> charts = new ArrayList<>();
    charts.add(
        new LineChart(
            "Cost",
            "Need met, %",
            fronts(study, plan -> 100 * plan.getNeedMet(), PlanFigures::getCost)));
    charts.add(
        new LineChart(
            "Cost", "Shortfall", fronts(study, PlanFigures::getShortfall, PlanFigures::getCost)));
    for (String vehicle : SweepSheet.vehicles(study).stream().limit(3).toList()) {
      charts.add(
          new LineChart(
              "Trips: " + vehicle,
              "Level",
              fronts(study, PlanFigures::getLevel, plan -> plan.getTripsOrDefault(vehicle, 0))));
    }
    return charts;
  }

  private static LineChart.Line fairest(
      StudyResult study, String name, ToDoubleFunction<PlanFigures> figure) {
    return new LineChart.Line(
        name,
        values(study),
        study.getPointsList().stream()
            .map(
                point ->
                    point.getLevelsCount() == 0
                        ? Double.NaN
                        : figure.applyAsDouble(point.getLevels(0)))
            .toList());
  }

  private static List<LineChart.Line> fronts(
      StudyResult study, ToDoubleFunction<PlanFigures> x, ToDoubleFunction<PlanFigures> y) {
    return study.getPointsList().stream()
        .map(
            point ->
                new LineChart.Line(
                    point.getLabel() + (point.getLevelsCount() == 0 ? " (no plan)" : ""),
                    point.getLevelsList().stream().map(x::applyAsDouble).toList(),
                    point.getLevelsList().stream().map(y::applyAsDouble).toList()))
        .toList();
  }

  private static List<Double> values(StudyResult study) {
    return study.getPointsList().stream().map(SweepPoint::getValue).toList();
  }
}
