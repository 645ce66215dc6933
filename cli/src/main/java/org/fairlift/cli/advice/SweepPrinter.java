package org.fairlift.cli.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.cli.terminal.Figures;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.exchange.sweeps.ShipmentTrend;
import org.fairlift.exchange.sweeps.SweepSheet;
import org.fairlift.v1.PlanFigures;
import org.fairlift.v1.StudyResult;
import org.fairlift.v1.SweepPoint;
import org.fairlift.v1.SweepResponse;

/** Sweeps as tables. */
final class SweepPrinter {
  private static final int SHIPMENTS_SHOWN = 15;

  private SweepPrinter() {}

  static String print(SweepResponse sweeps) {
    return sweeps.getStudiesCount() == 0
        ? "The situation has nothing to vary.\n"
        : sweeps.getStudiesList().stream()
            .map(
                study ->
                    Paragraph.of(study.getMessage())
                        + figures(study)
                        + failures(study)
                        + shipments(study))
            .collect(Collectors.joining("\n"));
  }

  private static String figures(StudyResult study) {
    List<String> vehicles = SweepSheet.vehicles(study);
    boolean focused = !study.getFocus().isEmpty();
    TextTable table = new TextTable().text("Value").figures("Level", "Need met");
    if (focused) {
      table.figures(study.getFocus());
    }
    table.figures("Shortfall", "Hours", "Cost");
    vehicles.forEach(vehicle -> table.figures(vehicle + " trips"));
    for (SweepPoint point : study.getPointsList()) {
      if (point.getLevelsCount() == 0) {
        table.row(point.getLabel(), "", "no plan");
      }
      for (PlanFigures level : point.getLevelsList()) {
        List<String> cells =
            new ArrayList<>(
                List.of(
                    point.getLabel(),
                    Integer.toString(level.getLevel()),
                    Figures.percent(level.getNeedMet())));
        if (focused) {
          cells.add(Figures.percent(level.getFocusNeedMet()));
        }
        Collections.addAll(
            cells,
            Figures.fixed(level.getShortfall(), 4),
            Figures.fixed(level.getHours(), 1),
            Figures.fixed(level.getCost(), 1));
        vehicles.forEach(
            vehicle -> cells.add(Figures.fixed(level.getTripsOrDefault(vehicle, 0), 1)));
        table.row(cells.toArray(String[]::new));
      }
    }
    return table.render();
  }

  private static String failures(StudyResult study) {
    return study.getPointsList().stream()
        .filter(point -> point.getLevelsCount() == 0 && point.getNoticesCount() > 0)
        .map(
            point ->
                Paragraph.of(
                    "  - ", "At " + point.getLabel() + ": " + point.getNotices(0).getMessage()))
        .collect(Collectors.joining());
  }

  /** As in the paper's tables 5 to 7, for the commodity that was asked about. */
  private static String shipments(StudyResult study) {
    List<ShipmentTrend> trends =
        study.getCommodity().isEmpty() ? List.of() : ShipmentTrend.of(study);
    if (trends.isEmpty()) {
      return "";
    }
    TextTable table = new TextTable().text("Centre");
    study.getPointsList().forEach(point -> table.figures(point.getLabel()));
    for (ShipmentTrend trend : trends.stream().limit(SHIPMENTS_SHOWN).toList()) {
      Stream<String> nets =
          trend.nets().stream().map(net -> net.isNaN() ? "" : Figures.amount(net));
      table.row(Stream.concat(Stream.of(trend.centre()), nets).toArray(String[]::new));
    }
    return "\n"
        + Paragraph.of(
            "  ",
            "The shipments of "
                + study.getCommodity()
                + " that change most; below 0, the centre sends.")
        + table.render();
  }
}
