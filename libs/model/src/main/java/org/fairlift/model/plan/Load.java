package org.fairlift.model.plan;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A number of trips that each carry this cargo, in units by commodity. */
public record Load(int trips, Map<String, Double> cargo) {
  public Load {
    cargo = Collections.unmodifiableMap(new TreeMap<>(cargo));
  }
}
