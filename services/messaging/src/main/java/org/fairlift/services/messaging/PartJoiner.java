package org.fairlift.services.messaging;

import io.micrometer.core.instrument.Metrics;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jboss.logging.Logger;

/**
 * Joins the {@link Part}s that one consumer reads, from any number of producers.
 *
 * <p>A producer stores the first part before it sends another, and all go to one partition. The
 * first is acknowledged only with the whole, so after a crash or a rebalance the reading begins no
 * later than there. A later part whose first was not seen is therefore of a record that is done.
 */
final class PartJoiner {
  /** Twice as long as a producer waits before it takes a record for unsent. */
  private static final Duration LONGEST_GAP = KafkaWriter.LONGEST_WAIT.multipliedBy(2);

  /** What a part costs in memory beyond its bytes. */
  private static final int OVERHEAD_BYTES = 1 << 10;

  private static final Logger LOG = Logger.getLogger(PartJoiner.class);

  private record Key(int partition, String id, int count) {}

  private static final class Incomplete {
    final Received first;
    final Instant begun;
    final SortedMap<Integer, KafkaRecord> parts = new TreeMap<>();
    long bytes;

    Incomplete(Received first, Instant begun) {
      this.first = first;
      this.begun = begun;
    }
  }

  private final Topic topic;
  private final long mostBytes;
  private final InstantSource clock;
  private final Map<Key, Incomplete> incomplete = new LinkedHashMap<>();
  private long bytes;

  PartJoiner(Topic topic, long mostBytes, InstantSource clock) {
    this.topic = topic;
    this.mostBytes = mostBytes;
    this.clock = clock;
  }

  /** The whole record that this one is or completes. */
  synchronized Optional<Received> add(Received next) {
    Optional<Part> part = Part.of(next.record());
    Optional<Received> whole = part.isEmpty() ? Optional.of(next) : add(part.get(), next);
    for (Map.Entry<Key, Incomplete> entry : List.copyOf(incomplete.entrySet())) {
      if (bytes > mostBytes) {
        giveUp(entry.getKey(), entry.getValue(), "too many parts wait in memory");
      } else if (isAbandoned(entry.getValue(), next)) {
        giveUp(entry.getKey(), entry.getValue(), "its producer did not finish it");
      }
    }
    return whole;
  }

  /** Frees the parts of partitions that another consumer now reads. */
  synchronized void forget(IntPredicate partitions) {
    incomplete.keySet().stream()
        .filter(key -> partitions.test(key.partition()))
        .toList()
        .forEach(this::remove);
  }

  private Optional<Received> add(Part part, Received next) {
    Key key = new Key(next.partition(), part.id(), part.count());
    Incomplete record = incomplete.get(key);
    if (part.number() == 1 && (record == null || next.offset() <= record.first.offset())) {
      remove(key);
      record = new Incomplete(next, clock.instant());
      incomplete.put(key, record);
    } else if (record == null || next.offset() != record.first.offset()) {
      next.acknowledge();
    }
    if (record == null || record.parts.putIfAbsent(part.number(), next.record()) != null) {
      return Optional.empty();
    }
    long size = next.record().bytes() + OVERHEAD_BYTES;
    record.bytes += size;
    bytes += size;
    if (record.parts.size() < part.count()) {
      return Optional.empty();
    }
    remove(key);
    Received first = record.first;
    return Optional.of(
        new Received(
            Part.join(record.parts),
            first.partition(),
            first.offset(),
            first.time(),
            first.acknowledgement()));
  }

  /** Both clocks must agree: this consumer may be slow, and a producer's clock may be wrong. */
  private boolean isAbandoned(Incomplete record, Received later) {
    return later.partition() == record.first.partition()
        && later.time().isAfter(record.first.time().plus(LONGEST_GAP))
        && clock.instant().isAfter(record.begun.plus(LONGEST_GAP));
  }

  private void giveUp(Key key, Incomplete record, String why) {
    LOG.warnf(
        "%s: The record at %d:%d is left out with %d of its %d parts, as %s",
        topic.id(), key.partition(), record.first.offset(), record.parts.size(), key.count(), why);
    Metrics.counter("fairlift.incomplete.records", "topic", topic.id()).increment();
    remove(key);
    record.first.acknowledge();
  }

  private void remove(Key key) {
    Incomplete removed = incomplete.remove(key);
    bytes -= removed == null ? 0 : removed.bytes;
  }
}
