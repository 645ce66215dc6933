package org.fairlift.exchange.notation;

import java.util.Optional;
import java.util.function.Consumer;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;

/** The version of situations, reports and fronts. One that is absent is 1. */
public final class FormatVersion {
  public static final String NAME = "formatVersion";

  /** Goes up when an older reader would take a file to mean something else. */
  public static final int CURRENT = 1;

  private FormatVersion() {}

  /** Notes a version that cannot be read. */
  public static void check(Object version, Consumer<Problem> problems) {
    objection(version)
        .ifPresent(cause -> problems.accept(Problem.of(Place.TOP, NAME, version, cause)));
  }

  /** Why this version cannot be read, in words that follow its value. */
  public static Optional<String> objection(Object version) {
    double number = version instanceof Number given ? given.doubleValue() : Double.NaN;
    if (number < 1 || number % 1 != 0) {
      return Optional.of("must be a whole number from 1");
    }
    return number > CURRENT
        ? Optional.of(
            "is newer than this Fairlift reads, which is %d; use a newer Fairlift"
                .formatted(CURRENT))
        : Optional.empty();
  }
}
