package org.fairlift.services.plan.operations;

import com.google.protobuf.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.timetable.Itinerary;
import org.fairlift.model.timetable.Stop;
import org.fairlift.model.timetable.Tour;
import org.fairlift.v1.CentreLoad;
import org.fairlift.v1.CentreLoading;
import org.fairlift.v1.Departure;
import org.fairlift.v1.GetCentreResponse;

/** Gathers what comes to one centre and what it loads, from the ledger and from what is planned. */
final class CentreLoads {
  /** Of each list that has no end of its own. */
  static final int MOST = 20;

  private static final String PLANNED = "planned";

  private static final Comparator<CentreLoad> BY_NUMBER =
      Comparator.comparing(CentreLoad::getId, WaybillNumbers.ORDER);
  private static final Comparator<CentreLoad> SOONEST_TO_COME =
      Comparator.comparing((CentreLoad load) -> !load.hasArriveTime())
          .thenComparingLong(load -> load.getArriveTime().getSeconds())
          .thenComparing(BY_NUMBER);
  private static final Comparator<CentreLoading> SOONEST_TO_LEAVE =
      Comparator.comparingLong((CentreLoading one) -> one.getLeaveTime().getSeconds())
          .thenComparing(one -> one.getLoads(0), BY_NUMBER);

  /** A tour may load here twice, so its time is a part of this. */
  private record LoadingKey(String tourOrWaybill, Timestamp leaves) {}

  private final Situation situation;
  private final String centre;
  private final Routes routes;
  private final List<CentreLoad> arrivals = new ArrayList<>();
  private final Map<LoadingKey, List<CentreLoad>> loadings = new LinkedHashMap<>();

  CentreLoads(Situation situation, String centre) {
    this.situation = situation;
    this.centre = centre;
    routes = new Routes(situation);
  }

  void addRecorded(Departure record) {
    CentreLoad.Builder load =
        CentreLoad.newBuilder()
            .setId(record.getId())
            .setState(record.getState())
            .setVehicle(record.getAsset().isEmpty() ? record.getVehicle() : record.getAsset())
            .setTrips(record.getTrips())
            .putAllCargo(record.getCargoMap())
            .putAllReceived(record.getReceivedMap())
            .setDrop(record.getDrop())
            .setWarning(record.getWarning())
            .setDriver(record.getDriver())
            .setPlate(record.getPlate())
            .setLate(record.getLate());
    if (record.getTo().equals(centre)) {
      arrival(record).ifPresent(load::setArriveTime);
      arrivals.add(load.setOtherCentre(nameOf(record.getFrom())).build());
    } else if (record.getFrom().equals(centre) && record.getState().equals("issued")) {
      String key = record.getTour().isEmpty() ? record.getId() : record.getTour();
      addToLoading(new LoadingKey(key, record.getPlannedLeaveTime()), load, record.getTo());
    }
  }

  /** The trips of a movement that have no waybill. */
  void addPlanned(Movement movement) {
    CentreLoad.Builder load =
        planned(movement.vehicle(), movement.cargo()).setTrips(movement.trips());
    if (movement.to().equals(centre)) {
      arrivals.add(load.setOtherCentre(nameOf(movement.from())).build());
    } else if (movement.from().equals(centre)) {
      addToLoading(
          new LoadingKey(movement.id(), Timestamp.getDefaultInstance()), load, movement.to());
    }
  }

  /** The tours of an asset that set off once its waybills leave it free. */
  void addPlanned(Itinerary itinerary, Instant bookedUntil) {
    List<Stop> stops = itinerary.stops();
    for (Tour tour : Tour.allOf(itinerary)) {
      if (stops.get(tour.firstStop()).leaveTime().isBefore(bookedUntil)) {
        continue;
      }
      for (Tour.Drop drop : tour.drops()) {
        for (Tour.Consignment part : drop.consignments()) {
          Stop from = stops.get(part.loadStop());
          Stop to = stops.get(drop.stop());
          CentreLoad.Builder load =
              planned(itinerary.asset(), part.cargo())
                  .setDrop(drop.number())
                  .setArriveTime(Times.toMessage(to.arriveTime()));
          if (to.centre().equals(centre)) {
            arrivals.add(load.setOtherCentre(nameOf(from.centre())).build());
          } else if (from.centre().equals(centre)) {
            addToLoading(
                new LoadingKey(itinerary.asset(), Times.toMessage(from.leaveTime())),
                load,
                to.centre());
          }
        }
      }
    }
  }

  GetCentreResponse.Builder toMessage() {
    GetCentreResponse.Builder answer = GetCentreResponse.newBuilder();
    arrivals("issued", "under-way").sorted(SOONEST_TO_COME).forEach(answer::addComing);
    arrivals(PLANNED).sorted(SOONEST_TO_COME).limit(MOST).forEach(answer::addComing);
    arrivals("received")
        .sorted(SOONEST_TO_COME.reversed())
        .limit(MOST)
        .forEach(answer::addReceived);
    loadings("issued").forEach(answer::addToLoad);
    loadings(PLANNED).limit(MOST).forEach(answer::addToLoad);
    return answer;
  }

  private Stream<CentreLoad> arrivals(String... states) {
    return arrivals.stream().filter(load -> List.of(states).contains(load.getState()));
  }

  private Stream<CentreLoading> loadings(String state) {
    return loadings.entrySet().stream()
        .filter(loading -> loading.getValue().get(0).getState().equals(state))
        .map(loading -> loading(loading.getKey().leaves(), loading.getValue()))
        .sorted(SOONEST_TO_LEAVE);
  }

  private static CentreLoading loading(Timestamp leaves, List<CentreLoad> loads) {
    CentreLoading.Builder loading = CentreLoading.newBuilder();
    loads.stream()
        .sorted(Comparator.comparingInt(CentreLoad::getDrop).reversed())
        .forEach(loading::addLoads);
    if (!leaves.equals(Timestamp.getDefaultInstance())) {
      loading.setLeaveTime(leaves);
    }
    return loading.build();
  }

  private void addToLoading(LoadingKey key, CentreLoad.Builder load, String to) {
    loadings
        .computeIfAbsent(key, unused -> new ArrayList<>())
        .add(load.setOtherCentre(nameOf(to)).build());
  }

  private static CentreLoad.Builder planned(String vehicle, Map<String, Double> cargo) {
    return CentreLoad.newBuilder()
        .setState(PLANNED)
        .setVehicle(vehicle)
        .setTrips(1)
        .putAllCargo(cargo);
  }

  /** A load of no tour takes the time of the quickest way that is open now. */
  private Optional<Timestamp> arrival(Departure record) {
    if (record.hasReceivedTime()) {
      return Optional.of(record.getReceivedTime());
    }
    if (record.hasPlannedArriveTime()) {
      return Optional.of(
          record.hasExpectedArriveTime()
              ? record.getExpectedArriveTime()
              : record.getPlannedArriveTime());
    }
    if (!record.getState().equals("under-way")) {
      return Optional.empty();
    }
    Movement trip =
        new Movement("", record.getFrom(), centre, record.getVehicle(), 1, Map.of(), List.of());
    return WaybillBatch.route(situation, routes, situation.likeliestRoadScenario().id(), trip)
        .map(
            route ->
                Times.fromMessage(record.getLeftTime())
                    .plusSeconds(Math.round(route.travelHours() * 3600)))
        .map(Times::toMessage);
  }

  private String nameOf(String id) {
    int index = situation.centreIndex(id);
    return index < 0 ? id : situation.centres().get(index).name();
  }
}
