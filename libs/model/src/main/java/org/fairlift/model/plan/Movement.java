package org.fairlift.model.plan;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Direct trips of one vehicle type between two centres, in one road scenario.
 *
 * @param cargo what all the trips carry together, in units by commodity
 * @param loads what each trip carries; empty where they carry equal shares
 */
public record Movement(
    String scenario,
    String from,
    String to,
    String vehicle,
    int trips,
    Map<String, Double> cargo,
    List<Load> loads) {
  public Movement {
    cargo = Collections.unmodifiableMap(new TreeMap<>(cargo));
    loads = List.copyOf(loads);
  }

  /** The loads as listed, else one equal share for each trip. */
  public List<Load> tripLoads() {
    if (!loads.isEmpty()) {
      return loads;
    }
    Map<String, Double> share = new TreeMap<>(cargo);
    share.replaceAll((commodity, quantity) -> quantity / trips);
    return List.of(new Load(trips, share));
  }
}
