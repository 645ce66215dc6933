package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Shorthand;

/** Says in a line what a report holds. */
public final class ReportSummary {
  private static final int ROWS_TOLD = 3;
  private static final int FIGURES_TOLD = 3;

  private ReportSummary() {}

  /** With times in UTC. */
  public static String of(Report report) {
    return of(report, ZoneOffset.UTC);
  }

  public static String of(Report report, ZoneId zone) {
    List<String> parts =
        Stream.concat(
                report.rows().stream().map(entry -> tell(entry.row(), zone)),
                report.removals().stream()
                    .map(
                        entry ->
                            "removal of "
                                + entry.row().table().id()
                                + " "
                                + String.join(" ", entry.row().key().parts()).strip()))
            .toList();
    int more = parts.size() - ROWS_TOLD;
    return parts.isEmpty()
        ? "nothing"
        : parts.stream().limit(ROWS_TOLD).collect(Collectors.joining("; "))
            + (more > 0 ? "; and " + more + " more" : "");
  }

  private static String tell(Row row, ZoneId zone) {
    String id = row.text("id");
    return switch (row.table()) {
      case STOCK, DEMAND ->
          "%s of %s at %s%s"
              .formatted(
                  row.table().id(),
                  row.text("commodity"),
                  row.text("centre"),
                  row.has("quantity")
                      ? (": "
                              + Amounts.of(row.number("quantity"))
                              + " "
                              + Amounts.unitAfter(
                                  Amounts.of(row.number("quantity")), row.text("unit")))
                          .stripTrailing()
                      : figures(row));
      case ROAD_CONDITIONS ->
          "road "
              + (row.has("road") || !row.has("lat") || !row.has("lon")
                  ? row.text("road")
                  : "at "
                      + Problem.show(row.number("lat"))
                      + ", "
                      + Problem.show(row.number("lon")))
              + " "
              + condition(row)
              + (row.has("scenario") ? " in " + row.text("scenario") : "");
      case DISPATCHES ->
          "dispatch "
              + id
              + (row.flag("cancelled")
                  ? " cancelled"
                  : row.has("to")
                      ? " from " + row.text("from") + " to " + row.text("to")
                      : row.has("cancelled")
                          ? " not cancelled"
                          : row.has("time")
                              ? " left at "
                                  + Stamp.show(
                                      (Instant) requireNonNull(row.cells().get("time")), zone)
                              : " left");
      case RECEIPTS ->
          "receipt of "
              + row.text("dispatch")
              + (row.has("part") ? ", part " + row.text("part") : "")
              + (row.has("centre") ? " at " + row.text("centre") : "");
      case ADJUSTMENTS ->
          Stream.of("quantity", "commodity", "reason", "centre").allMatch(row::has)
              ? "%s of %s %s at %s (%s)"
                  .formatted(
                      Amounts.of(row.number("quantity")),
                      row.text("commodity"),
                      row.text("reason"),
                      row.text("centre"),
                      id)
              : "correction of adjustment " + id;
      case WAYBILLS ->
          "waybill "
              + id
              + (row.number("edition", 1) > 1
                  ? " reissued as edition " + (int) row.number("edition")
                  : " issued");
      case ALERTS ->
          "alert "
              + row.text("code")
              + " of "
              + row.text("subject")
              + (row.has("acknowledged") ? " acknowledged" : "");
      case FLEET ->
          "fleet "
              + id
              + (!row.has("outOfService")
                  ? ""
                  : row.flag("outOfService") ? " out of service" : " in service")
              + (row.has("at") ? " at " + row.text("at") : "")
              + figures(row);
      case FOLLOW ->
          "follow"
              + (row.has("level") ? " level " + (int) row.number("level") : "")
              + (!row.has("scenario")
                  ? ""
                  : row.text("scenario").isEmpty()
                      ? " all road scenarios"
                      : " road scenario " + row.text("scenario"));
      default ->
          row.table().id() + " " + String.join(" ", row.key().parts()).strip() + figures(row);
    };
  }

  /** Such as {@code : weight 3}. Empty for a row without numbers, or with too many for a line. */
  private static String figures(Row row) {
    List<String> figures =
        row.table().columns().stream()
            .map(column -> column.name())
            .filter(name -> row.cells().get(name) instanceof Double)
            .map(name -> name + " " + Amounts.of(row.number(name)))
            .toList();
    return figures.isEmpty() || figures.size() > FIGURES_TOLD
        ? ""
        : ": " + String.join(", ", figures);
  }

  private static String condition(Row row) {
    double status = row.number("logieStatus", 0);
    double availability =
        row.number("availability", status == 4 ? 0 : status == 1 ? 1 : Shorthand.RESTRICTED);
    return availability == 0
        ? "closed"
        : availability < 1 || row.has("maxPayloadKg") ? "restricted" : "open";
  }
}
