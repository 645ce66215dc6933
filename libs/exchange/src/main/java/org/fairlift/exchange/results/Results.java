package org.fairlift.exchange.results;

import java.util.Comparator;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.situation.Situation;
import org.jspecify.annotations.Nullable;

/** A front that has passed the checker, with its situation: what every output is made from. */
public final class Results {
  private final Situation situation;
  private final Front front;
  private final String edition;
  private final Routes routes;

  private Results(Situation situation, Front front, String edition) {
    this.situation = situation;
    this.front = front;
    this.edition = edition;
    routes = new Routes(situation);
  }

  public static Results of(Situation situation, Front front) {
    return new Results(situation, front, "");
  }

  /** Keeps the revision of a live front, and whether it is final. */
  public static Results of(Situation situation, org.fairlift.v1.Front front) {
    String edition =
        front.getRevision() == 0
            ? ""
            : "Revision " + front.getRevision() + (front.getComplete() ? "" : ", not yet final");
    return new Results(situation, FrontMessages.fromMessage(front), edition);
  }

  public Situation situation() {
    return situation;
  }

  public Front front() {
    return front;
  }

  /** Such as {@code Revision 3, not yet final}; empty unless the front is a live one. */
  public String edition() {
    return edition;
  }

  /** Whether the front is that of a running operation, which numbers waybills as it issues them. */
  public boolean isLive() {
    return !edition.isEmpty();
  }

  /**
   * The trips of one level in one road scenario. The front must have a plan.
   *
   * @param level null for the fairest; where the front lacks it, the nearest stands in, and {@link
   *     TripSchedule#standIn} says so
   * @param roadScenario one of the situation's, or null for the likeliest
   */
  public TripSchedule schedule(@Nullable Integer level, @Nullable String roadScenario) {
    long wanted = level == null ? 1 : level;
    Plan plan =
        front.plans().stream()
            .min(Comparator.comparingLong(p -> Math.abs(p.level() - wanted)))
            .orElseThrow();
    Scenario scenario =
        situation.roadScenarios().stream()
            .filter(s -> roadScenario == null || s.id().equals(roadScenario))
            .max(Comparator.comparingDouble(Scenario::probability))
            .orElseThrow();
    String standIn =
        level == null || level == plan.level()
            ? ""
            : "Level %s was asked for, but the front has none. This is level %s, the nearest."
                .formatted(level, plan.level());
    return TripSchedule.of(this, plan, scenario, standIn);
  }

  Routes routes() {
    return routes;
  }
}
