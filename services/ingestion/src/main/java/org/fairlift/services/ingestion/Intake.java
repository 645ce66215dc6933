package org.fairlift.services.ingestion;

import com.google.protobuf.util.Timestamps;
import io.grpc.Status;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.api.Ids;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.messaging.Background;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.storage.Database;
import org.fairlift.services.storage.Journal;
import org.fairlift.services.storage.Outbox;
import org.fairlift.services.storage.Turns;
import org.fairlift.v1.Situation;
import org.fairlift.v1.Update;

/** Checks situations and reports, whichever way they came, and stores those that it accepts. */
@Singleton
class Intake {
  static final String SERVICE = "ingestion";

  private final Journal journal;
  private final Outbox outbox;
  private final Turns turns = new Turns();

  Intake(Database database, Publisher publisher) {
    journal = new Journal(IngestionJournalRow::new, database);
    outbox = new Outbox(SERVICE, IngestionOutboxRow::new, database, publisher);
  }

  void start(@Observes StartupEvent start, Background background) {
    outbox.start(background);
  }

  /** Returns its revision, once it is on disk. */
  long put(String operation, Tables tables) {
    Ids.ofOperation(operation);
    Situation situation = SituationMessages.toMessage(tables);
    Observations after = Observations.of(tables);
    return turns.take(
        operation,
        () -> store(next(operation, journal.newest(operation)).setSituation(situation), after));
  }

  /** Returns its revision, once it is on disk. A repeat gets the revision of the first. */
  long submit(String operation, Report report) {
    Ids.ofOperation(operation);
    return turns.take(
        operation,
        () -> {
          // In this order, so that a twin which another replica stores meanwhile overtakes us.
          long newest = journal.newest(operation);
          Optional<Long> first = findRepeat(operation, report);
          return first.isPresent() ? first.get() : accept(operation, newest, report);
        });
  }

  /** As they are now. */
  List<Row> commodities(String operation) {
    return known(operation, journal.newest(Ids.ofOperation(operation))).rows(Table.COMMODITIES);
  }

  private Observations known(String operation, long newest) {
    if (newest == 0) {
      throw Refusal.notFound(
          "There is no operation '%s'. Send its whole situation first.".formatted(operation));
    }
    return journal.at(operation, newest);
  }

  private Optional<Long> findRepeat(String operation, Report report) {
    if (!report.problems().isEmpty()) {
      // It is refused below, with these problems and those that only the situation shows.
      return Optional.empty();
    }
    Optional<Update> first = journal.findReport(operation, Ids.ofReport(report.id()));
    if (first.isPresent() && !first.get().getReport().equals(ReportMessages.toMessage(report))) {
      throw new Refusal(
          Status.Code.ALREADY_EXISTS,
          "Report '%s' was accepted as revision %d with other content. Give this one a new id."
              .formatted(report.id(), first.get().getRevision()));
    }
    return first.map(Update::getRevision);
  }

  private long accept(String operation, long newest, Report report) {
    Observations after = known(operation, newest).with(report);
    return store(next(operation, newest).setReport(ReportMessages.toMessage(report)), after);
  }

  private static Update.Builder next(String operation, long newest) {
    return Update.newBuilder()
        .setOperation(operation)
        .setRevision(newest + 1)
        .setAcceptedTime(Timestamps.now());
  }

  private long store(Update.Builder accepted, Observations after) {
    Update update = accepted.build();
    List<Envelope> events = List.of(Envelope.of(Topic.UPDATES, update.getOperation(), update));
    journal.append(update, after, writes -> outbox.commit(writes, events));
    return update.getRevision();
  }
}
