package org.fairlift.exchange.sweeps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.fairlift.exchange.sheets.Heading;
import org.fairlift.exchange.sheets.Sheet;
import org.fairlift.v1.PlanFigures;
import org.fairlift.v1.StudyResult;
import org.fairlift.v1.SweepPoint;
import org.fairlift.v1.SweepResponse;

/** Sweeps as one table, with a row for each level of each point. */
public final class SweepSheet {
  private SweepSheet() {}

  public static Sheet of(SweepResponse sweeps) {
    List<String> vehicles =
        sweeps.getStudiesList().stream()
            .flatMap(study -> vehicles(study).stream())
            .distinct()
            .toList();
    List<Heading> headings =
        Stream.concat(
                Stream.of(
                    "study",
                    "varied",
                    "value",
                    "focus",
                    "fairness",
                    "level",
                    "needMet",
                    "focusNeedMet",
                    "shortfall",
                    "hours",
                    "cost"),
                vehicles.stream().map(vehicle -> "trips " + vehicle))
            .map(Heading::of)
            .toList();
    List<List<Object>> rows = new ArrayList<>();
    for (StudyResult study : sweeps.getStudiesList()) {
      for (SweepPoint point : study.getPointsList()) {
        List<Object> start =
            List.of(
                study.getStudy(),
                study.getVaried(),
                point.hasValue() ? point.getValue() : point.getLabel(),
                study.getFocus(),
                point.getFairness());
        if (point.getLevelsCount() == 0) {
          rows.add(
              Stream.concat(start.stream(), Stream.generate(() -> ""))
                  .limit(headings.size())
                  .toList());
        }
        for (PlanFigures level : point.getLevelsList()) {
          List<Object> row = new ArrayList<>(start);
          Collections.addAll(
              row,
              level.getLevel(),
              level.getNeedMet(),
              level.getFocusNeedMet(),
              level.getShortfall(),
              level.getHours(),
              level.getCost());
          vehicles.forEach(vehicle -> row.add(level.getTripsOrDefault(vehicle, 0)));
          rows.add(row);
        }
      }
    }
    return new Sheet("sweep", headings, rows);
  }

  /** The ids of the vehicle types, in order. */
  public static List<String> vehicles(StudyResult study) {
    return study.getPointsList().stream()
        .flatMap(point -> point.getLevelsList().stream())
        .flatMap(level -> level.getTripsMap().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }
}
