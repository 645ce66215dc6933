package org.fairlift.services.plan.solves;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.fairlift.services.messaging.Background;
import org.fairlift.services.messaging.Delivery;
import org.fairlift.services.messaging.Inbox;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.messaging.Traces;
import org.fairlift.services.plan.fronts.FrontArchive;
import org.fairlift.services.storage.Database;
import org.fairlift.services.storage.Outbox;
import org.fairlift.services.storage.Updates;
import org.fairlift.v1.SolveResult;
import org.fairlift.v1.Update;

/** Connects the {@link SolveCoordinator} to Kafka and the database. */
@Singleton
class PlanChannels {
  private static final Duration BETWEEN_ROUNDS = Duration.ofSeconds(10);

  private final Multi<Message<byte[]>> updates;
  private final Multi<Message<byte[]>> results;
  private final Situations situations;
  private final FrontArchive fronts;
  private final FrontMeters meters = new FrontMeters();
  private final Outbox outbox;
  private final SolveCoordinator coordinator;

  PlanChannels(
      @Channel("updates") Multi<Message<byte[]>> updates,
      @Channel("results") Multi<Message<byte[]>> results,
      Situations situations,
      FrontArchive fronts,
      Database database,
      Publisher publisher) {
    this.updates = updates;
    this.results = results;
    this.situations = situations;
    this.fronts = fronts;
    this.outbox = new Outbox("plan", PlanOutboxRow::new, database, publisher);
    this.coordinator =
        new SolveCoordinator(
            new DatabaseSolveStore(database, outbox, situations, fronts, meters),
            InstantSource.system());
  }

  SolveCoordinator coordinator() {
    return coordinator;
  }

  void start(
      @Observes StartupEvent start,
      Inbox inbox,
      Background background,
      MissingUpdates gaps,
      @ConfigProperty(name = "fairlift.plan.patience") Duration patience) {
    outbox.start(background);
    inbox.consumeInBatches(Topic.UPDATES, updates, batch -> gaps.guard(batch, this::onUpdates));
    inbox.consume(
        Topic.RESULTS, results, record -> coordinator.onResult(record.event(SolveResult.parser())));
    background.repeat(
        "Looking for lost solves", BETWEEN_ROUNDS, () -> coordinator.remind(patience));
  }

  /** The coordinator hears only of whole situations, and of each operation's last revision. */
  private void onUpdates(List<Delivery> records) {
    List<Update> batch = records.stream().map(Updates::receive).toList();
    situations.add(batch);
    Map<String, Long> last = new HashMap<>();
    for (Update update : batch) {
      if (!last.containsKey(update.getOperation())) {
        meters.arrived(update);
        fronts.announceRevision(update.getOperation());
      }
      last.merge(update.getOperation(), update.getRevision(), Math::max);
    }
    for (int i = 0; i < batch.size(); i++) {
      Update update = batch.get(i);
      // A front is no start for a solve with other settings.
      boolean afresh = update.hasSituation() || update.getSituationUpdate().getSettingsChanged();
      if (afresh || update.getRevision() == last.getOrDefault(update.getOperation(), 0L)) {
        Traces.during(
            Topic.UPDATES,
            records.get(i),
            () -> coordinator.onRevision(update.getOperation(), update.getRevision(), afresh));
      }
    }
  }
}
