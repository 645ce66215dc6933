package org.fairlift.model.advice;

/** Why need is left unmet. */
public enum Cause {
  /** Even if transport were no object, a fair share of the stock would not cover it. */
  NO_STOCK("no-stock", "no stock"),
  /** The stock exists, but in some road scenario no route joins it to the centre. */
  NO_WAY_IN("no-way-in", "no way in"),
  /** Stock and routes exist, but the vehicles have no trips or hours left. */
  NO_FLEET("no-fleet", "no fleet"),
  /** It could be met, at a higher cost. */
  LEVEL("level", "the chosen level");

  private final String id;
  private final String words;

  Cause(String id, String words) {
    this.id = id;
    this.words = words;
  }

  /** The name in messages. */
  public String id() {
    return id;
  }

  public String words() {
    return words;
  }
}
