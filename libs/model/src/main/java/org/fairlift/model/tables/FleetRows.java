package org.fairlift.model.tables;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fairlift.model.situation.Asset;

/** The rows of the table {@code fleet}, to and from the single vehicles that they stand for. */
public final class FleetRows {
  private static final Pattern NUMBERED = Pattern.compile("(?s)(.+)-([1-9]\\d{0,8})");

  private FleetRows() {}

  /** One asset, or with a count so many, named {@code id-1}, {@code id-2} and so on. */
  public static List<Asset> assets(Row row) {
    String base = row.text("base");
    Asset asset =
        new Asset(
            row.text("id"),
            row.text("vehicle"),
            base,
            row.has("at") ? row.text("at") : base,
            (Instant) row.cells().get("readyTime"),
            row.flag("outOfService"),
            row.number("flownKm", 0));
    return row.has("count")
        ? IntStream.rangeClosed(1, (int) row.number("count"))
            .mapToObj(number -> numbered(asset, asset.id(), number))
            .toList()
        : List.of(asset);
  }

  /** Rows that give these assets, with a count for those that are alike and numbered from 1. */
  public static List<Row> of(List<Asset> assets) {
    Set<Asset> all = new HashSet<>(assets);
    Set<String> ids = new HashSet<>(assets.stream().map(Asset::id).toList());
    Set<Asset> counted = new HashSet<>();
    Map<Asset, Row> firsts = new HashMap<>();
    for (Asset asset : assets) {
      String stem = asset.id().replaceFirst("-1\\z", "");
      if (!stem.isBlank() && !ids.contains(stem)) {
        int count = 0;
        while (all.contains(numbered(asset, stem, count + 1))) {
          counted.add(numbered(asset, stem, ++count));
        }
        firsts.put(asset, row(asset).with("id", stem).with("count", (double) count));
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Asset asset : assets) {
      if (firsts.containsKey(asset) || !counted.contains(asset)) {
        rows.add(firsts.getOrDefault(asset, row(asset)));
      }
    }
    return rows;
  }

  /** The error of more assets than the limit. */
  public static List<Problem> tooMany(Collection<Row> rows) {
    long assets = rows.stream().mapToLong(row -> (long) row.number("count", 1)).sum();
    String cause =
        "has %s vehicles, and the limit is %s"
            .formatted(Limits.figure(assets), Limits.figure(Limits.ASSETS));
    return assets > Limits.ASSETS
        ? List.of(Problem.of(Place.of(Table.FLEET.id()), cause))
        : List.of();
  }

  /** Why a row gives an asset the same id as another row does, by the id of each such row. */
  static Map<String, String> collisions(Collection<Row> rows) {
    Map<String, Double> counts = new HashMap<>();
    rows.forEach(row -> counts.put(row.text("id"), row.number("count", 0)));
    Map<String, String> causes = new HashMap<>();
    for (Row row : rows) {
      Matcher id = NUMBERED.matcher(row.text("id"));
      if (!row.has("count")
          && id.matches()
          && Integer.parseInt(id.group(2)) <= counts.getOrDefault(id.group(1), 0.0)) {
        causes.put(
            id.group(),
            "is also one of the vehicles that the row %s counts"
                .formatted(Problem.show(id.group(1))));
        causes.putIfAbsent(
            id.group(1),
            "counts a vehicle %s, which is also the id of a row"
                .formatted(Problem.show(id.group())));
      }
    }
    return causes;
  }

  private static Asset numbered(Asset like, String stem, int number) {
    return new Asset(
        stem + "-" + number,
        like.vehicle(),
        like.base(),
        like.at(),
        like.readyTime(),
        like.outOfService(),
        like.flownKm());
  }

  private static Row row(Asset asset) {
    Map<String, Object> cells =
        new HashMap<>(Map.of("id", asset.id(), "vehicle", asset.vehicle(), "base", asset.base()));
    if (!asset.at().equals(asset.base())) {
      cells.put("at", asset.at());
    }
    if (asset.readyTime() != null) {
      cells.put("readyTime", asset.readyTime());
    }
    if (asset.outOfService()) {
      cells.put("outOfService", true);
    }
    if (asset.flownKm() > 0) {
      cells.put("flownKm", asset.flownKm());
    }
    return new Row(Table.FLEET, cells);
  }
}
