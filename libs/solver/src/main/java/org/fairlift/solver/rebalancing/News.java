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
import org.fairlift.solver.rebalancing.StockMoves.Store;
import org.fairlift.solver.steady.Claim;

/** What has happened since a precedent, besides its dispatches. */
public final class News {
  private final Situation earlier;
  private final Situation now;
  private final StockMoves moves;

  News(Precedent precedent, Situation now, StockMoves moves) {
    this.earlier = precedent.earlier();
    this.now = now;
    this.moves = moves;
  }

  /**
   * The centres that the news is about: those that need more, hold less, count for more or have
   * come within reach, and those that have more to give.
   */
  public static List<Claim> claims(Precedent precedent, Situation now) {
    return new News(precedent, now, new StockMoves(precedent, now)).claims();
  }

  private List<Claim> claims() {
    Predicate<Store> takesAnew = store -> false;
    Predicate<Store> givesAnew = store -> false;
    if (mayCarryMore()) {
      Network was = new Network(earlier, Fairness.EVEN);
      Network is = new Network(now, Fairness.EVEN);
      takesAnew = store -> comesWithinReach(store, was, is, room -> room.taking().limit() > 0);
      givesAnew = store -> comesWithinReach(store, was, is, room -> room.giving().limit() > 0);
    }
    List<Claim> claims = new ArrayList<>();
    for (Store store : StockMoves.stores(now)) {
      Holding is = store.in(now).orElseThrow();
      boolean countsForMore =
          store.in(earlier).filter(was -> is.priority() > was.priority()).isPresent();
      double wanted =
          countsForMore || takesAnew.test(store)
              ? is.highestDemand()
              : riseInNeed(store, is) - moves.surprise(store);
      double offered =
          givesAnew.test(store)
              ? is.stock()
              : moves.surprise(store) - moves.shifted(store) + moves.released(store);
      if (is.highestDemand() > 0 && wanted > Tolerance.SLACK * is.highestDemand()) {
        claims.add(new Claim(store.centre(), store.commodity(), wanted));
      } else if (offered > 0) {
        claims.add(new Claim(store.centre(), store.commodity(), -offered));
      }
    }
    return claims;
  }

  /** Whether nothing has happened that could make another trip worth its while. */
  boolean isQuiet() {
    return !mayCarryMore() && StockMoves.stores(now).stream().allMatch(this::isAsExpected);
  }

  private boolean isAsExpected(Store store) {
    Holding is = store.in(now).orElseThrow();
    // What was handed out lowers stock and need alike.
    double surprise = moves.surprise(store);
    return surprise <= 0
        && riseInNeed(store, is) - surprise <= Tolerance.SLACK * is.highestDemand()
        && moves.released(store) == 0
        && store.in(earlier).stream().allMatch(was -> was.priority() == is.priority());
  }

  private double riseInNeed(Store store, Holding is) {
    return store
        .in(earlier)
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
      Store store, Network was, Network is, Predicate<Leeway> moves) {
    return store.in(was.situation()).isPresent()
        && !moves.test(leeway(store, was))
        && moves.test(leeway(store, is));
  }

  private static Leeway leeway(Store store, Network network) {
    return network.leeway(
        network.situation().centreIndex(store.centre()),
        network.situation().commodityIndex(store.commodity()));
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
