package org.fairlift.solver.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the stocks were before a move, so that taking it back needs no arithmetic. */
final class StockJournal {
  private static final class Entry {
    @Nullable CentreStock origin;
    @Nullable CentreStock destination;
    double given;
    double givingValue;
    int givingPiece;
    int outgoing;
    double taken;
    double takingValue;
    int incoming;
  }

  /** Used again and again, since a search makes millions. */
  private final List<Entry> entries = new ArrayList<>();

  private int size;

  /** To be called before one gives and the other takes. */
  void note(CentreStock origin, CentreStock destination) {
    if (size == entries.size()) {
      entries.add(new Entry());
    }
    Entry entry = entries.get(size++);
    entry.origin = origin;
    entry.given = origin.given;
    entry.givingValue = origin.givingValue;
    entry.givingPiece = origin.givingPiece;
    entry.outgoing = origin.outgoing;
    entry.destination = destination;
    entry.taken = destination.taken;
    entry.takingValue = destination.takingValue;
    entry.incoming = destination.incoming;
  }

  void restore() {
    while (size > 0) {
      Entry entry = entries.get(--size);
      CentreStock origin = requireNonNull(entry.origin);
      origin.given = entry.given;
      origin.givingValue = entry.givingValue;
      origin.givingPiece = entry.givingPiece;
      origin.outgoing = entry.outgoing;
      CentreStock destination = requireNonNull(entry.destination);
      destination.taken = entry.taken;
      destination.takingValue = entry.takingValue;
      destination.incoming = entry.incoming;
    }
  }

  void clear() {
    size = 0;
  }
}
