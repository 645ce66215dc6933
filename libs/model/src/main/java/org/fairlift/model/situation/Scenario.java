package org.fairlift.model.situation;

/** One way that demand or the roads may turn out. */
public record Scenario(String id, double probability) {
  /** The only scenario of a situation that lists none. */
  public static final Scenario BASE = new Scenario("base", 1);
}
