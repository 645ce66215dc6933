package org.fairlift.services.ingestion;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.util.Timestamps;
import io.grpc.Status;
import io.micrometer.core.instrument.Metrics;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.api.Clocks;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.storage.Journal;
import org.fairlift.services.storage.Outbox;
import org.fairlift.services.storage.Overtaken;
import org.fairlift.services.storage.Revision;
import org.fairlift.v1.Update;

/**
 * Judges the submissions that are waiting, in order, and stores those that it accepts in one
 * transaction.
 */
final class Sitting {
  private final Journal journal;
  private final boolean fresh;
  private final Map<String, Optional<Revision>> heads = new HashMap<>();
  private final Map<Journal.ReportId, Update> accepted;
  private final List<Journal.Entry> entries = new ArrayList<>();
  private final List<Envelope> events = new ArrayList<>();
  private final List<Runnable> answers = new ArrayList<>();
  private final Map<String, Long> refusedAt = new HashMap<>();

  /** Unless it is fresh, it takes the revisions in memory to be the newest. */
  Sitting(List<Submission> submissions, Journal journal, boolean fresh) {
    this.journal = journal;
    this.fresh = fresh;
    // In this order, so that a twin which another replica stores meanwhile overtakes us.
    submissions.forEach(
        one -> heads.computeIfAbsent(one.operation(), fresh ? journal::head : journal::likelyHead));
    Map<String, Long> before = new HashMap<>();
    heads.forEach(
        (operation, head) -> before.put(operation, head.map(Revision::number).orElse(0L)));
    accepted =
        journal.findReports(submissions.stream().flatMap(one -> one.reportId().stream()).toList());
    for (Submission submission : submissions) {
      try {
        long revision = judge(submission);
        answers.add(() -> submission.revision().complete(revision));
      } catch (Refusal | BadInputException refusal) {
        refusedAt.put(submission.operation(), before.getOrDefault(submission.operation(), 0L));
        answers.add(
            () -> {
              Metrics.counter("fairlift.submissions", "outcome", "refused").increment();
              submission.revision().completeExceptionally(refusal);
            });
      }
    }
  }

  /**
   * Nobody is answered before all is on disk, for an answer may rest on an earlier one.
   *
   * @throws Overtaken where another replica was ahead. Nothing has then been stored or answered.
   */
  void conclude(Outbox outbox) {
    refusedAt.forEach(
        (operation, revision) -> {
          if (!fresh && journal.newest(operation) != revision) {
            throw new Overtaken(new IllegalStateException("A refusal rested on an old revision"));
          }
        });
    if (!entries.isEmpty()) {
      journal.append(entries, writes -> outbox.commit(writes, events));
    }
    Metrics.counter("fairlift.submissions", "outcome", "accepted").increment(entries.size());
    answers.forEach(Runnable::run);
  }

  private long judge(Submission submission) {
    Revision head = requireNonNull(heads.get(submission.operation())).orElse(null);
    Update.Builder update =
        Update.newBuilder()
            .setOperation(submission.operation())
            .setRevision(head == null ? 1 : head.number() + 1)
            .setAcceptedTime(Timestamps.now())
            .setSender(submission.sender());
    Tables situation = submission.situation();
    if (situation != null) {
      return accept(
          submission,
          update.setSituation(SituationMessages.toMessage(situation)).build(),
          Observations.of(situation));
    }
    Report report = requireNonNull(submission.report());
    Update first = submission.reportId().map(accepted::get).orElse(null);
    if (first != null && !first.getReport().equals(ReportMessages.toMessage(report))) {
      throw new Refusal(
          Status.Code.ALREADY_EXISTS,
          "Report '%s' was accepted as revision %d with other content. Give this one a new id."
              .formatted(report.id(), first.getRevision()));
    }
    if (first != null) {
      return first.getRevision();
    }
    if (head == null) {
      throw Intake.unknown(submission.operation());
    }
    Clocks.requirePast(report, Instant.now());
    Observations after = head.observations().with(report);
    return accept(submission, update.setReport(ReportMessages.toMessage(report)).build(), after);
  }

  private long accept(Submission submission, Update update, Observations after) {
    heads.put(update.getOperation(), Optional.of(new Revision(update.getRevision(), after)));
    submission.reportId().ifPresent(id -> accepted.put(id, update));
    entries.add(new Journal.Entry(update, after));
    events.add(
        Envelope.of(Topic.UPDATES, update.getOperation(), update).inTrace(submission.trace()));
    return update.getRevision();
  }
}
