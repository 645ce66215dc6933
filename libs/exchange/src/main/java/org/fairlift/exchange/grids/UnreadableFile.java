package org.fairlift.exchange.grids;

import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;

/** A file that cannot be opened as what it should be. Its message reads on from the file's name. */
public final class UnreadableFile extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String cause;

  public UnreadableFile(String cause) {
    super(cause);
    this.cause = cause;
  }

  public Problem at(String origin) {
    return Problem.of(new Place("", 0, origin), cause);
  }
}
