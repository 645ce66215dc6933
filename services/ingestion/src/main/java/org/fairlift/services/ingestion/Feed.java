package org.fairlift.services.ingestion;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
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
import org.fairlift.v1.FeedRefusal;
import org.fairlift.v1.SealedReport;

/** Takes reports from {@code fairlift.feed}, and answers those it refuses in their own encoding. */
@Singleton
class Feed {
  /** Keeps a refusal within what a consumer with default settings can read. */
  private static final int LONGEST_REASON = 100_000;

  private final Multi<Message<byte[]>> records;
  private final Intake intake;
  private final Publisher publisher;
  private final Seals seals;

  Feed(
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
    inbox.consume(Topic.FEED, records, this::take);
  }

  private void take(Delivery record) {
    String reportId = "";
    try {
      SealedReport sealed =
          record.contentType().equals(Seals.CONTENT_TYPE)
              ? parse(SealedReport.parser(), record.body())
              : null;
      Report report = sealed == null ? read(record) : readProtobuf(sealed.getReport());
      reportId = report.id();
      String operation = record.key();
      if (operation == null) {
        throw Refusal.badInput("The record has no key. Its key must be the operation.");
      }
      if (sealed == null) {
        intake.submit(operation, Caller.FEED.vet(report), Caller.FEED.sender());
      } else {
        seals.verify(operation, sealed);
        intake.submit(operation, report, sealed.getSender());
      }
    } catch (BadInputException errors) {
      refuse(record, reportId, Refusal.badInput(errors.summary(LONGEST_REASON)));
    } catch (Refusal refusal) {
      refuse(record, reportId, refusal);
    }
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

  private void refuse(Delivery record, String reportId, Refusal why) {
    FeedRefusal refusal =
        FeedRefusal.newBuilder()
            .setOperation(record.key() == null ? "" : record.key())
            .setReportId(reportId)
            .setCode(why.code().name())
            .setReason(why.reason())
            .setPartition(record.partition())
            .setOffset(record.offset())
            .build();
    Envelope event = Envelope.of(Topic.FEED_REFUSED, record.key(), refusal);
    publisher.publish(
        Intake.SERVICE,
        List.of(isProtobuf(record) ? event : event.asJson(JsonAnswers.of(refusal))));
  }

  /** Protobuf goes by several names, such as {@code application/x-protobuf}. */
  private static boolean isProtobuf(Delivery record) {
    return says(record, "protobuf") && !says(record, "json");
  }

  private static boolean says(Delivery record, String word) {
    return record.contentType().toLowerCase(Locale.ROOT).contains(word);
  }
}
