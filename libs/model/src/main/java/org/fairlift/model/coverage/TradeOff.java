package org.fairlift.model.coverage;

import java.util.List;
import java.util.Optional;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Situation;

/**
 * What a person needs to choose a level of a front. Its sentences hold users' names as they were
 * given, so whoever shows one must keep it text.
 */
public final class TradeOff {
  private final Situation situation;
  private final List<Choice> levels;
  private final Choice doingNothing;

  /** The front must have been planned for this situation. */
  public TradeOff(Situation situation, Front front) {
    this.situation = situation;
    levels = front.plans().stream().map(plan -> choice(situation, plan)).toList();
    double unmoved = new Shortfall(situation, front.fairness()).unmoved();
    doingNothing = choice(situation, new Plan(0, null, unmoved, 0, 0, 0, List.of(), List.of()));
  }

  /** The fairest first. */
  public List<Choice> levels() {
    return levels;
  }

  public Choice doingNothing() {
    return doingNothing;
  }

  /**
   * What one of the {@link #levels} saves against the one before it, and who pays. It is empty for
   * the fairest, and for doing nothing.
   */
  public String stepTo(Choice level) {
    int place = levels.indexOf(level);
    return place < 1 ? "" : new StepDown(situation, levels.get(place - 1), level).describe();
  }

  /** Absent where the front has no plan. */
  public Optional<Suggestion> suggestion() {
    return levels.isEmpty()
        ? Optional.empty()
        : Optional.of(new SuggestionRule(levels, doingNothing).apply());
  }

  private static Choice choice(Situation situation, Plan plan) {
    double trips = 0;
    for (Movement movement : plan.movements()) {
      int scenario = situation.roadScenarioIndex(movement.scenario());
      trips += movement.trips() * situation.roadScenarios().get(scenario).probability();
    }
    return new Choice(plan, Coverage.after(situation, plan), trips);
  }
}
