package org.fairlift.services.storage;

import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import org.jspecify.annotations.Nullable;

/** One revision of an operation. Each service maps this to its own table. */
@MappedSuperclass
@SuppressWarnings({
  "NullAway.Init",
  "UnusedVariable"
}) // Written by Journal in bulk, and read by queries.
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
}
