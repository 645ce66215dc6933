package org.fairlift.model.reports;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.RemainingLimits;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Shorthand;
import org.fairlift.model.tables.Table;

/**
 * A report that a server accepts at a known time.
 *
 * @param applied the report to store and replay. It has no time later than its acceptance, names
 *     each road by its id, and holds the alerts and voids that only that moment can bring.
 * @param notices for its sender: what is doubted, and what changed nothing and why
 */
public record AcceptedReport(Report applied, Observations after, List<Notice> notices) {
  /** A time this long before the operation began is more likely a clock that was reset. */
  private static final Duration OLDEST_BELIEVED = Duration.ofDays(30);

  /** Every clock is a little off, so a lead below this is mended without a word. */
  private static final Duration LEAD_WORTH_TELLING = Duration.ofMinutes(1);

  /** Throws {@link BadInputException} with every reason to refuse it. */
  public static AcceptedReport of(Observations before, Report sent, Instant now) {
    List<Notice> notices = new ArrayList<>();
    Instant observed = notAfter(now, sent.observedTime());
    Instant latest = sent.times().max(Comparator.naturalOrder()).orElseThrow();
    if (sent.dateOnly()) {
      notices.add(
          new Notice(
              "date-only",
              "The report has a date and no time. It counts as observed at %s, which is %s."
                  .formatted(
                      before.show(observed),
                      observed.equals(now) ? "when it was accepted" : "the end of that day")));
    } else if (latest.isAfter(now.plus(LEAD_WORTH_TELLING))) {
      notices.add(
          new Notice(
              "clock-ahead",
              "%s is ahead of the server's clock, so it counts as %s. Check the sender's clock."
                  .formatted(before.show(latest), before.show(now))));
    }
    List<Problem> problems = new ArrayList<>(sent.problems());
    Shorthand shorthand = before.shorthandOf(sent, problems);
    List<DraftRows.Entry> rows = new ArrayList<>(shorthand.located(sent.rows()));
    notices.addAll(ReportNotices.fewOfEachCode(shorthand.notices().stream()));
    rows.replaceAll(
        entry ->
            entry.row().cells().get("time") instanceof Instant time && time.isAfter(now)
                ? new DraftRows.Entry(entry.place(), entry.row().with("time", now), entry.faulty())
                : entry);
    if (sent.problems().isEmpty()) {
      doubtedClock(before, sent)
          .ifPresent(row -> rows.add(new DraftRows.Entry(Place.TOP, row, Set.of())));
    }
    Report given =
        before.withIds(
            new Report(sent.id(), observed, sent.source(), rows, sent.removals(), problems),
            taken -> notices.add(new Notice("interpreted", taken)));
    Observations reviewed = before.with(given);
    Report applied = Breakdowns.withVoids(given, reviewed);
    Observations after = applied.equals(given) ? reviewed : before.withAccepted(applied);
    notices.addAll(ReportNotices.of(before, before.spelledOut(applied), after));
    notices.addAll(
        ReportNotices.fewOfEachCode(
            RemainingLimits.of(applied.rows(), after::rows).stream()
                .map(message -> new Notice("limit-remains", message))));
    return new AcceptedReport(applied, after, List.copyOf(notices));
  }

  private static Optional<Row> doubtedClock(Observations known, Report report) {
    Instant earliest = report.times().min(Comparator.naturalOrder()).orElseThrow();
    return Stream.concat(
            known.acceptedTime().stream(), Stream.ofNullable(known.heading().observedTime()))
        .min(Comparator.naturalOrder())
        .filter(began -> Duration.between(earliest, began).compareTo(OLDEST_BELIEVED) > 0)
        .map(
            began ->
                "Report %s%s is dated %s, over %d days before the operation began. It loses to every later report. Check the sender's clock, and send it again under a new id."
                    .formatted(
                        Problem.show(report.id()),
                        report.source().isEmpty() ? "" : " from " + Problem.show(report.source()),
                        known.show(earliest),
                        OLDEST_BELIEVED.toDays()))
        .map(
            message ->
                new Row(
                    Table.ALERTS,
                    Map.of("code", "clock-doubted", "subject", report.id(), "message", message)));
  }

  private static Instant notAfter(Instant now, Instant time) {
    return time.isAfter(now) ? now : time;
  }
}
