package org.fairlift.system.cluster;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.fairlift.system.cluster.Check.Breach;
import org.fairlift.v1.Front;
import org.fairlift.v1.Report;

/** What the clients of one operation sent, and what they were told. Safe to share. */
final class ClientRecord {
  /** For a report that the feed took, whose sender hears of no revision. */
  static final long QUEUED = 0;

  final String operation;

  /** By id. Plan writes the report of a planned dispatch, so that has only its id here. */
  final Map<String, Report> sent = new ConcurrentHashMap<>();

  /** The revision of each report that was accepted, by id. */
  final Map<String, Long> accepted = new ConcurrentHashMap<>();

  final Set<Front> fronts = ConcurrentHashMap.newKeySet();
  final Set<Breach> breaches = ConcurrentHashMap.newKeySet();
  final AtomicInteger repeats = new AtomicInteger();

  private final Map<String, Long> highest = new ConcurrentHashMap<>();

  ClientRecord(String operation) {
    this.operation = operation;
  }

  void accept(String id, long revision) {
    Long first = accepted.putIfAbsent(id, revision);
    if (first != null && first != revision) {
      breach(
          Check.ONCE, "%s was accepted as revision %d, and as %d".formatted(id, first, revision));
    }
  }

  /** Notes the next of a series of numbers that one client sees. */
  void see(String series, long number) {
    Long before = highest.put(series, number);
    if (before != null && before > number) {
      breach(Check.FORWARDS, "%s went from %d to %d".formatted(series, before, number));
    }
  }

  void breach(Check check, String detail) {
    breaches.add(new Breach(check, operation, detail));
  }
}
