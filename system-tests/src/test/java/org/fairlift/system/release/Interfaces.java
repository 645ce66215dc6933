package org.fairlift.system.release;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Things that a program can call, each with words that describe it. A later version may add things
 * and words, and must keep all. With words that begin {@code needs:} it is the other way round.
 */
final class Interfaces {
  private static final String NEEDS = "needs:";

  private final Map<String, Set<String>> wordsByName = new TreeMap<>();

  static Interfaces parse(List<String> lines) {
    Interfaces parsed = new Interfaces();
    for (String line : lines) {
      String[] parts = line.split(" = ", 2);
      parsed.add(parts[0], parts.length == 1 ? List.of() : List.of(parts[1].split(" ")));
    }
    return parsed;
  }

  void add(String name, Collection<String> words) {
    wordsByName.computeIfAbsent(name, first -> new TreeSet<>()).addAll(words);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    wordsByName.forEach(
        (name, words) ->
            lines.add(words.isEmpty() ? name : name + " = " + String.join(" ", words)));
    return lines;
  }

  /** What would stop a program that was written against these. */
  List<String> breaksIn(Interfaces later) {
    List<String> breaks = new ArrayList<>();
    wordsByName.forEach(
        (name, before) -> {
          Set<String> now = later.wordsByName.get(name);
          if (now == null) {
            breaks.add(name + " is gone");
            return;
          }
          before.stream()
              .filter(word -> !word.startsWith(NEEDS) && !now.contains(word))
              .forEach(word -> breaks.add(name + " has lost " + word));
          now.stream()
              .filter(word -> word.startsWith(NEEDS) && !before.contains(word))
              .forEach(word -> breaks.add(name + " now " + word));
        });
    return breaks;
  }
}
