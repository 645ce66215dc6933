package org.fairlift.exchange.results;

import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.timetable.Itinerary;
import org.fairlift.model.timetable.Stop;
import org.fairlift.model.timetable.Tour;
import org.fairlift.v1.Departure;

/**
 * A tour in the ledger.
 *
 * @param waybills those that are not void, in the order of their drops; there is at least one
 */
record IssuedTour(List<Departure> waybills) {
  /** Those that are still to be finished or that reach past a time, the earliest first. */
  static List<IssuedTour> since(Instant time, List<Departure> ledger) {
    return ledger.stream()
        .filter(load -> !load.getTour().isEmpty() && !load.getState().equals("cancelled"))
        .sorted(Comparator.comparingInt(Departure::getDrop).thenComparing(IssuedTour::leaves))
        .collect(groupingBy(Departure::getTour))
        .values()
        .stream()
        .map(IssuedTour::new)
        .filter(tour -> tour.isOpen() || tour.lastArrival().isAfter(time))
        .sorted(Comparator.comparing(IssuedTour::firstDeparture).thenComparing(IssuedTour::id))
        .toList();
  }

  static Instant leaves(Departure waybill) {
    return Times.fromMessage(waybill.getPlannedLeaveTime());
  }

  static Instant arrives(Departure waybill) {
    return Times.fromMessage(waybill.getPlannedArriveTime());
  }

  String id() {
    return waybills.get(0).getTour();
  }

  String asset() {
    return waybills.get(0).getAsset();
  }

  String vehicle() {
    return waybills.get(0).getVehicle();
  }

  Instant firstDeparture() {
    return waybills.stream().map(IssuedTour::leaves).min(Instant::compareTo).orElseThrow();
  }

  Instant lastArrival() {
    return waybills.stream().map(IssuedTour::arrives).max(Instant::compareTo).orElseThrow();
  }

  /** Whether it was issued from this tour, which a timetable holds until it is planned again. */
  boolean isIssuedFrom(Itinerary itinerary, Tour tour) {
    Departure first = waybills.get(0);
    List<Stop> stops = itinerary.stops().subList(tour.firstStop(), tour.lastStop());
    return asset().equals(itinerary.asset())
        && stops.stream()
            .anyMatch(
                stop ->
                    !stop.load().isEmpty()
                        && stop.centre().equals(first.getFrom())
                        && stop.leaveTime().equals(leaves(first)));
  }

  private boolean isOpen() {
    return waybills.stream().anyMatch(waybill -> !waybill.getState().equals("received"));
  }
}
