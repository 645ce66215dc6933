package org.fairlift.model.advice;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.fairlift.model.coverage.Coverage;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.situation.Situation;

/**
 * The summary figures of one plan, by which advice compares it with another.
 *
 * @param needMet as {@link Coverage#overall}; 1 where nothing is needed
 * @param focusNeedMet the same within a {@link Focus}
 * @param trips by vehicle type, averaged over the road scenarios
 */
public record Achievement(
    int level,
    double shortfall,
    double needMet,
    double focusNeedMet,
    double hours,
    double cost,
    Map<String, Double> trips) {

  static Achievement of(Situation situation, Plan plan, Focus focus) {
    Map<String, Double> trips = new TreeMap<>();
    situation.vehicles().forEach(vehicle -> trips.put(vehicle.id(), 0.0));
    for (Movement movement : plan.movements()) {
      Scenario scenario =
          situation.roadScenarios().get(situation.roadScenarioIndex(movement.scenario()));
      trips.merge(movement.vehicle(), movement.trips() * scenario.probability(), Double::sum);
    }
    return new Achievement(
        plan.level(),
        plan.shortfall(),
        Focus.ALL.needMet(situation, plan).orElse(1),
        focus.needMet(situation, plan).orElse(1),
        plan.hours(),
        plan.cost(),
        Collections.unmodifiableMap(trips));
  }
}
