package org.fairlift.services.plan.operations;

import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.List;
import org.fairlift.exchange.messages.DiffMessages;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.model.plan.FrontDiff;
import org.fairlift.model.reports.ReportSummary;
import org.fairlift.services.access.Caller;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.fronts.FrontArchive;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.services.plan.solves.Situations;
import org.fairlift.services.storage.Updates;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.GetDiffRequest;
import org.fairlift.v1.GetDiffResponse;
import org.fairlift.v1.HistoryEntry;
import org.fairlift.v1.LevelDiff;
import org.fairlift.v1.ListFrontsRequest;
import org.fairlift.v1.ListFrontsResponse;
import org.fairlift.v1.ListOperationsResponse;
import org.fairlift.v1.ListReportsRequest;
import org.fairlift.v1.ListReportsResponse;
import org.fairlift.v1.Update;

/** Tells what was reported and planned, and what changed between. */
@Singleton
class HistoryQueries {
  private final Standings standings;
  private final Situations situations;
  private final FrontArchive fronts;
  private final TourChanges tours;

  HistoryQueries(
      Standings standings, Situations situations, FrontArchive fronts, TourChanges tours) {
    this.tours = tours;
    this.standings = standings;
    this.situations = situations;
    this.fronts = fronts;
  }

  ListOperationsResponse operations() {
    return ListOperationsResponse.newBuilder()
        .addAllOperations(situations.operations().stream().filter(Caller.current()::sees).toList())
        .build();
  }

  ListReportsResponse reports(ListReportsRequest request) {
    Paging page =
        Paging.of(
            request.getPageSize(),
            request.getPageToken(),
            standings.newestRevision(request.getOperation()));
    long oldest = Math.max(0, request.getAfterRevision()) + 1;
    long first = Math.max(oldest, page.start() - page.size() + 1);
    ListReportsResponse.Builder answer =
        ListReportsResponse.newBuilder()
            .setTimeZone(CommonReplies.timeZone(standings.of(request.getOperation())))
            .setNextPageToken(first > oldest ? Long.toString(first - 1) : "");
    situations
        .updates(request.getOperation(), first, page.start())
        .forEach(update -> answer.addReports(0, entry(update, ZoneId.of(answer.getTimeZone()))));
    return answer.build();
  }

  ListFrontsResponse fronts(ListFrontsRequest request) {
    Paging page =
        Paging.of(
            request.getPageSize(),
            request.getPageToken(),
            standings.newestRevision(request.getOperation()));
    List<FrontSummary> found =
        fronts.summaries(request.getOperation(), page.start(), page.size() + 1);
    return ListFrontsResponse.newBuilder()
        .setTimeZone(CommonReplies.timeZone(standings.of(request.getOperation())))
        .addAllFronts(found.stream().limit(page.size()).toList())
        .setNextPageToken(
            found.size() > page.size() ? Long.toString(found.get(page.size()).getRevision()) : "")
        .build();
  }

  GetDiffResponse diff(GetDiffRequest request) {
    String operation = request.getOperation();
    Standing standing = standings.of(operation);
    long to = request.hasTo() ? request.getTo() : standing.revision();
    ServedFront after = inForce(operation, to, standing);
    long from =
        request.hasFrom()
            ? request.getFrom()
            : fronts.summaries(operation, after.summary().getRevision() - 1, 1).stream()
                .map(FrontSummary::getRevision)
                .findFirst()
                .orElse(after.summary().getRevision());
    ServedFront before = inForce(operation, from, standing);
    var diff =
        DiffMessages.toMessage(
            FrontDiff.between(
                situations.at(operation, before.summary().getRevision()).toSituation(),
                FrontMessages.fromMessage(before.front()),
                situations.at(operation, after.summary().getRevision()).toSituation(),
                FrontMessages.fromMessage(after.front())))
            .toBuilder();
    int listed = request.hasLevel() ? request.getLevel() : standing.level();
    diff.getLevelsBuilderList().stream()
        .filter(level -> listed != 0 && level.getLevel() != listed)
        .forEach(LevelDiff.Builder::clearChanges);
    ListReportsResponse between =
        reports(
            ListReportsRequest.newBuilder()
                .setOperation(operation)
                .setAfterRevision(Math.min(from, to))
                .setPageToken(Long.toString(Math.max(from, to)))
                .build());
    GetDiffResponse.Builder answer =
        GetDiffResponse.newBuilder().setTimeZone(CommonReplies.timeZone(standing));
    tours.between(operation, from, to, standing).ifPresent(answer::setTimetable);
    return answer
        .setDiff(diff)
        .setFromFront(before.summary().getRevision())
        .setToFront(after.summary().getRevision())
        .addAllReports(between.getReportsList())
        .setNextPageToken(between.getNextPageToken())
        .build();
  }

  /** Revisions that were planned together have no front of their own, so the one before stood. */
  private ServedFront inForce(String operation, long revision, Standing standing) {
    if (revision < 1 || revision > standing.revision()) {
      throw Refusal.notFound(
          "Operation '%s' has no revision %d. Its newest is %d."
              .formatted(operation, revision, standing.revision()));
    }
    return fronts.summaries(operation, revision, 1).stream()
        .findFirst()
        .flatMap(summary -> fronts.findByRevision(operation, summary.getRevision()))
        .orElseThrow(
            () ->
                Refusal.notFound(
                    "Operation '%s' has no front up to revision %d."
                        .formatted(operation, revision)));
  }

  private static HistoryEntry entry(Update update, ZoneId zone) {
    HistoryEntry.Builder entry =
        HistoryEntry.newBuilder()
            .setRevision(update.getRevision())
            .setAcceptedTime(update.getAcceptedTime())
            .setSender(update.getSender())
            .addAllNotices(update.getNoticesList());
    if (update.hasSituation()) {
      return entry
          .setSummary(
              "a whole situation of %d centres".formatted(update.getSituation().getCentresCount()))
          .build();
    }
    var report = Updates.asSent(update);
    var rows = ReportMessages.fromAccepted(report);
    String summary = ReportSummary.of(rows, zone);
    if (update.hasSituationUpdate()) {
      // It may have changed no row, but its settings. Its notices say so.
      boolean hasRows = !rows.rows().isEmpty() || !rows.removals().isEmpty();
      summary = "an update of the situation" + (hasRows ? ": " + summary : "");
    }
    return entry.setReport(report).setSummary(summary).build();
  }
}
