package org.fairlift.model.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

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

  /** The same for the same scenario, centres and vehicle, in every plan. */
  public String id() {
    byte[] lane = String.join("\0", scenario, from, to, vehicle).getBytes(UTF_8);
    return "m" + UUID.nameUUIDFromBytes(lane).toString().substring(24);
  }

  /** So many of its trips, after skipping some, in the order of its loads. */
  public Movement part(int skipped, int count) {
    List<Load> taken = new ArrayList<>();
    Map<String, Double> total = new TreeMap<>();
    long start = 0;
    for (Load load : tripLoads()) {
      int share =
          (int)
              Math.max(
                  0,
                  Math.min(start + load.trips(), (long) skipped + count)
                      - Math.max(start, skipped));
      start += load.trips();
      if (share > 0) {
        taken.add(new Load(share, load.cargo()));
        load.cargo()
            .forEach(
                (commodity, quantity) -> total.merge(commodity, share * quantity, Double::sum));
      }
    }
    return count == trips
        ? this
        : new Movement(
            scenario, from, to, vehicle, count, total, loads.isEmpty() ? List.of() : taken);
  }
}
