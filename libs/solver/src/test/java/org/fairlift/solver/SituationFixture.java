package org.fairlift.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.model.situation.SituationBuilder.ALL;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.control.Deadline;

/** Builds small situations in few words. Centres and commodities appear as they are named. */
public final class SituationFixture {
  public static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final SituationBuilder builder = Situation.builder();
  private final Set<String> centres = new HashSet<>();
  private final Set<String> commodities = new HashSet<>();

  /** 100 kg and a tenth of a cubic metre a unit, unless it was described before. */
  private void know(String centre, String commodity) {
    if (commodities.add(commodity)) {
      builder.commodity(Commodity.bulk(commodity, 100, 0.1));
    }
    know(centre);
  }

  private void know(String centre) {
    if (centres.add(centre)) {
      builder.centre(Centre.named(centre));
    }
  }

  public SituationFixture commodity(String id, double kg, double m3, boolean wholeUnits) {
    commodities.add(id);
    builder.commodity(new Commodity(id, id, "", kg, m3, wholeUnits));
    return this;
  }

  public SituationFixture hub(String id) {
    centres.add(id);
    builder.centre(new Centre(id, id, null, true, false));
    return this;
  }

  public SituationFixture stock(String centre, String commodity, double quantity) {
    know(centre, commodity);
    builder.stock(centre, commodity, quantity);
    return this;
  }

  public SituationFixture need(String centre, String commodity, double quantity) {
    know(centre, commodity);
    builder.demand(ALL, centre, commodity, quantity);
    return this;
  }

  /** The road is called {@code from-to}. */
  public SituationFixture road(String from, String to, double km) {
    know(from);
    know(to);
    builder.road(new Road(from + "-" + to, from, to, km, NO_LIMIT, false));
    return this;
  }

  public SituationFixture flight(String from, String to, double km) {
    know(from);
    know(to);
    builder.airDistance(from, to, km);
    return this;
  }

  public SituationFixture trucks() {
    return trucks(NO_LIMIT);
  }

  /** 1,000 kg and 10 m3 at 50 km/h, with an hour of handling, for 10 an hour. */
  public SituationFixture trucks(double trips) {
    builder.vehicle(
        new Vehicle("truck", Vehicle.Mode.ROAD, 1000, 10, 50, 1, trips, NO_LIMIT, NO_LIMIT, 10));
    return this;
  }

  /** 500 kg and 5 m3 at 100 km/h, with an hour of handling, for 100 an hour. */
  public SituationFixture helicopters() {
    builder.vehicle(
        new Vehicle(
            "helicopter", Vehicle.Mode.AIR, 500, 5, 100, 1, NO_LIMIT, NO_LIMIT, NO_LIMIT, 100));
    return this;
  }

  public SituationFixture with(Consumer<SituationBuilder> more) {
    more.accept(builder);
    return this;
  }

  public Situation situation() {
    return builder.build();
  }

  ReplanningRun operation(Settings settings) {
    return new ReplanningRun(builder, settings);
  }

  /** The front, which must pass the checker. */
  public Front plan(Settings settings) {
    Situation situation = situation();
    Front front = Planner.plan(situation, settings, Deadline.none(), Planner.Progress.NONE);
    assertThat(PlanChecker.faultsOf(situation, front)).isEmpty();
    return front;
  }

  public Plan fairest(Method method) {
    return plan(Settings.DEFAULT.withMethod(method).withLevels(1)).plans().get(0);
  }

  public static List<String> describe(Plan plan) {
    return plan.movements().stream()
        .map(
            move ->
                "%s: %s > %s, %d %s with %s"
                    .formatted(
                        move.scenario(),
                        move.from(),
                        move.to(),
                        move.trips(),
                        move.vehicle(),
                        move.cargo().entrySet().stream()
                            .map(item -> Amounts.of(item.getValue(), 4) + " " + item.getKey())
                            .collect(Collectors.joining(" and "))))
        .toList();
  }

  public static String notice(List<Notice> notices, String code) {
    return notices.stream()
        .filter(notice -> notice.code().equals(code))
        .map(Notice::message)
        .collect(Collectors.joining("\n"));
  }
}
