package org.fairlift.services.plan.solves;

import jakarta.inject.Singleton;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.storage.Database;
import org.fairlift.services.storage.Journal;
import org.fairlift.services.storage.Overtaken;
import org.fairlift.v1.Update;

/** This service's copy of every revision, folded from the updates that ingestion publishes. */
@Singleton
public class Situations {
  private final Database database;
  private final Journal journal;

  Situations(Database database) {
    this.database = database;
    this.journal = new Journal(PlanJournalRow::new, database);
  }

  /** 0 for an unknown operation. */
  public long newestRevision(String operation) {
    return journal.newest(operation);
  }

  /** Whether the revision has arrived. Only one that went to the dead letters leaves a gap. */
  public boolean has(String operation, long revision) {
    return journal.has(operation, revision);
  }

  /** The situation at a revision that has arrived. */
  public Tables at(String operation, long revision) {
    return journal.at(operation, revision).tables();
  }

  /** Keeps an update, unless it has come before. */
  void add(Update update) {
    String operation = update.getOperation();
    long revision = update.getRevision();
    if (revision < 1 || !(update.hasSituation() || update.hasReport())) {
      throw new IllegalArgumentException("The update has no revision or no content");
    }
    if (update.hasReport() && !has(operation, revision - 1)) {
      throw new IllegalStateException(
          "Revision %d of %s is missing, so the next cannot be folded in"
              .formatted(revision - 1, operation));
    }
    if (!has(operation, revision)) {
      try {
        journal.append(
            update, journal.after(update), writes -> database.transact(s -> writes.apply(s)));
      } catch (Overtaken overtaken) {
        if (!has(operation, revision)) {
          throw overtaken;
        }
      }
    }
  }
}
