package org.fairlift.services.plan.operations;

import jakarta.inject.Singleton;
import java.util.List;
import org.fairlift.exchange.results.Results;
import org.fairlift.exchange.results.TripSchedule;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.solves.Situations;
import org.jspecify.annotations.Nullable;

/** Finds the trips of a front that a download asks for. */
@Singleton
public class ScheduleFinder {
  private final Standings standings;
  private final Situations situations;

  ScheduleFinder(Standings standings, Situations situations) {
    this.standings = standings;
    this.situations = situations;
  }

  /** With the situation that the front was planned for, which may no longer be the newest. */
  public Results results(String operation, org.fairlift.v1.Front front) {
    if (front.getPlansCount() == 0) {
      throw Refusal.notFound("The front has no plan. Its notices say why.");
    }
    return Results.of(situations.at(operation, front.getRevision()).toSituation(), front);
  }

  /** No level is the followed one, and an empty scenario the likeliest. */
  public TripSchedule of(String operation, Results results, @Nullable Long level, String scenario) {
    if (!scenario.isEmpty() && results.situation().roadScenarioIndex(scenario) < 0) {
      throw Refusal.notFound(
              "There is no road scenario '%s'. There are %s."
                  .formatted(
                      scenario,
                      results.situation().roadScenarios().stream().map(each -> each.id()).toList()))
          .at("scenario");
    }
    List<Integer> levels = results.front().plans().stream().map(plan -> plan.level()).toList();
    long wanted = level == null ? standings.of(operation).known().following().among(levels) : level;
    return results.schedule(
        levels.stream()
            .filter(number -> number.longValue() == wanted)
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.notFound(
                            "The front has no level %d. Its levels are %s."
                                .formatted(wanted, levels))
                        .at("level")),
        scenario.isEmpty() ? null : scenario);
  }
}
