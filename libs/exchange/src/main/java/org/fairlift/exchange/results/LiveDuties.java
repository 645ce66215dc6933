package org.fairlift.exchange.results;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Asset;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.timetable.Horizon;
import org.fairlift.model.timetable.Itinerary;
import org.fairlift.model.timetable.Stop;
import org.fairlift.model.timetable.Timetable;
import org.fairlift.model.timetable.Tour;
import org.fairlift.v1.Departure;

/**
 * Parts the work of an operation's assets into the tours that are issued and those that are not.
 */
final class LiveDuties {
  /** Room before a tour's first departure and after its last arrival, for its other work. */
  private static final int SPARE_DAYS = 7;

  private final Situation situation;
  private final Routes routes;
  private final String scenario;
  private final PrintedLegs printed;
  private final Horizon horizon;
  private final Map<String, List<IssuedTour>> issued;
  private final Map<String, Itinerary> itineraries;

  LiveDuties(Situation situation, Routes routes, Timetable timetable, List<Departure> ledger) {
    this.situation = situation;
    this.routes = routes;
    scenario = timetable.scenario();
    printed = new PrintedLegs(situation, routes, situation.roadScenarioIndex(scenario));
    List<IssuedTour> tours =
        IssuedTour.since(timetable.horizon().timeOf(0), ledger).stream()
            .filter(tour -> situation.vehicleIndex(tour.vehicle()) >= 0)
            .toList();
    horizon = tours.isEmpty() ? timetable.horizon() : widened(timetable.horizon(), tours);
    issued = tours.stream().collect(groupingBy(IssuedTour::asset));
    itineraries = timetable.itineraries().stream().collect(toMap(Itinerary::asset, one -> one));
  }

  /** The timetable's, with the days of the issued tours. */
  Horizon horizon() {
    return horizon;
  }

  List<IssuedTour> issuedTo(Asset asset) {
    return issued.getOrDefault(asset.id(), List.of());
  }

  IssuedDuty dutyOf(Asset asset, IssuedTour tour) {
    return new IssuedDuty(situation, horizon, printed, asset, tour);
  }

  /** Its itinerary, without the tours that have been issued since that was planned. */
  Optional<Duty> plannedFor(Asset asset) {
    return Optional.ofNullable(itineraries.get(asset.id()))
        .map(itinerary -> Duty.of(situation, routes, scenario, horizon, asset, itinerary))
        .map(this::lessIssued)
        .filter(duty -> !duty.activities().isEmpty());
  }

  private Duty lessIssued(Duty duty) {
    Asset asset = duty.asset();
    Itinerary itinerary = requireNonNull(itineraries.get(asset.id()));
    int end =
        duty.tours().stream()
            .filter(tour -> issuedTo(asset).stream().anyMatch(t -> t.isIssuedFrom(itinerary, tour)))
            .mapToInt(Tour::lastStop)
            .max()
            .orElse(-1);
    if (end < 0) {
      return duty;
    }
    List<Stop> rest = new ArrayList<>(itinerary.stops().subList(end, itinerary.stops().size()));
    Stop drop = rest.get(0);
    rest.set(
        0, new Stop(drop.centre(), drop.arriveTime(), drop.leaveTime(), Map.of(), drop.load()));
    Asset moved = new Asset(asset.id(), asset.vehicle(), asset.base(), drop.centre(), null, false);
    return Duty.of(situation, routes, scenario, horizon, moved, new Itinerary(asset.id(), rest));
  }

  private static Horizon widened(Horizon planned, List<IssuedTour> tours) {
    Instant start = planned.startTime();
    Instant end = planned.timeOf(planned.endHour());
    for (IssuedTour tour : tours) {
      start = tour.firstDeparture().isBefore(start) ? tour.firstDeparture() : start;
      end = tour.lastArrival().isAfter(end) ? tour.lastArrival() : end;
    }
    start = start.minus(SPARE_DAYS, ChronoUnit.DAYS);
    return new Horizon(
        start, planned.timeZone(), (int) ChronoUnit.DAYS.between(start, end) + SPARE_DAYS);
  }
}
