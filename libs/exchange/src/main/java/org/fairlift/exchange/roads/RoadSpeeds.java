package org.fairlift.exchange.roads;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The highest speed of a truck on each class of road, in km/h. */
public final class RoadSpeeds {
  public static final RoadSpeeds USUAL =
      new RoadSpeeds(
          Map.ofEntries(
              Map.entry("motorway", 90.0),
              Map.entry("trunk", 80.0),
              Map.entry("primary", 65.0),
              Map.entry("secondary", 60.0),
              Map.entry("tertiary", 50.0),
              Map.entry("unclassified", 40.0),
              Map.entry("residential", 30.0),
              Map.entry("road", 30.0),
              Map.entry("service", 20.0),
              Map.entry("track", 15.0),
              Map.entry("living_street", 10.0),
              Map.entry("unpaved", 30.0),
              Map.entry("ford", 10.0),
              Map.entry("ferry", 15.0)));

  private static final Pattern ENTRY =
      Pattern.compile("\\s*(\\w+)\\s*=\\s*(\\d{1,3}(\\.\\d+)?)\\s*");

  private final Map<String, Double> kmh;

  private RoadSpeeds(Map<String, Double> kmh) {
    this.kmh = kmh;
  }

  /** The usual speeds but for those of a text such as {@code track=10,primary=50}, if it is one. */
  public static Optional<RoadSpeeds> parse(String text) {
    Map<String, Double> kmh = new HashMap<>(USUAL.kmh);
    for (String part : text.toLowerCase(Locale.ROOT).split("[,;]", -1)) {
      Matcher entry = ENTRY.matcher(part);
      double speed = entry.matches() ? Double.parseDouble(entry.group(2)) : 0;
      if (speed == 0 || kmh.put(entry.group(1), speed) == null) {
        return Optional.empty();
      }
    }
    return Optional.of(new RoadSpeeds(kmh));
  }

  /** What {@link #parse} asks of a text. */
  public static String expected() {
    return "must be speeds above 0 such as track=10,primary=50, for the classes "
        + String.join(", ", new TreeSet<>(USUAL.kmh.keySet()));
  }

  /** Infinite for a class that is not known. */
  double of(String roadClass) {
    return kmh.getOrDefault(roadClass, Double.POSITIVE_INFINITY);
  }
}
