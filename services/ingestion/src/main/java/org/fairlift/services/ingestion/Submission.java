package org.fairlift.services.ingestion;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.api.Ids;
import org.fairlift.services.messaging.Traces;
import org.fairlift.services.storage.Journal;
import org.jspecify.annotations.Nullable;

/**
 * A situation or a report on its way to the journal. It has one of the two.
 *
 * @param sender who the call came from
 * @param revision completes once it is on disk, or fails with the reason to refuse it
 */
record Submission(
    String operation,
    @Nullable Tables situation,
    @Nullable Report report,
    String sender,
    String trace,
    CompletableFuture<Long> revision) {
  static Submission of(
      String operation, @Nullable Tables situation, @Nullable Report report, String sender) {
    return new Submission(
        Ids.ofOperation(operation),
        situation,
        report,
        sender,
        Traces.current(),
        new CompletableFuture<>());
  }

  /** A report with problems is refused, and so is no repeat. */
  Optional<Journal.ReportId> reportId() {
    return Optional.ofNullable(report)
        .filter(sound -> sound.problems().isEmpty())
        .map(sound -> new Journal.ReportId(operation, sound.id()));
  }
}
