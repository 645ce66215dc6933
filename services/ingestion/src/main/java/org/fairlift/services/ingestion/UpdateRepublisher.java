package org.fairlift.services.ingestion;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.fairlift.services.messaging.Inbox;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.storage.Database;
import org.fairlift.services.storage.Journal;
import org.fairlift.services.storage.Updates;
import org.fairlift.v1.Gap;
import org.fairlift.v1.Update;

/** Publishes updates from the journal again, where plan says that it lacks them. */
@Singleton
class UpdateRepublisher {
  /** Few, as any may be a whole situation. */
  private static final int BATCH = 32;

  private final Journal journal;
  private final Publisher publisher;

  UpdateRepublisher(Database database, Publisher publisher) {
    this.journal = new Journal(IngestionJournalRow::new, database);
    this.publisher = publisher;
  }

  void start(
      @Observes StartupEvent start, Inbox inbox, @Channel("gaps") Multi<Message<byte[]>> gaps) {
    inbox.consume(Topic.GAPS, gaps, record -> fill(record.event(Gap.parser())));
  }

  /** Goes on until it has caught up, as plan cannot use the updates that overtake these. */
  private void fill(Gap gap) {
    String operation = gap.getOperation();
    long next = gap.getFirstRevision();
    while (true) {
      List<Update> updates = journal.between(operation, next, next + BATCH - 1);
      if (updates.isEmpty()) {
        return;
      }
      publisher.publish(Intake.SERVICE, updates.stream().map(Updates::publish).toList());
      next += updates.size();
    }
  }
}
