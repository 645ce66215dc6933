package org.fairlift.solver.rebalancing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.plan.Precedent;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.situation.RoadCondition;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.rebalancing.StockMoves.CentreCommodity;
import org.fairlift.solver.steady.NeedChange;

/** What has changed in a situation since its precedent, besides its dispatches. */
public final class SituationChanges {
  private final Situation earlier;
  private final Situation now;
  private final StockMoves moves;

  SituationChanges(Precedent precedent, Situation now, StockMoves moves) {
    this.earlier = precedent.earlier();
    this.now = now;
    this.moves = moves;
  }

  /**
   * The centres whose need has changed: those that need more, hold less, count for more or have
   * come within reach, and those that have more to give.
   */
  public static List<NeedChange> needChanges(Precedent precedent, Situation now) {
    return new SituationChanges(precedent, now, new StockMoves(precedent, now)).needChanges();
  }

  private List<NeedChange> needChanges() {
    Predicate<CentreCommodity> takesAnew = item -> false;
    Predicate<CentreCommodity> givesAnew = item -> false;
    if (mayCarryMore()) {
      Network was = new Network(earlier, Fairness.EVEN);
      Network is = new Network(now, Fairness.EVEN);
      takesAnew = item -> comesWithinReach(item, was, is, room -> room.taking().limit() > 0);
      givesAnew = item -> comesWithinReach(item, was, is, room -> room.giving().limit() > 0);
    }
    List<NeedChange> needChanges = new ArrayList<>();
    for (CentreCommodity item : StockMoves.items(now)) {
      Holding is = item.in(now).orElseThrow();
      boolean countsForMore =
          item.in(earlier).filter(was -> is.priority() > was.priority()).isPresent();
      double wanted =
          countsForMore || takesAnew.test(item)
              ? is.highestDemand()
              : riseInNeed(item, is) - moves.unexplained(item);
      double offered =
          givesAnew.test(item)
              ? is.stock()
              : moves.unexplained(item) - moves.shifted(item) + moves.released(item);
      if (is.highestDemand() > 0 && wanted > Tolerance.SLACK * is.highestDemand()) {
        needChanges.add(new NeedChange(item.centre(), item.commodity(), wanted));
      } else if (offered > 0) {
        needChanges.add(new NeedChange(item.centre(), item.commodity(), -offered));
      }
    }
    return needChanges;
  }

  /** Whether nothing has happened that could make another trip worth its while. */
  boolean callsForNoTrips() {
    return !mayCarryMore() && StockMoves.items(now).stream().allMatch(this::isAsExpected);
  }

  private boolean isAsExpected(CentreCommodity item) {
    Holding is = item.in(now).orElseThrow();
    // What was handed out lowers stock and need alike.
    double unexplained = moves.unexplained(item);
    return unexplained <= 0
        && riseInNeed(item, is) - unexplained <= Tolerance.SLACK * is.highestDemand()
        && moves.released(item) == 0
        && item.in(earlier).stream().allMatch(was -> was.priority() == is.priority());
  }

  private double riseInNeed(CentreCommodity item, Holding is) {
    return item.in(earlier)
        .map(
            was ->
                DoubleStream.of(
                        is.lowestDemand() - was.lowestDemand(),
                        is.expectedDemand() - was.expectedDemand(),
                        is.highestDemand() - was.highestDemand())
                    .max()
                    .orElseThrow())
        .orElse(is.highestDemand());
  }

  private static boolean comesWithinReach(
      CentreCommodity item, Network was, Network is, Predicate<Leeway> moves) {
    return item.in(was.situation()).isPresent()
        && !moves.test(leeway(item, was))
        && moves.test(leeway(item, is));
  }

  private static Leeway leeway(CentreCommodity item, Network network) {
    return network.leeway(
        network.situation().centreIndex(item.centre()),
        network.situation().commodityIndex(item.commodity()));
  }

  /** Whether transport has changed in any way but for a fleet used up and roads got worse. */
  private boolean mayCarryMore() {
    boolean sameMap =
        earlier.centres().equals(now.centres())
            && earlier.commodities().equals(now.commodities())
            && earlier.roads().equals(now.roads())
            && earlier.roadScenarios().equals(now.roadScenarios())
            && earlier.vehicles().size() == now.vehicles().size();
    return !sameMap
        || IntStream.range(0, now.vehicles().size()).anyMatch(this::fleetDiffers)
        || IntStream.range(0, now.roadScenarios().size()).anyMatch(this::anyRoadIsBetter)
        || IntStream.range(0, now.centres().size()).anyMatch(this::anyFlightIsShorter);
  }

  private boolean fleetDiffers(int vehicle) {
    Vehicle was = earlier.vehicles().get(vehicle);
    Vehicle is = now.vehicles().get(vehicle);
    return !is.id().equals(was.id())
        || is.mode() != was.mode()
        || is.trips() > was.trips()
        || is.hours() > was.hours()
        || is.rangeKm() > was.rangeKm()
        || is.speedKmh() > was.speedKmh()
        || is.handlingHours() < was.handlingHours()
        || is.payloadKg() != was.payloadKg()
        || is.volumeM3() > was.volumeM3();
  }

  private boolean anyRoadIsBetter(int scenario) {
    for (int road = 0; road < now.roads().size(); road++) {
      RoadCondition was = earlier.condition(scenario, road);
      RoadCondition is = now.condition(scenario, road);
      if (is.availability() > was.availability() || is.maxPayloadKg() > was.maxPayloadKg()) {
        return true;
      }
    }
    return false;
  }

  private boolean anyFlightIsShorter(int from) {
    return IntStream.range(0, from).anyMatch(to -> now.airKm(from, to) < earlier.airKm(from, to));
  }
}
