package org.fairlift.services.storage;

import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import org.fairlift.v1.Snapshot;
import org.fairlift.v1.Update;
import org.jspecify.annotations.Nullable;

/** One revision of an operation. Each service maps this to its own table. */
@MappedSuperclass
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // Filled by hold, and read by queries.
public abstract class JournalRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private String operation;
  private long revision;

  /** Null for a whole situation. */
  private @Nullable String reportId;

  private byte[] body;

  /** Now and then, all that is known after this revision, so that no replay is long. */
  private byte @Nullable [] snapshot;

  JournalRow hold(Update update, @Nullable Snapshot after) {
    operation = update.getOperation();
    revision = update.getRevision();
    reportId = update.hasReport() ? update.getReport().getId() : null;
    body = update.toByteArray();
    snapshot = after == null ? null : after.toByteArray();
    return this;
  }
}
