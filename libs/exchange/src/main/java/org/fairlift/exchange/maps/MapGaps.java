package org.fairlift.exchange.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fairlift.exchange.results.Run;
import org.fairlift.exchange.results.TripSchedule;
import org.fairlift.model.routing.Waypoint;
import org.fairlift.model.situation.Centre;

/** Says what a map cannot show for want of coordinates. */
public final class MapGaps {
  private static final int MOST_NAMED = 5;

  private MapGaps() {}

  /** A sentence for each kind of gap; none where the map is whole. */
  public static List<String> of(TripSchedule schedule) {
    List<String> gaps = new ArrayList<>();
    List<Centre> centres = schedule.situation().centres();
    List<String> unplaced =
        centres.stream().filter(centre -> centre.position() == null).map(Centre::name).toList();
    if (!unplaced.isEmpty()) {
      gaps.add(
          "Centres without lat and lon are not drawn (%s of %s): %s."
              .formatted(unplaced.size(), centres.size(), some(unplaced)));
    }
    List<Run> drawn = schedule.runs().stream().filter(MapGaps::isDrawn).toList();
    if (drawn.size() < schedule.runs().size()) {
      gaps.add(
          "Nor are the movements from or to them (%s of %s)."
              .formatted(schedule.runs().size() - drawn.size(), schedule.runs().size()));
    }
    List<String> skipped = drawn.stream().flatMap(r -> unplaced(r).stream()).distinct().toList();
    if (!skipped.isEmpty()) {
      gaps.add("Routes are drawn straight past places without lat and lon: " + some(skipped) + ".");
    }
    return gaps;
  }

  static boolean isDrawn(Run run) {
    return run.from().position() != null && run.to().position() != null;
  }

  /** Empty where the whole route is drawn. */
  static String noteOn(Run run) {
    List<String> unplaced = unplaced(run);
    if (unplaced.isEmpty()) {
      return "";
    }
    return (isDrawn(run) ? "Drawn in part" : "Not drawn")
        + ": no lat and lon for "
        + some(unplaced)
        + ".";
  }

  private static List<String> unplaced(Run run) {
    return run.route().waypoints().stream()
        .filter(waypoint -> waypoint.position() == null)
        .map(Waypoint::name)
        .toList();
  }

  private static String some(List<String> names) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
