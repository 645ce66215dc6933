package org.fairlift.services.ingestion;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import io.grpc.Status;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.fairlift.exchange.json.ReportJson;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.services.access.Caller;
import org.fairlift.services.access.Seals;
import org.fairlift.services.api.JsonAnswers;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.messaging.Delivery;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Inbox;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.messaging.Traces;
import org.fairlift.v1.FeedNotices;
import org.fairlift.v1.FeedRefusal;
import org.fairlift.v1.SealedReport;

/**
 * Takes reports from {@code fairlift.feed}, and answers refusals and notices in their own encoding.
 */
@Singleton
class FeedConsumer {
  /** Keeps a refusal within what a consumer with default settings can read. */
  private static final int LONGEST_REASON = 100_000;

  private final Multi<Message<byte[]>> records;
  private final Intake intake;
  private final Publisher publisher;
  private final Seals seals;

  FeedConsumer(
      @Channel("feed") Multi<Message<byte[]>> records,
      Intake intake,
      Publisher publisher,
      Seals seals) {
    this.records = records;
    this.intake = intake;
    this.publisher = publisher;
    this.seals = seals;
  }

  void start(@Observes StartupEvent start, Inbox inbox) {
    inbox.consumeInBatches(Topic.FEED, records, this::take);
  }

  /** One record on its way through the intake. */
  private static final class PendingReport {
    final Delivery record;
    String reportId = "";
    boolean fromPlan;
    CompletableFuture<Acceptance> answer = new CompletableFuture<>();

    PendingReport(Delivery record) {
      this.record = record;
    }
  }

  /** All are handed in before any is waited for, so that they share a transaction. */
  private void take(List<Delivery> batch) {
    List<PendingReport> reports = batch.stream().map(PendingReport::new).toList();
    for (PendingReport pending : reports) {
      Traces.during(
          Topic.FEED,
          pending.record,
          () -> {
            try {
              pending.answer = submit(pending);
            } catch (BadInputException | Refusal refusal) {
              pending.answer.completeExceptionally(refusal);
            }
          });
    }
    publisher.publish(
        Intake.SERVICE, reports.stream().flatMap(pending -> answer(pending).stream()).toList());
  }

  /** Plan reads the notices of its own reports, and that one was overtaken, in the updates. */
  private static Optional<Envelope> answer(PendingReport pending) {
    try {
      Acceptance acceptance = Intake.await(pending.answer);
      if (pending.fromPlan || acceptance.notices().isEmpty()) {
        return Optional.empty();
      }
      FeedNotices notices =
          FeedNotices.newBuilder()
              .setOperation(requireNonNull(pending.record.key()))
              .setReportId(pending.reportId)
              .setRevision(acceptance.revision())
              .addAllNotices(acceptance.notices())
              .build();
      return Optional.of(inItsEncoding(pending.record, Topic.FEED_NOTICES, notices));
    } catch (BadInputException errors) {
      return Optional.of(
          refusal(
              pending.record, pending.reportId, Refusal.badInput(errors.summary(LONGEST_REASON))));
    } catch (Refusal refusal) {
      return refusal.code() == Status.Code.ABORTED
          ? Optional.empty()
          : Optional.of(refusal(pending.record, pending.reportId, refusal));
    }
  }

  private CompletableFuture<Acceptance> submit(PendingReport pending) {
    Delivery record = pending.record;
    SealedReport sealed =
        record.contentType().equals(Seals.CONTENT_TYPE)
            ? parse(SealedReport.parser(), record.body())
            : null;
    Report report = sealed == null ? read(record) : readProtobuf(sealed.getReport());
    pending.reportId = report.id();
    String operation = record.key();
    if (operation == null) {
      throw Refusal.badInput("The record has no key. Its key must be the operation.");
    }
    if (sealed == null) {
      return intake.submitLater(operation, Caller.FEED.vet(report), null, Caller.FEED.sender());
    }
    seals.verify(operation, sealed);
    pending.fromPlan = true;
    return intake.submitLater(
        operation, report, sealed.hasBasis() ? sealed.getBasis() : null, sealed.getSender());
  }

  private static Report read(Delivery record) {
    if (isProtobuf(record)) {
      return readProtobuf(record.body());
    }
    if (!record.contentType().isBlank() && !says(record, "json")) {
      throw Refusal.badInput(
          "content-type is '%s'; give %s or %s."
              .formatted(record.contentType(), Envelope.JSON, Envelope.PROTOBUF));
    }
    return ReportJson.read(record.body().toByteArray());
  }

  private static Report readProtobuf(ByteString body) {
    return ReportMessages.fromMessage(parse(org.fairlift.v1.Report.parser(), body));
  }

  private static <T> T parse(Parser<T> parser, ByteString body) {
    try {
      return parser.parseFrom(body);
    } catch (InvalidProtocolBufferException unreadable) {
      throw Refusal.badInput("The record is not a fairlift.v1.Report: " + unreadable.getMessage());
    }
  }

  private static Envelope refusal(Delivery record, String reportId, Refusal why) {
    FeedRefusal refusal =
        FeedRefusal.newBuilder()
            .setOperation(record.key() == null ? "" : record.key())
            .setReportId(reportId)
            .setCode(why.code().name())
            .setReason(reason(record, why))
            .setPartition(record.partition())
            .setOffset(record.offset())
            .build();
    return inItsEncoding(record, Topic.FEED_REFUSED, refusal);
  }

  /** Only on a refusal, as a bare report is taken even where it is labelled as a CloudEvent. */
  private static String reason(Delivery record, Refusal why) {
    if (!says(record, "application/cloudevents")) {
      return why.reason();
    }
    return "The feed takes no CloudEvent in structured mode, only binary mode: send the report"
        + " itself as the value. "
        + why.reason();
  }

  private static Envelope inItsEncoding(
      Delivery record, Topic topic, com.google.protobuf.Message answer) {
    Envelope event = Envelope.of(topic, record.key(), answer);
    return isProtobuf(record) ? event : event.asJson(JsonAnswers.of(answer));
  }

  /** Protobuf goes by several names, such as {@code application/x-protobuf}. */
  private static boolean isProtobuf(Delivery record) {
    return says(record, "protobuf") && !says(record, "json");
  }

  private static boolean says(Delivery record, String word) {
    return record.contentType().toLowerCase(Locale.ROOT).contains(word);
  }
}
