package org.fairlift.exchange.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.fairlift.exchange.roads.LineIntersections.Near;
import org.fairlift.exchange.roads.LineIntersections.Node;
import org.fairlift.exchange.roads.RoadLine.Trait;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Position;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;

/** Chooses where each centre joins the lines of one mode. */
final class CentreJoins {
  /** Lines that meet no others and are shorter than this together lead nowhere. */
  static final double STUB_KM = 5;

  /** A joining road that is longer is reported. */
  private static final double LONG_KM = 1;

  record Join(String centre, Position at, Near near) {}

  private final List<RoadLine> lines;
  private final LineIntersections intersections;
  private final boolean[] stub;

  CentreJoins(List<RoadLine> lines, LineIntersections intersections) {
    this.lines = lines;
    this.intersections = intersections;
    Groups<Integer> networks = new Groups<>();
    Map<Node, Integer> firstLine = new HashMap<>();
    for (int l = 0; l < lines.size(); l++) {
      for (Node node : intersections.cuts(l).values()) {
        Integer first = firstLine.putIfAbsent(node.root(), l);
        networks.unite(l, first == null ? l : first);
      }
    }
    double[] km = new double[lines.size()];
    double longest = 0;
    for (int l = 0; l < lines.size(); l++) {
      km[networks.of(l)] += lines.get(l).km();
      longest = Math.max(longest, km[networks.of(l)]);
    }
    stub = new boolean[lines.size()];
    for (int l = 0; l < lines.size(); l++) {
      stub[l] = km[networks.of(l)] < Math.min(STUB_KM, longest);
    }
  }

  /** In the order of the centres' ids. */
  List<Join> choose(double joinKm, DraftRows rows, Consumer<Notice> notices) {
    String mode = lines.get(0).mode();
    List<Join> joins = new ArrayList<>();
    for (Row centre :
        rows.rows(Table.CENTRES).stream().sorted(Comparator.comparing(Row::key)).toList()) {
      String id = centre.text("id");
      String why = "has no lat and lon";
      if (centre.has("lat") && centre.has("lon")) {
        Position at = new Position(centre.number("lat"), centre.number("lon"));
        Optional<Near> near = near(at, joinKm);
        if (near.isPresent()) {
          joins.add(new Join(id, at, near.get()));
          continue;
        }
        why = "is more than %s km from every line (--join-km)".formatted(Amounts.of(joinKm));
      }
      if (mode.equals("road")) {
        notices.accept(
            new Notice(
                "off-road",
                "%s %s, so it is joined to no road of the map.".formatted(Problem.show(id), why)));
      }
    }
    Groups<String> listed = new Groups<>();
    rows.rows(Table.ROADS).stream()
        .filter(road -> road.cells().getOrDefault("mode", "road").equals(mode))
        .forEach(road -> listed.unite(road.text("from"), road.text("to")));
    Set<String> reached = new HashSet<>();
    for (Join join :
        joins.stream().sorted(Comparator.comparingDouble(join -> join.near().km())).toList()) {
      boolean hasOwnWay = !reached.add(listed.of(join.centre()));
      if (join.near().km() > LONG_KM) {
        String start =
            "%s is %s km from the map's nearest %s link"
                .formatted(
                    Problem.show(join.centre()),
                    Amounts.of(Math.rint(join.near().km() * 10) / 10),
                    mode);
        if (hasOwnWay) {
          joins.remove(join);
          notices.accept(
              new Notice("off-road", start + ", so it is joined by its own roads alone."));
        } else {
          notices.accept(
              new Notice(
                  "long-join",
                  start
                      + ", and is joined to it by a straight one that is made up. Check that there is a way."));
        }
      }
    }
    return joins;
  }

  private Optional<Near> near(Position at, double joinKm) {
    IntPredicate stopping = line -> !lines.get(line).traits().contains(Trait.NO_STOPPING);
    Optional<Near> nearest = intersections.near(at, joinKm, stopping);
    if (nearest.isEmpty()) {
      // The end of a motorway or a ferry is a place to stop, though its middle is not.
      return intersections
          .near(at, joinKm, line -> true)
          .map(near -> intersections.nearerEnd(near, at))
          .filter(end -> end.km() <= joinKm);
    }
    // Farther than this, the gap may be a river or the sea.
    double reach = Math.min(joinKm, nearest.get().km() + LONG_KM);
    return stub[nearest.get().line()]
        ? intersections.near(at, reach, stopping.and(line -> !stub[line])).or(() -> nearest)
        : nearest;
  }
}
