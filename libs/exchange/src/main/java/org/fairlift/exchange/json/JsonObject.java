package org.fairlift.exchange.json;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.fairlift.exchange.notation.FormatVersion;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;

/**
 * An object of a JSON text, with every member that it was written with, repeats included. A value
 * is a {@code String}, {@code Double}, {@code Boolean}, {@code List}, object or {@link Null}.
 */
record JsonObject(int line, List<Map.Entry<String, Object>> members) {
  private static final Pattern WORD_BREAK = Pattern.compile("_([a-z])");

  /** JSON's {@code null}. */
  enum Null {
    NULL;

    @Override
    public String toString() {
      return "null";
    }
  }

  Place place(String table, int row) {
    return new Place(table, row, "line " + line);
  }

  /**
   * The values by name. As in protobuf's JSON mapping, null stands for a value that is left out,
   * and a known name may be written as in the schema: {@code weight_kg} for {@code weightKg}.
   */
  Map<String, Object> values(Place place, Collection<String> known, Consumer<Problem> problems) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Map.Entry<String, Object> member : members) {
      String name = knownName(member.getKey(), known);
      if (values.putIfAbsent(name, member.getValue()) != null) {
        problems.accept(Problem.of(place, name, "is given twice"));
      }
    }
    values.values().removeIf(Null.class::isInstance);
    return values;
  }

  /**
   * The same without its format version.
   *
   * @throws BadInputException where that is unknown, as no other error would then mean anything
   */
  JsonObject ofKnownFormat(String subject) {
    List<Problem> problems = new ArrayList<>();
    List<Map.Entry<String, Object>> others = new ArrayList<>();
    for (Map.Entry<String, Object> member : members) {
      if (!knownName(member.getKey(), List.of(FormatVersion.NAME)).equals(FormatVersion.NAME)) {
        others.add(member);
      } else if (!(member.getValue() instanceof Null)) {
        FormatVersion.check(JsonText.unquoteNumber(member.getValue()), problems::add);
      }
    }
    BadInputException.refuseIfAny(subject, problems);
    return new JsonObject(line, others);
  }

  private static String knownName(String name, Collection<String> known) {
    if (name.indexOf('_') < 0) {
      return name;
    }
    String camel = WORD_BREAK.matcher(name).replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
    return known.contains(camel) ? camel : name;
  }

  @Override
  public String toString() {
    return "an object";
  }
}
