package org.fairlift.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Ladder;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Precedent;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.plan.Shipment;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.control.Deadline;
import org.jspecify.annotations.Nullable;

/** Re-plans a situation after each report, as the services do, and checks every front. */
final class ReplanningRun implements Planner.Progress {
  private final SituationBuilder builder;
  private final Settings settings;
  private Situation situation;
  private List<Level> aims = List.of();
  private Front front;

  ReplanningRun(SituationBuilder builder, Settings settings) {
    this.builder = builder;
    this.settings = settings;
    situation = builder.build();
    front = plan(null, this);
  }

  @Override
  public void update(Front soFar, int levelsDone, int levels) {}

  @Override
  public void settled(Ladder ladder) {
    aims = ladder.levels();
  }

  Situation situation() {
    return situation;
  }

  Front front() {
    return front;
  }

  Front cold() {
    return plan(null, Planner.Progress.NONE);
  }

  /** The plan that those who follow the level see. */
  Plan level(int number) {
    return new Precedent(situation, front, List.of()).planFor(number).orElseThrow();
  }

  ReplanningRun report(Consumer<SituationBuilder> report) {
    report.accept(builder);
    return replan(List.of());
  }

  /** The cargo becomes its receivers' stock and reserve, and the trips leave the fleet. */
  ReplanningRun dispatch(List<Movement> departed) {
    for (int c = 0; c < situation.centres().size(); c++) {
      for (int k = 0; k < situation.commodities().size(); k++) {
        settleStock(c, k, departed);
      }
    }
    for (Vehicle type : situation.vehicles()) {
      int used =
          departed.stream()
              .filter(gone -> gone.vehicle().equals(type.id()))
              .mapToInt(Movement::trips)
              .sum();
      builder.vehicle(
          new Vehicle(
              type.id(),
              type.mode(),
              type.payloadKg(),
              type.volumeM3(),
              type.speedKmh(),
              type.handlingHours(),
              type.trips() - used,
              type.hours(),
              type.rangeKm(),
              type.costPerHour()));
    }
    return replan(departed);
  }

  /** One dispatch for each trip of the level in the first road scenario, to two decimals. */
  List<Movement> waybills(int level) {
    List<Movement> waybills = new ArrayList<>();
    for (Movement move : level(level).movements()) {
      for (Load load : move.tripLoads()) {
        Map<String, Double> cargo = new TreeMap<>(load.cargo());
        cargo.replaceAll((commodity, quantity) -> Math.round(100 * quantity) / 100.0);
        boolean followed = move.scenario().equals(situation.roadScenarios().get(0).id());
        for (int trip = 0; followed && trip < load.trips(); trip++) {
          waybills.add(
              new Movement("", move.from(), move.to(), move.vehicle(), 1, cargo, List.of()));
        }
      }
    }
    return waybills;
  }

  static double delivered(Plan plan, String centre) {
    return plan.shipments().stream()
        .filter(each -> each.centre().equals(centre))
        .mapToDouble(Shipment::net)
        .sum();
  }

  private void settleStock(int c, int k, List<Movement> departed) {
    String centre = situation.centres().get(c).id();
    String commodity = situation.commodities().get(k).id();
    Holding holding = situation.holding(c, k);
    double here = holding.stock();
    double coming = 0;
    for (Movement gone : departed) {
      double quantity = gone.cargo().getOrDefault(commodity, 0.0);
      here -= gone.from().equals(centre) ? quantity : 0;
      coming += gone.to().equals(centre) ? quantity : 0;
    }
    builder.stock(centre, commodity, Math.max(0, here + coming));
    if (coming > 0) {
      builder.reserve(centre, commodity, Math.max(0, Math.min(here, holding.reserve()) + coming));
    }
  }

  private ReplanningRun replan(List<Movement> departed) {
    Precedent precedent = new Precedent(situation, front, departed, aims);
    situation = builder.build();
    front = plan(precedent, this);
    return this;
  }

  private Front plan(@Nullable Precedent precedent, Planner.Progress progress) {
    Front next = Planner.replan(situation, settings, precedent, Deadline.none(), progress, 2);
    assertThat(PlanChecker.faultsOf(situation, next)).isEmpty();
    return next;
  }
}
