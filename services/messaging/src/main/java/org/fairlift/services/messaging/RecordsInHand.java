package org.fairlift.services.messaging;

import java.util.HashMap;
import java.util.Map;

/**
 * The records that a consumer has taken and not yet settled. It asks for one more while they are
 * within a number and a size, so a single record of any size is still handled.
 */
final class RecordsInHand {
  private record Place(int partition, long offset) {
    Place(Received record) {
      this(record.partition(), record.offset());
    }
  }

  private final int most;
  private final long mostBytes;

  /** Whether each has been delivered again since its handling began. */
  private final Map<Place, Boolean> repeated = new HashMap<>();

  private long bytes;
  private boolean asked;

  RecordsInHand(int most, long mostBytes) {
    this.most = most;
    this.mostBytes = mostBytes;
  }

  /** Whether to ask for one more record now. Not again until that one has {@link #arrived}. */
  synchronized boolean askForNext() {
    boolean ask = !asked && repeated.size() < most && bytes < mostBytes;
    asked |= ask;
    return ask;
  }

  synchronized void arrived() {
    asked = false;
  }

  /**
   * False for a record that is in hand, which a rebalance has delivered again. The connector
   * acknowledges by offset, so the handling that is under way settles both.
   */
  synchronized boolean take(Received record) {
    Place place = new Place(record);
    boolean fresh = !repeated.containsKey(place);
    repeated.put(place, !fresh);
    bytes += fresh ? record.record().bytes() : 0;
    return fresh;
  }

  /** Call this before the acknowledgement, so that no repeat is dropped after it. */
  synchronized void release(Received record) {
    repeated.remove(new Place(record));
    bytes -= record.record().bytes();
  }

  /** Releases a record unhandled. False where it has come again, and so must be handled. */
  synchronized boolean giveBack(Received record) {
    if (Boolean.TRUE.equals(repeated.put(new Place(record), false))) {
      return false;
    }
    release(record);
    return true;
  }
}
