package org.fairlift.services.plan.operations;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Settlement;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Asset;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.timetable.Itinerary;
import org.fairlift.model.timetable.Timetable;
import org.fairlift.v1.Waybill;

/**
 * The waybills that one call issues from a timetable. A tour is issued whole or not at all, and
 * only if nothing that has become known since the timetable was made stands in its way.
 */
final class TourBatch {
  private static final double SECOND = 1.0 / 3600;

  /** The most by which a quantity on a waybill is above the planned one. */
  private static final double ROUNDING = 0.01;

  /** How long after it was to begin a tour may be issued. The timetable moves on before that. */
  private static final Duration ALLOWANCE = Duration.ofMinutes(15);

  private final Timetable timetable;
  private final Instant present;
  private final Situation then;
  private final Situation now;
  private final Routes routesThen;
  private final Routes routesNow;
  private final boolean followsSamePlan;
  private final FreeStock stock;
  private final Supplier<String> numbers;
  private final Map<String, Asset> fleetNow;
  private final Set<String> bookedSince = new HashSet<>();

  /** What the timetable brings, less what has been sent since, by centre and commodity. */
  private final Map<List<String>, Double> toBring = new HashMap<>();

  /** The roads of each leg, by vehicle type, origin and destination. */
  private final Map<List<String>, List<String>> legs = new HashMap<>();

  private final Map<String, Double> tripsUsed = new HashMap<>();
  private final Map<String, Double> hoursUsed = new HashMap<>();
  private final List<Waybill.Builder> waybills = new ArrayList<>();
  private final Map<String, String> heldBack = new TreeMap<>();
  private int tours;
  private final Set<String> overdue = new HashSet<>();

  /**
   * Takes what was known at the timetable's revision, and what is known now.
   *
   * @param numbers gives the number of each new waybill
   */
  TourBatch(
      Timetable timetable,
      Observations planned,
      Observations known,
      Instant present,
      Supplier<String> numbers) {
    this.present = present;
    this.timetable = timetable;
    this.numbers = numbers;
    Settlement settlement = known.settlement();
    then = planned.tables().toSituation();
    now = settlement.tables().toSituation();
    routesThen = new Routes(then);
    routesNow = new Routes(now);
    followsSamePlan =
        planned.following().equals(known.following())
            && now.likeliestRoadScenario().id().equals(timetable.scenario());
    stock = new FreeStock(settlement, now);
    fleetNow = byId(now.fleet());
    for (Itinerary itinerary : timetable.itineraries()) {
      itinerary.stops().forEach(stop -> addToBring(stop.centre(), stop.unload(), 1));
    }
    for (Departure load : Departures.changed(planned, known)) {
      if (isLive(load) && Departures.find(planned, load.id()).filter(TourBatch::isLive).isEmpty()) {
        addToBring(load.to(), load.cargo(), -1);
        load.cargo().keySet().forEach(id -> addToBring(load.to(), Map.of(id, ROUNDING), 1));
        load.drop().ifPresent(drop -> bookedSince.add(drop.asset()));
      }
    }
  }

  List<Waybill.Builder> waybills() {
    return waybills;
  }

  int tours() {
    return tours;
  }

  /** Why, for each asset whose next tour could not be issued. */
  Map<String, String> heldBack() {
    return heldBack;
  }

  /** Why nothing was issued, if that is only because the timetable's times have passed. */
  Optional<String> overdue() {
    return waybills.isEmpty() && overdue.containsAll(heldBack.keySet())
        ? heldBack.entrySet().stream()
            .findFirst()
            .map(
                held ->
                    "No tour for %s: %s.".formatted(Problem.show(held.getKey()), held.getValue()))
        : Optional.empty();
  }

  /**
   * Issues the next tours of each asset, the earliest first.
   *
   * @param asset only this one, unless it is empty
   * @param centre only those whose next tour loads there, unless it is empty
   * @param mostWaybills no further tour is begun once there are so many
   */
  void add(String asset, String centre, int toursEach, int mostTours, int mostWaybills) {
    List<PlannedTour> waiting = chosen(asset, centre, toursEach);
    // A tour from a hub may wait for cargo that a later one in the list brings.
    for (int before = -1; before < tours; ) {
      before = tours;
      heldBack.clear();
      List<PlannedTour> rest = new ArrayList<>();
      for (PlannedTour tour : waiting) {
        if (tours >= mostTours || waybills.size() >= mostWaybills) {
          return;
        }
        String id = tour.asset().id();
        if (!heldBack.containsKey(id)) {
          obstacle(tour).ifPresentOrElse(why -> heldBack.put(id, why), () -> book(tour));
        }
        if (heldBack.containsKey(id)) {
          rest.add(tour);
        }
      }
      waiting = rest;
    }
  }

  private List<PlannedTour> chosen(String asset, String centre, int toursEach) {
    Map<String, Asset> fleet = byId(then.fleet());
    List<PlannedTour> chosen = new ArrayList<>();
    for (Itinerary itinerary : timetable.itineraries()) {
      Asset its = requireNonNull(fleet.get(itinerary.asset()));
      List<PlannedTour> own = PlannedTour.allOf(then, timetable.horizon(), its, itinerary);
      if (!own.isEmpty()
          && (asset.isEmpty() || asset.equals(its.id()))
          && (centre.isEmpty() || loadsByStore(own.get(0)).containsKey(centre))) {
        own.stream().limit(toursEach).forEach(chosen::add);
      }
    }
    chosen.sort(Comparator.comparing(one -> one.stops().get(one.tour().firstStop()).leaveTime()));
    return chosen;
  }

  private Optional<String> obstacle(PlannedTour tour) {
    if (!followsSamePlan) {
      return Optional.of("another level or road scenario is followed now");
    }
    return ofAsset(tour)
        .or(() -> ofTime(tour))
        .or(() -> ofWay(tour))
        .or(() -> ofLimits(tour))
        .or(() -> ofCargo(tour));
  }

  private Optional<String> ofTime(PlannedTour tour) {
    Instant begins = beginTime(tour);
    if (!present.isAfter(begins.plus(ALLOWANCE))) {
      return Optional.empty();
    }
    overdue.add(tour.asset().id());
    return Optional.of(
        "it was to begin at %s, which is more than %d minutes ago"
            .formatted(
                begins
                    .atZone(timetable.horizon().timeZone())
                    .truncatedTo(ChronoUnit.MINUTES)
                    .toOffsetDateTime(),
                ALLOWANCE.toMinutes()));
  }

  private Optional<String> ofAsset(PlannedTour tour) {
    Asset was = tour.asset();
    Asset is = fleetNow.get(was.id());
    if (is == null || is.outOfService()) {
      return Optional.of("it is out of service");
    }
    if (bookedSince.contains(was.id())) {
      return Optional.of("it has got another tour since the timetable was made");
    }
    if (!is.at().equals(was.at())
        || (is.readyTime() != null && is.readyTime().isAfter(tour.freeAt(-1)))) {
      return Optional.of("it is no longer free where and when the timetable has it start");
    }
    if (is.kmSinceFuel(now) > was.kmSinceFuel(then)) {
      return Optional.of("it has less fuel than the timetable counts on");
    }
    Vehicle type = now.vehicles().get(now.vehicleIndex(is.vehicle()));
    Vehicle planned = tour.type();
    return type.id().equals(planned.id())
            && type.mode() == planned.mode()
            && type.payloadKg() >= planned.payloadKg()
            && type.volumeM3() >= planned.volumeM3()
            && type.rangeKm() >= planned.rangeKm()
            && type.day().equals(planned.day())
        ? Optional.empty()
        : Optional.of("its vehicle type has changed");
  }

  /** A way that has become slower would make the printed times untrue. */
  private Optional<String> ofWay(PlannedTour tour) {
    int last = tour.tour().lastStop();
    for (int stop : tour.arrivals(tour.setsOffAt(), last).toArray()) {
      String from = tour.centre(stop - 1);
      String to = tour.centre(stop);
      if (hours(now, routesNow, tour, from, to)
          > hours(then, routesThen, tour, from, to) + SECOND) {
        return Optional.of(
            "its way from %s to %s has closed or become slower"
                .formatted(Problem.show(from), Problem.show(to)));
      }
    }
    // An aircraft may get home by other centres, which no closure of a road changes.
    return tour.type().mode() != Vehicle.Mode.AIR
            && Double.isInfinite(
                hours(now, routesNow, tour, tour.centre(last), tour.asset().base()))
        ? Optional.of("it has no way back")
        : Optional.empty();
  }

  private Optional<String> ofLimits(PlannedTour tour) {
    Vehicle type = now.vehicles().get(now.vehicleIndex(tour.asset().vehicle()));
    return Tolerance.exceeds(tripsUsed.getOrDefault(type.id(), 0.0) + 1, type.trips())
            || Tolerance.exceeds(
                hoursUsed.getOrDefault(type.id(), 0.0) + busyHours(tour, tour.tour().lastStop()),
                type.hours())
        ? Optional.of("its vehicle type has no trips or hours left")
        : Optional.empty();
  }

  /** Another timetable, or a load off the plan, may have served one of its drops already. */
  private Optional<String> ofCargo(PlannedTour tour) {
    Map<List<String>, Double> brought = new HashMap<>();
    for (PlannedTour.Load load : tour.loads()) {
      String to = tour.centre(load.dropStop());
      for (var item : load.cargo().entrySet()) {
        List<String> key = List.of(to, item.getKey());
        double quantity = brought.merge(key, item.getValue(), Double::sum);
        if (FreeStock.isPlainlyMore(quantity, toBring.getOrDefault(key, 0.0))) {
          return Optional.of(
              "another load has been sent to %s since it was planned".formatted(Problem.show(to)));
        }
      }
    }
    return loadsByStore(tour).entrySet().stream()
        .flatMap(store -> stock.lack(store.getKey(), store.getValue()).stream())
        .findFirst();
  }

  private void book(PlannedTour tour) {
    String type = tour.asset().vehicle();
    String id = "";
    double hoursSoFar = 0;
    for (PlannedTour.Load load : tour.loads()) {
      String from = tour.centre(load.loadStop());
      String to = tour.centre(load.dropStop());
      Map<String, Double> cargo = stock.take(from, to, load.cargo());
      addToBring(to, load.cargo(), -1);
      if (cargo.isEmpty()) {
        continue;
      }
      String number = numbers.get();
      id = id.isEmpty() ? WaybillNumbers.ofTour(number) : id;
      double hours = busyHours(tour, load.dropStop());
      Waybill.Builder waybill =
          waybill(tour, load)
              .setId(number)
              .setTour(id)
              .putAllCargo(cargo)
              .setHours(hours - hoursSoFar);
      double flown = flownKm(tour, load.dropStop());
      waybills.add(flown > 0 ? waybill.setFlownKm(flown) : waybill);
      hoursSoFar = hours;
    }
    if (!id.isEmpty()) {
      tours++;
      tripsUsed.merge(type, 1.0, Double::sum);
      hoursUsed.merge(type, hoursSoFar, Double::sum);
    }
  }

  private Waybill.Builder waybill(PlannedTour tour, PlannedTour.Load load) {
    int first = tour.tour().firstStop();
    return Waybill.newBuilder()
        .setFrom(tour.centre(load.loadStop()))
        .setTo(tour.centre(load.dropStop()))
        .setVehicle(tour.asset().vehicle())
        .setEdition(1)
        .setScenario(timetable.scenario())
        .addAllRoute(roads(tour, load.loadStop(), load.dropStop()))
        .addAllCalls(
            tour.arrivals(load.loadStop(), load.dropStop()).mapToObj(tour::centre).toList())
        .setAsset(tour.asset().id())
        .setDrop(load.drop())
        .setStartsAt(tour.centre(tour.setsOffAt()))
        .setStartTime(Times.toMessage(tour.freeAt(tour.setsOffAt())))
        .addAllApproach(load.loadStop() == first ? roads(tour, tour.setsOffAt(), first) : List.of())
        .addAllApproachCalls(
            load.loadStop() == first
                ? tour.arrivals(tour.setsOffAt(), first).mapToObj(tour::centre).toList()
                : List.of())
        .setLeaveTime(Times.toMessage(tour.stops().get(load.loadStop()).leaveTime()))
        .setArriveTime(Times.toMessage(tour.stops().get(load.dropStop()).arriveTime()))
        .setUnloadedTime(Times.toMessage(tour.freeAt(load.dropStop())));
  }

  /** Since its last fuel, as it leaves a stop. 0 where fuel is no concern. */
  private double flownKm(PlannedTour tour, int upTo) {
    if (tour.type().mode() != Vehicle.Mode.AIR || then.centres().stream().noneMatch(Centre::fuel)) {
      return 0;
    }
    double km = tour.asset().kmSinceFuel(then);
    for (int stop : tour.arrivals(-1, upTo).toArray()) {
      Centre centre = then.centres().get(then.centreIndex(tour.centre(stop)));
      km =
          tour.asset().refuelsAt(centre)
              ? 0
              : km + plannedHours(tour, stop) * tour.type().speedKmh();
    }
    // Down to the metre, so that an aircraft that can just reach fuel still can.
    return Math.floor(km * 1000) / 1000;
  }

  /** The latest time at which its asset can set off for the first store, or else load there. */
  private Instant beginTime(PlannedTour tour) {
    int first = tour.tour().firstStop();
    double begins = tour.loadingBegins();
    for (int stop = first; stop > tour.setsOffAt(); stop--) {
      begins = tour.type().day().latestStart(begins, plannedHours(tour, stop));
    }
    return timetable.horizon().timeOf(begins);
  }

  /** Of the leg to a stop. */
  private double plannedHours(PlannedTour tour, int stop) {
    String from = tour.centre(stop - 1);
    String to = tour.centre(stop);
    return from.equals(to) ? 0 : hours(then, routesThen, tour, from, to);
  }

  /** From setting off, up to the end of unloading at a stop. */
  private double busyHours(PlannedTour tour, int upTo) {
    return tour.handlingHours(upTo)
        + tour.arrivals(tour.setsOffAt(), upTo)
            .mapToDouble(
                stop -> hours(now, routesNow, tour, tour.centre(stop - 1), tour.centre(stop)))
            .sum();
  }

  private List<String> roads(PlannedTour tour, int after, int last) {
    return tour.arrivals(after, last)
        .mapToObj(
            stop ->
                legs.computeIfAbsent(
                    List.of(tour.asset().vehicle(), tour.centre(stop - 1), tour.centre(stop)),
                    this::roadsOf))
        .flatMap(List::stream)
        .toList();
  }

  private List<String> roadsOf(List<String> leg) {
    return routesNow
        .roadsTaken(
            now.roadScenarioIndex(timetable.scenario()),
            now.vehicleIndex(leg.get(0)),
            now.centreIndex(leg.get(1)),
            now.centreIndex(leg.get(2)))
        .stream()
        .map(Road::id)
        .toList();
  }

  /** Infinite where there is no way, or a centre is gone. */
  private double hours(
      Situation situation, Routes routes, PlannedTour tour, String from, String to) {
    int start = situation.centreIndex(from);
    int end = situation.centreIndex(to);
    return start < 0 || end < 0
        ? Double.POSITIVE_INFINITY
        : routes.travelHours(
            situation.roadScenarioIndex(timetable.scenario()),
            situation.vehicleIndex(tour.asset().vehicle()),
            start,
            end);
  }

  private void addToBring(String centre, Map<String, Double> cargo, int sign) {
    cargo.forEach(
        (id, quantity) -> toBring.merge(List.of(centre, id), sign * quantity, Double::sum));
  }

  private static Map<String, Map<String, Double>> loadsByStore(PlannedTour tour) {
    Map<String, Map<String, Double>> stores = new LinkedHashMap<>();
    for (PlannedTour.Load load : tour.loads()) {
      Map<String, Double> cargo =
          stores.computeIfAbsent(tour.centre(load.loadStop()), store -> new TreeMap<>());
      load.cargo().forEach((id, quantity) -> cargo.merge(id, quantity, Double::sum));
    }
    return stores;
  }

  private static boolean isLive(Departure load) {
    return load.state() != Departure.State.CANCELLED;
  }

  private static Map<String, Asset> byId(List<Asset> fleet) {
    return fleet.stream().collect(Collectors.toMap(Asset::id, asset -> asset));
  }
}
