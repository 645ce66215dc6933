package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;
import static org.fairlift.model.reports.FixedTour.dropOf;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.model.routing.Route;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;

/**
 * The way of a tour's waybill by the roads that are open now, for its next edition. The legs behind
 * its asset stay as they were, and a call whose waybills are all void is left out.
 *
 * @param drop with its calls, and with later times where the way has become longer
 */
public record Detour(List<String> route, TourDrop drop) {
  public Detour {
    route = List.copyOf(route);
  }

  /** Absent where a leg has no open way. The waybill must be of a tour, and not void. */
  public static Optional<Detour> of(
      Observations known, Situation now, Routes routes, Departure load) {
    Waybill paper = requireNonNull(load.waybill());
    TourDrop drop = dropOf(load);
    List<Departure> all = known.postings().index().tours().waybillsOf(drop.tour());
    FixedTour tour =
        new FixedTour(
            all.stream().filter(one -> one.state() != Departure.State.CANCELLED).toList());
    int vehicle = now.vehicleIndex(paper.vehicle());
    if (vehicle < 0) {
      return Optional.empty();
    }
    Vehicle type = now.vehicles().get(vehicle);
    Set<String> served = centresOf(tour.waybills());
    Set<String> planned = centresOf(all);
    List<TourLegs.Leg> legs = TourLegs.of(known, paper);
    int behind = legs.size() - TourLegs.ahead(known, tour, load).size();
    List<String> route = new ArrayList<>();
    List<String> calls = new ArrayList<>();
    String here = paper.from();
    double hours = 0;
    for (int i = 0; i < legs.size(); i++) {
      String call = legs.get(i).to();
      if (i >= behind
          && planned.contains(call)
          && !served.contains(call)
          && !refuels(now, type, call)) {
        continue;
      }
      Optional<Route> way =
          new TourLegs.Leg(paper, here, call, List.of()).openWay(known, now, routes);
      if (i < behind) {
        route.addAll(legs.get(i).roads());
      } else if (way.isEmpty()) {
        return Optional.empty();
      } else {
        route.addAll(roadsOf(way.get()));
        hours +=
            way.get().travelHours()
                + (served.contains(here) && i > 0 ? type.handlingHours() / 2 : 0);
      }
      if (!call.equals(here)) {
        calls.add(call);
      }
      here = call;
    }
    WorkingTime time = WorkingTime.of(known, paper.vehicle());
    Instant setsOff = behind == 0 ? drop.leaveTime() : tour.furthest().orElseThrow().planned();
    double longer = hours - time.hoursBetween(setsOff, drop.arriveTime());
    // Printed times are rounded, so less than a minute is no change.
    double delay = longer < 1.0 / 60 ? 0 : longer;
    return Optional.of(
        new Detour(
            route,
            new TourDrop(
                drop.asset(),
                drop.tour(),
                drop.number(),
                calls,
                drop.startsAt(),
                drop.startTime(),
                TourLegs.approach(load)
                    .filter(leg -> !tour.hasBegun())
                    .flatMap(leg -> leg.openWay(known, now, routes))
                    .map(Detour::roadsOf)
                    .orElse(drop.approach()),
                drop.leaveTime(),
                time.moved(drop.arriveTime(), delay),
                time.moved(drop.unloadedTime(), delay),
                drop.approachCalls(),
                drop.flownKm())));
  }

  private static boolean refuels(Situation now, Vehicle type, String centre) {
    int index = now.centreIndex(centre);
    return type.mode() == Vehicle.Mode.AIR && index >= 0 && now.centres().get(index).fuel();
  }

  private static Set<String> centresOf(List<Departure> loads) {
    return loads.stream()
        .flatMap(load -> Stream.of(load.from(), load.to()))
        .collect(Collectors.toSet());
  }

  private static List<String> roadsOf(Route way) {
    return way.roads().stream().map(Road::id).toList();
  }
}
