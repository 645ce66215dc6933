package org.fairlift.model.doubts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Position;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Problem;
import org.jspecify.annotations.Nullable;

/** Positions and lengths that do not fit the rest of the map. */
final class MapDoubts {
  /** Nearer to the middle than this, no place is an outlier. */
  private static final double NEAR_KM = 300;

  /** How many times further out than most a place must be, to stand out. */
  private static final double FAR = 8;

  /** Lengths are rounded, and centres are placed roughly. */
  private static final double SLACK_KM = 3;

  /** With no positions to go by, a road of this many km is taken to be in metres. */
  private static final double LONGEST_KM = 3000;

  private final Situation situation;
  private final Consumer<Notice> doubts;
  private final Map<String, Position> positions = new LinkedHashMap<>();

  MapDoubts(Situation situation, Consumer<Notice> doubts) {
    this.situation = situation;
    this.doubts = doubts;
    situation.centres().forEach(centre -> place(centre.id(), centre.position()));
    situation.junctions().forEach(junction -> place(junction.id(), junction.position()));
  }

  void raise() {
    outliers().forEach(positions::remove);
    situation.roads().forEach(this::doubtLength);
  }

  /** One notice for all the roads whose lengths look like metres. */
  void raiseMetres() {
    List<Road> roads = situation.roads().stream().filter(this::looksLikeMetres).toList();
    if (!roads.isEmpty()) {
      doubts.accept(
          new Notice(
              "odd-length",
              "Road %s is %s km long%s. Is the column km in metres? Hours and costs are then far too high."
                  .formatted(
                      Problem.show(roads.get(0).id()),
                      Amounts.of(roads.get(0).km(), 4),
                      roads.size() == 1
                          ? ""
                          : ", and is one of " + roads.size() + " that look far too long")));
    }
  }

  private boolean looksLikeMetres(Road road) {
    Position from = positions.get(road.from());
    Position to = positions.get(road.to());
    return road.km() > (from == null || to == null ? LONGEST_KM : 100 * (from.kmTo(to) + SLACK_KM));
  }

  private void place(String id, @Nullable Position position) {
    if (position != null) {
      positions.put(id, position);
    }
  }

  private List<String> outliers() {
    List<String> outliers = new ArrayList<>();
    if (positions.size() < 3) {
      return outliers;
    }
    Position middle =
        new Position(
            Doubts.median(positions.values().stream().map(Position::lat)),
            Doubts.median(positions.values().stream().map(Position::lon)));
    double usual = Doubts.median(positions.values().stream().map(middle::kmTo));
    double reach = Math.max(NEAR_KM, FAR * usual);
    positions.forEach(
        (id, at) -> {
          double km = middle.kmTo(at);
          if (km <= reach) {
            return;
          }
          outliers.add(id);
          String far =
              "%s lies %s km from the other places. "
                  .formatted(Problem.show(id), Amounts.of(km, 2));
          if (middle.kmTo(swapped(at)) <= reach) {
            doubts.accept(new Notice("swapped-position", far + "Its lat and lon look swapped."));
          } else {
            doubts.accept(
                new Notice("far-position", far + "Check its lat and lon, and their signs."));
          }
        });
    return outliers;
  }

  private void doubtLength(Road road) {
    Position from = positions.get(road.from());
    Position to = positions.get(road.to());
    if (from == null || to == null) {
      if (looksLikeMetres(road)) {
        doubts.accept(
            new Notice(
                "odd-length",
                "Road %s is %s km long. Is it in metres?"
                    .formatted(Problem.show(road.id()), Amounts.of(road.km(), 4))));
      }
      return;
    }
    double straight = from.kmTo(to);
    String advice = "";
    if (road.km() < 0.8 * straight - SLACK_KM) {
      double swapped = swapped(from).kmTo(swapped(to));
      advice =
          road.km() >= swapped ? "Is it in miles, or are lat and lon swapped?" : "Is it in miles?";
    } else if (looksLikeMetres(road)) {
      advice = "Is it in metres?";
    }
    if (!advice.isEmpty()) {
      doubts.accept(
          new Notice(
              "odd-length",
              "Road %s is %s km long, but its ends are %s km apart. %s"
                  .formatted(
                      Problem.show(road.id()),
                      Amounts.of(road.km(), 4),
                      Amounts.of(straight, 3),
                      advice)));
    }
  }

  private static Position swapped(Position at) {
    return new Position(/* lat= */ at.lon(), /* lon= */ at.lat());
  }
}
