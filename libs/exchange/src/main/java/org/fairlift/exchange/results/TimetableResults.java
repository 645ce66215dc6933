package org.fairlift.exchange.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.fairlift.model.coverage.Coverage;
import org.fairlift.model.plan.Shipment;
import org.fairlift.model.routing.Route;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.routing.Waypoint;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Asset;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.timetable.Horizon;
import org.fairlift.model.timetable.Itinerary;
import org.fairlift.model.timetable.Stop;
import org.fairlift.model.timetable.Timetable;
import org.fairlift.model.timetable.Tour;
import org.fairlift.v1.Departure;

/** A timetable that has passed the checker, with its situation: what its outputs are made from. */
public final class TimetableResults {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /**
   * How things stand at the end of a day. Cargo that is on board then counts for no centre.
   *
   * @param day from 1; 0 is before anything has moved
   * @param drops those that were finished on this day
   */
  public record DayEnd(int day, int drops, double shortfall, Coverage coverage) {}

  private final Situation situation;
  private final Timetable timetable;
  private final Routes routes;
  private final Map<List<String>, Route> known = new HashMap<>();
  private final List<Asset> fleet;
  private final List<Duty> duties = new ArrayList<>();
  private final List<Delivery> deliveries = new ArrayList<>();
  private final IdentityHashMap<Duty, List<Delivery>> deliveriesByDuty = new IdentityHashMap<>();
  private final IdentityHashMap<Duty, String> issuedTours = new IdentityHashMap<>();
  private final IdentityHashMap<Visit, Route> printedWays = new IdentityHashMap<>();
  private final List<DayEnd> dayEnds = new ArrayList<>();
  private final String series;
  private final Horizon horizon;
  private final boolean hasLedger;

  public TimetableResults(Situation situation, Timetable timetable) {
    this.situation = situation;
    this.timetable = timetable;
    horizon = timetable.horizon();
    hasLedger = false;
    routes = new Routes(situation);
    fleet =
        (situation.fleet().isEmpty() ? timetable.proposedFleet() : situation.fleet())
            .stream().sorted(Comparator.comparing(asset -> sortKey(asset.id()))).toList();
    Map<String, Itinerary> itineraries = new HashMap<>();
    timetable.itineraries().forEach(itinerary -> itineraries.put(itinerary.asset(), itinerary));
    for (Asset asset : fleet) {
      Itinerary itinerary = itineraries.get(asset.id());
      if (itinerary != null) {
        duties.add(Duty.of(situation, routes, timetable.scenario(), horizon, asset, itinerary));
      }
    }
    duties.removeIf(duty -> duty.activities().isEmpty());
    series = series(timetable);
    duties.forEach(this::addDeliveries);
    addDayEnds();
  }

  private TimetableResults(TimetableResults planned, List<Departure> ledger) {
    situation = planned.situation;
    timetable = planned.timetable;
    routes = planned.routes;
    fleet = planned.fleet;
    series = planned.series;
    dayEnds.addAll(planned.dayEnds);
    hasLedger = true;
    LiveDuties live = new LiveDuties(situation, routes, timetable, ledger);
    horizon = live.horizon();
    for (Asset asset : fleet) {
      for (IssuedTour tour : live.issuedTo(asset)) {
        IssuedDuty issued = live.dutyOf(asset, tour);
        duties.add(issued.duty());
        issuedTours.put(issued.duty(), tour.id());
        issued.ways().forEach(printedWays::put);
        deliveries.addAll(issued.deliveries());
        deliveriesByDuty.put(issued.duty(), issued.deliveries());
      }
      live.plannedFor(asset)
          .ifPresent(
              duty -> {
                duties.add(duty);
                addDeliveries(duty);
              });
    }
  }

  /**
   * The same for the papers of a running operation. Each issued tour that is unfinished, or of day
   * 1 or later, is a duty of its own before its asset's planned one. Only those tours have waybill
   * numbers.
   */
  public TimetableResults withLedger(List<Departure> ledger) {
    return new TimetableResults(this, ledger);
  }

  /** The id of an issued tour, and else the tour's number. */
  public String tourName(Duty duty, int tour) {
    return issuedTours.getOrDefault(duty, Integer.toString(tour));
  }

  /** The timetable's number for a day of {@link #times}; below 1 for a day before its first. */
  public int dayNumber(int day) {
    LocalDate first = new LocalTimes(timetable.horizon()).date(1);
    return 1 + (int) ChronoUnit.DAYS.between(first, times().date(day));
  }

  public Situation situation() {
    return situation;
  }

  public Timetable timetable() {
    return timetable;
  }

  public LocalTimes times() {
    return new LocalTimes(horizon);
  }

  /** A checksum of the stops, so that another timetable's waybills get other numbers. */
  public String series() {
    return series;
  }

  /** The situation's, or else the proposed one, with {@code truck-2} before {@code truck-10}. */
  public List<Asset> fleet() {
    return fleet;
  }

  /** Of the assets that move, in the order of the {@link #fleet}. */
  public List<Duty> duties() {
    return Collections.unmodifiableList(duties);
  }

  /** In the order of their numbers: by asset, and then by drop. */
  public List<Delivery> deliveries() {
    return Collections.unmodifiableList(deliveries);
  }

  /** The numbers of the waybills that begin or end at the stop of a loading or an unloading. */
  public List<String> waybillsOf(Duty duty, Activity activity) {
    return handledIn(duty, activity).stream().map(Delivery::number).distinct().toList();
  }

  /** Whether it is a loading whose cargo has all left, or an unloading whose cargo has all come. */
  public boolean isDone(Duty duty, Activity activity) {
    List<Delivery> handled = handledIn(duty, activity);
    return !handled.isEmpty()
        && handled.stream()
            .allMatch(
                activity.kind() == Activity.Kind.LOADING
                    ? Delivery::hasLeft
                    : Delivery::hasArrived);
  }

  private List<Delivery> handledIn(Duty duty, Activity activity) {
    return deliveriesByDuty.getOrDefault(duty, List.of()).stream()
        .filter(
            one ->
                activity.kind() == Activity.Kind.LOADING
                    ? one.loadStop() == activity.stop()
                    : activity.kind() == Activity.Kind.UNLOADING
                        && one.drop().stop() == activity.stop())
        .toList();
  }

  /** By store, and then by time. */
  public List<Loading> loadings() {
    Map<List<Object>, List<Delivery>> byStop = new LinkedHashMap<>();
    for (Delivery one : deliveries) {
      byStop
          .computeIfAbsent(
              List.of(
                  one.duty().asset().id(),
                  tourName(one.duty(), one.tour().number()),
                  one.loadStop()),
              key -> new ArrayList<>())
          .add(one);
    }
    return byStop.values().stream()
        .map(all -> new Loading(all.get(0).duty(), all.get(0).tour(), all.get(0).loadStop(), all))
        .sorted(Comparator.comparing(Loading::store, byName()).thenComparing(Loading::begins))
        .toList();
  }

  /** By receiver, and then by time. */
  public List<Delivery> arrivals() {
    return deliveries.stream()
        .sorted(Comparator.comparing(Delivery::to, byName()).thenComparing(Delivery::arrives))
        .toList();
  }

  /** Before day 1, and then each day up to the last on which anything is unloaded. */
  public List<DayEnd> dayEnds() {
    return Collections.unmodifiableList(dayEnds);
  }

  /** What the centres hold in the end. */
  public Coverage coverage() {
    return dayEnds.get(dayEnds.size() - 1).coverage();
  }

  public int tours() {
    return duties.stream().mapToInt(duty -> duty.tours().size()).sum();
  }

  public int drops() {
    return duties.stream().mapToInt(Duty::drops).sum();
  }

  public double emptyHours() {
    return duties.stream().mapToDouble(Duty::emptyHours).sum();
  }

  /** The mean of every tour's {@link Duty#fullness}. */
  public OptionalDouble fullness() {
    return duties.stream()
        .flatMapToDouble(duty -> duty.tours().stream().mapToDouble(duty::fullness))
        .average();
  }

  /** The way of a visit that has a leg. */
  public synchronized Route route(Duty duty, Visit visit) {
    Route printed = printedWays.get(visit);
    if (printed != null) {
      return printed;
    }
    return known.computeIfAbsent(
        List.of(duty.vehicle().id(), visit.from().id(), visit.centre().id()),
        key ->
            routes
                .route(
                    situation.roadScenarioIndex(timetable.scenario()),
                    situation.vehicleIndex(duty.vehicle().id()),
                    situation.centreIndex(visit.from().id()),
                    situation.centreIndex(visit.centre().id()))
                .orElseThrow());
  }

  /**
   * The last centre or junction that the vehicle has passed when it stops for a night under way.
   */
  public Waypoint lastPassed(Duty duty, Activity night) {
    double hours =
        duty.activities().stream()
            .filter(one -> one.stop() == night.stop() && one.kind().isTravel())
            .filter(one -> one.begins() < night.begins())
            .mapToDouble(Activity::hours)
            .sum();
    Route route = route(duty, duty.visits().get(night.stop()));
    int scenario = situation.roadScenarioIndex(timetable.scenario());
    int passed = 0;
    for (Road road : route.roads()) {
      int index = Collections.binarySearch(situation.roads(), road, Comparator.comparing(Road::id));
      hours -=
          road.travelHours(duty.vehicle(), situation.condition(scenario, index).availability());
      if (hours < 0) {
        break;
      }
      passed++;
    }
    return route.waypoints().get(passed);
  }

  private void addDeliveries(Duty duty) {
    List<Delivery> own = new ArrayList<>();
    for (Tour tour : duty.tours()) {
      for (Tour.Drop drop : tour.drops()) {
        for (Tour.Consignment part : drop.consignments()) {
          String number =
              hasLedger
                  ? Delivery.NOT_ISSUED
                  : String.format(
                      Locale.ROOT, "T-%s-%04d", series, deliveries.size() + own.size() + 1);
          List<Item> cargo = Item.listOf(situation, part.cargo());
          own.add(new Delivery(number, duty, tour, drop, part.loadStop(), cargo, ""));
        }
      }
    }
    deliveries.addAll(own);
    deliveriesByDuty.put(duty, own);
  }

  private void addDayEnds() {
    NavigableMap<Integer, List<Shipment>> changes = new TreeMap<>(Map.of(0, List.of()));
    Map<Integer, Integer> drops = new HashMap<>();
    for (Duty duty : duties) {
      for (int stop = 0; stop < duty.visits().size(); stop++) {
        Visit visit = duty.visits().get(stop);
        if (!visit.unload().isEmpty()) {
          int day = dayBy(duty.unloadingEnds(stop));
          drops.merge(day, 1, Integer::sum);
          addChanges(changes, day, visit.centre(), visit.unload(), 1);
        }
        if (!visit.load().isEmpty()) {
          addChanges(changes, dayBy(duty.loadingBegins(stop)), visit.centre(), visit.load(), -1);
        }
      }
    }
    Shortfall measure = new Shortfall(situation, timetable.fairness());
    double[][] net = new double[situation.centres().size()][situation.commodities().size()];
    List<Shipment> soFar = new ArrayList<>();
    for (int day = 0; day <= changes.lastKey(); day++) {
      for (Shipment change : changes.getOrDefault(day, List.of())) {
        net[situation.centreIndex(change.centre())][situation.commodityIndex(change.commodity())] +=
            change.net();
        soFar.add(change);
      }
      dayEnds.add(
          new DayEnd(
              day,
              drops.getOrDefault(day, 0),
              measure.after(net),
              Coverage.afterShipments(situation, soFar)));
    }
  }

  /** The first day by whose end this hour has come. */
  private int dayBy(double hour) {
    return Math.max(1, Math.min(timetable.horizon().days(), (int) Math.ceil(hour / 24)));
  }

  private static void addChanges(
      Map<Integer, List<Shipment>> changes, int day, Centre centre, List<Item> cargo, int sign) {
    List<Shipment> ofDay = changes.computeIfAbsent(day, unused -> new ArrayList<>());
    cargo.forEach(
        item ->
            ofDay.add(new Shipment(centre.id(), item.commodity().id(), sign * item.quantity())));
  }

  private static Comparator<Centre> byName() {
    return Comparator.comparing((Centre centre) -> sortKey(centre.name()))
        .thenComparing(Centre::id);
  }

  private static String sortKey(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(n -> "0".repeat(Math.max(0, 9 - n.group().length())) + n.group());
  }

  private static String series(Timetable timetable) {
    CRC32 sum = new CRC32();
    for (Itinerary itinerary : timetable.itineraries()) {
      List<String> facts = new ArrayList<>(List.of(timetable.scenario(), itinerary.asset()));
      for (Stop stop : itinerary.stops()) {
        facts.addAll(List.of(stop.centre(), "" + stop.arriveTime(), "" + stop.leaveTime()));
        // In hexadecimal, because the decimal digits of a double differ between releases of Java.
        stop.unload().forEach((id, quantity) -> facts.add(id + Double.toHexString(-quantity)));
        stop.load().forEach((id, quantity) -> facts.add(id + Double.toHexString(quantity)));
      }
      sum.update(String.join("\0", facts).getBytes(UTF_8));
    }
    return "%06X".formatted(sum.getValue() & 0xFFFFFF);
  }
}
