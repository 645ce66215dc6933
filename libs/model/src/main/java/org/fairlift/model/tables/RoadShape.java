package org.fairlift.model.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairlift.model.situation.Position;

/** The bends of a road between its ends, as text: {@code lon lat, lon lat}, as in WKT. */
public final class RoadShape {
  private static final Pattern POINT =
      Pattern.compile("\\s*(-?\\d{1,3}(?:\\.\\d+)?)\\s+(-?\\d{1,2}(?:\\.\\d+)?)\\s*");

  private RoadShape() {}

  /** Empty where the text is no shape. */
  public static Optional<List<Position>> read(String text) {
    List<Position> bends = new ArrayList<>();
    for (String part : text.isBlank() ? new String[0] : text.split(",", -1)) {
      Matcher point = POINT.matcher(part);
      if (!point.matches()) {
        return Optional.empty();
      }
      Position bend =
          new Position(Double.parseDouble(point.group(2)), Double.parseDouble(point.group(1)));
      if (Math.abs(bend.lat()) > 90 || Math.abs(bend.lon()) > 180) {
        return Optional.empty();
      }
      bends.add(bend);
    }
    return Optional.of(bends);
  }

  /** To about a metre. */
  public static String write(List<Position> bends) {
    return bends.stream()
        .map(bend -> String.format(Locale.ROOT, "%.5f %.5f", bend.lon(), bend.lat()))
        .collect(Collectors.joining(", "));
  }
}
