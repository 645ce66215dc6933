package org.fairlift.model.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What tells a row from the others of its table.
 *
 * @param parts one for each key column; empty text where a scope is left out
 */
public record Key(List<String> parts) implements Comparable<Key> {
  public Key {
    parts = List.copyOf(parts);
  }

  public static Key of(String... parts) {
    return new Key(List.of(parts));
  }

  /** In a table by scenario, the key of the row that holds for all scenarios. */
  public Key forAllScenarios() {
    List<String> general = new ArrayList<>(parts);
    general.set(0, "");
    return new Key(general);
  }

  @Override
  public int compareTo(Key other) {
    for (int i = 0; i < Math.min(parts.size(), other.parts.size()); i++) {
      int order = parts.get(i).compareTo(other.parts.get(i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(parts.size(), other.parts.size());
  }

  /** The parts in quotes, for messages. */
  public String quoted() {
    return parts.stream()
        .filter(part -> !part.isEmpty())
        .map(Problem::show)
        .collect(Collectors.joining(", "));
  }
}
