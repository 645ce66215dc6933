package org.fairlift.exchange.roads;

import java.util.HashMap;
import java.util.Map;

/** Disjoint sets. What was never united is a set by itself. */
final class Groups<T> {
  private final Map<T, T> parents = new HashMap<>();

  /** The member that stands for the set. */
  T of(T member) {
    T at = member;
    for (T parent = parents.get(at); parent != null; parent = parents.get(at)) {
      T above = parents.getOrDefault(parent, parent);
      parents.put(at, above);
      at = above;
    }
    return at;
  }

  void unite(T one, T other) {
    if (!of(one).equals(of(other))) {
      parents.put(of(one), of(other));
    }
  }
}
