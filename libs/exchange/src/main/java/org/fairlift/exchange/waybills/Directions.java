package org.fairlift.exchange.waybills;

import static org.fairlift.exchange.waybills.Print.name;
import static org.fairlift.exchange.waybills.Print.number;

import java.util.List;
import java.util.stream.IntStream;
import org.fairlift.model.routing.Route;

/** A route in words, as HTML. The longer it is, the less is said of each road. */
final class Directions {
  /** In ems: about a fifth of a page in the smallest type. */
  private static final double ROOM = 1200;

  private Directions() {}

  static String of(Route route) {
    String length =
        "<b>%s km, about %s h one way.</b> "
            .formatted(number(route.km(), 1), number(route.travelHours(), 1));
    return length + (route.roads().isEmpty() ? "Direct flight." : roads(route) + ".");
  }

  private static String roads(Route route) {
    List<String> ids = route.roads().stream().map(road -> name(road.id())).toList();
    List<String> legs =
        IntStream.range(0, ids.size())
            .mapToObj(
                i ->
                    "%s to %s (%s&nbsp;km)"
                        .formatted(
                            ids.get(i),
                            name(route.waypoints().get(i + 1).name()),
                            number(route.roads().get(i).km(), 1)))
            .toList();
    String text = String.join(" → ", legs);
    if (PageFit.width(text) > ROOM) {
      text = String.join(" → ", ids);
    }
    for (int kept = ids.size() / 2 - 1;
        kept > 0 && PageFit.width(text) > ROOM;
        kept = kept * 9 / 10) {
      text =
          "%s → <b>%s more roads, not listed</b> → %s"
              .formatted(
                  String.join(" → ", ids.subList(0, kept)),
                  ids.size() - 2 * kept,
                  String.join(" → ", ids.subList(ids.size() - kept, ids.size())));
    }
    return "By " + text;
  }
}
