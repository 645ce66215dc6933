package org.fairlift.model.reports;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;

/**
 * A whole situation that is sent again, taken as what was edited in it. It is compared with the one
 * sent before, not with what is known now: a cell that nobody touched must not undo the reports
 * that have come since.
 *
 * @param situation as it was sent; its name, organisation and settings hold from now on
 * @param report the rows that were changed, added or deleted
 * @param emptied rows with their keys, and the values that they no longer have
 */
public record SituationUpdate(Tables situation, Report report, List<Row> emptied) {
  /** How the ids of such reports begin. */
  public static final String ID_PREFIX = "update-";

  /** The report has this id and time. */
  public static SituationUpdate between(
      Tables earlier, Tables sent, Observations known, String id, Instant time) {
    Tables situation = RoadAliases.keepingNumbers(sent, known);
    SituationEdits edits =
        new SituationEdits(RoadAliases.keepingNumbers(earlier, known), situation, known);
    return new SituationUpdate(
        keepingAssumption(situation, known),
        new Report(id, time, "", edits.rows(), edits.removals(), List.of()),
        edits.emptied());
  }

  /**
   * Once a road scenario has come true, the planned situation shows no assumption. A copy of it
   * that is sent back does not clear one.
   */
  private static Tables keepingAssumption(Tables situation, Observations known) {
    String cameTrue = known.following().scenario();
    Set<Row> scenarios = Set.copyOf(situation.rows(Table.ROAD_SCENARIOS));
    boolean isCopy =
        !cameTrue.isEmpty()
            && situation.settings().assume().isEmpty()
            && situation.withCertainRoadScenario(cameTrue).equals(situation)
            && !scenarios.equals(Set.copyOf(known.rows(Table.ROAD_SCENARIOS)));
    return isCopy
        ? situation.withSettings(situation.settings().withAssume(known.settings().assume()))
        : situation;
  }

  /** Throws {@link BadInputException} with every reason to refuse it. */
  public AcceptedReport admit(Observations before, Instant now) {
    AcceptedReport accepted =
        AcceptedReport.of(before.amended(situation, emptied, report.stamp()), report, now);
    List<Notice> notices = new ArrayList<>(List.of(summary(before)));
    notices.addAll(ReportNotices.fewOfEachCode(overridden(before)));
    notices.addAll(accepted.notices());
    if (!situation.settings().assume().equals(before.settings().assume())) {
      notices.removeIf(notice -> notice.code().equals(Alerts.WAYBILL_BLOCKED));
      ReportNotices.ofPrintedRoutes(before, accepted.after()).stream()
          .filter(notice -> !notices.contains(notice))
          .forEach(notices::add);
    }
    return new AcceptedReport(accepted.applied(), accepted.after(), notices);
  }

  /** The state after one that was accepted before. Checks nothing. */
  public Observations replay(Observations before) {
    return before.amended(situation, emptied, report.stamp()).withAccepted(report);
  }

  private Notice summary(Observations before) {
    List<String> parts = new ArrayList<>();
    if (!report.rows().isEmpty() || !report.removals().isEmpty()) {
      parts.add(ReportSummary.of(report));
    }
    if (!emptied.isEmpty()) {
      parts.add("emptied cells in " + emptied.size() + (emptied.size() == 1 ? " row" : " rows"));
    }
    if (!situation.settings().equals(before.settings())) {
      parts.add("the settings");
    }
    if (!situation.name().equals(before.name())
        || !situation.organisation().equals(before.heading().organisation())) {
      parts.add("the name or organisation");
    }
    return parts.isEmpty()
        ? new Notice("unchanged", "Nothing in it is new, so nothing changed.")
        : new Notice(
            "updated",
            PlainText.line(
                "Taken as an update of: "
                    + String.join("; ", parts)
                    + ". Loads, and reports on all else, are kept."));
  }

  /** Whoever edits a workbook may not know that the field has reported on the same row. */
  private Stream<Notice> overridden(Observations before) {
    return Stream.concat(
            Stream.concat(report.rows().stream(), report.removals().stream())
                .map(DraftRows.Entry::row),
            emptied.stream())
        .flatMap(
            row ->
                before.trace(row.table(), row.key()).cells().entrySet().stream()
                    .filter(cell -> row.has(cell.getKey()) || row.equals(row.keyOnly()))
                    .map(cell -> cell.getValue().stamp())
                    .filter(
                        stamp ->
                            stamp.isOfAReport()
                                && !stamp.reportId().startsWith(ID_PREFIX)
                                && report.stamp().isAfter(stamp))
                    .max(Comparator.naturalOrder())
                    .map(
                        stamp ->
                            new Notice(
                                "replaced",
                                "%s %s: this replaces what report %s said at %s."
                                    .formatted(
                                        row.table().id(),
                                        row.key().quoted(),
                                        Problem.show(stamp.reportId()),
                                        before.show(stamp))))
                    .stream());
  }
}
