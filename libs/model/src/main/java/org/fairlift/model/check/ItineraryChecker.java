package org.fairlift.model.check;

import static org.fairlift.model.check.Tolerance.exceeds;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairlift.model.paths.QuickestPaths;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.situation.Asset;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Shift;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.model.tables.TimeOfDay;
import org.fairlift.model.timetable.Horizon;
import org.fairlift.model.timetable.Stop;
import org.fairlift.model.timetable.Timetable;

/** Follows one asset through its stops. Times are hours of the timetable's {@link Horizon}. */
final class ItineraryChecker {
  /** Times are rounded to the second, so each may be out by a second and a half. */
  private static final double SLACK_HOURS = 1.5 / 3600;

  /** Handling that takes no time must still fall within the hours of work. */
  private static final double SHORTEST_HANDLING = 1e-9;

  private final Situation situation;
  private final QuickestPaths paths;
  private final Horizon horizon;
  private final int scenario;
  private final Asset asset;
  private final int vehicle;
  private final Vehicle type;
  private final boolean needsFuel;
  private final StoreChecker stores;
  private final List<String> faults;

  /** Units by commodity, without those of which it has none. */
  private final Map<Integer, Double> aboard = new TreeMap<>();

  private int place;
  private double freeFrom;
  private double kmSinceFuel;
  private int stopNumber;
  private String stopCentre = "";
  private double hours;
  private double emptyHours;
  private int tours;
  private int drops;

  /** The situation must know the timetable's scenario, and the asset's type and centres. */
  ItineraryChecker(
      Situation situation,
      QuickestPaths paths,
      Timetable timetable,
      Asset asset,
      StoreChecker stores,
      List<String> faults) {
    this.situation = situation;
    this.paths = paths;
    this.asset = asset;
    this.stores = stores;
    this.faults = faults;
    horizon = timetable.horizon();
    scenario = situation.roadScenarioIndex(timetable.scenario());
    vehicle = situation.vehicleIndex(asset.vehicle());
    type = situation.vehicles().get(vehicle);
    needsFuel =
        type.mode() == Vehicle.Mode.AIR && situation.centres().stream().anyMatch(Centre::fuel);
    place = situation.centreIndex(asset.at());
  }

  Vehicle type() {
    return type;
  }

  double hours() {
    return hours;
  }

  double emptyHours() {
    return emptyHours;
  }

  int tours() {
    return tours;
  }

  int drops() {
    return drops;
  }

  /** It gives up at a stop that the asset cannot reach at all. */
  void follow(List<Stop> stops) {
    if (stops.isEmpty()) {
      return;
    }
    if (asset.outOfService()) {
      faults.add(asset.id() + " is out of service");
    }
    kmSinceFuel = asset.kmSinceFuel(situation);
    Instant ready = asset.readyTime();
    freeFrom = Math.max(hourOf(horizon.startTime()), ready == null ? 0 : hourOf(ready));
    for (Stop stop : stops) {
      stopNumber++;
      stopCentre = stop.centre();
      double arrives = hourOf(stop.arriveTime());
      double leaves = hourOf(stop.leaveTime());
      if (Double.isNaN(freeFrom + arrives + leaves)) {
        fault("a time is beyond the calendar");
        return;
      }
      if (!travelTo(situation.centreIndex(stop.centre()), arrives)) {
        return;
      }
      handle(stop, arrives, leaves);
      freeFrom = leaves;
    }
    checkEnd();
  }

  private boolean travelTo(int centre, double arrives) {
    if (centre < 0) {
      fault("the centre is unknown");
      return false;
    }
    String from = situation.centres().get(place).id();
    double travel = centre == place ? 0 : paths.travelHours(scenario, vehicle, place, centre);
    if (Double.isInfinite(travel)) {
      fault("it cannot get there from " + from);
      return false;
    }
    double earliest = arrival(freeFrom - SLACK_HOURS, travel);
    if (Double.isInfinite(earliest)) {
      fault(
          "the %s hours from %s do not fit in one working day"
              .formatted(Amounts.of(travel, 3), from));
    } else if (earliest > arrives + SLACK_HOURS) {
      fault(
          "it arrives at %s, but cannot be there before %s"
              .formatted(show(arrives), show(arrival(freeFrom, travel))));
    }
    place = centre;
    hours += travel;
    emptyHours += aboard.isEmpty() ? travel : 0;
    checkFuel(travel * type.speedKmh());
    return true;
  }

  private double arrival(double leaves, double travel) {
    return type.mode().stopsOvernight()
        ? type.day().finish(leaves, travel)
        : type.day().finishUnbroken(leaves, travel, SLACK_HOURS);
  }

  private void checkFuel(double km) {
    kmSinceFuel += km;
    if (needsFuel && exceeds(kmSinceFuel, 2 * type.rangeKm())) {
      fault(
          "it has flown %s km without fuel, and can fly %s"
              .formatted(Amounts.of(kmSinceFuel, 4), Amounts.of(2 * type.rangeKm())));
    }
    if (asset.refuelsAt(situation.centres().get(place))) {
      kmSinceFuel = 0;
    }
  }

  /**
   * Cargo is in the store as early as it can be unloaded, and leaves as late as it can be loaded.
   */
  private void handle(Stop stop, double arrives, double leaves) {
    Shift shift = type.day().within(situation.centres().get(place).open());
    double half = type.handlingHours() / 2;
    Map<Integer, Double> unload = cargo(stop.unload());
    Map<Integer, Double> load = cargo(stop.load());
    double work = (unload.isEmpty() ? 0 : half) + (load.isEmpty() ? 0 : half);
    boolean handles = !unload.isEmpty() || !load.isEmpty();
    double done =
        shift.finish(arrives - SLACK_HOURS, handles ? Math.max(work, SHORTEST_HANDLING) : 0);
    if (Double.isInfinite(done)) {
      fault("the centre is never open in its working day");
    } else if (done > leaves + SLACK_HOURS) {
      fault(
          handles
              ? "it leaves at %s, but within working and opening hours its handling lasts until %s"
                  .formatted(
                      show(leaves), show(shift.finish(arrives, Math.max(work, SHORTEST_HANDLING))))
              : "it leaves before it arrives");
    }
    hours += work;
    drops += unload.isEmpty() ? 0 : 1;
    double unloaded = shift.finish(arrives - SLACK_HOURS, half);
    unload.forEach((commodity, quantity) -> unload(commodity, quantity, unloaded));
    tours += !load.isEmpty() && aboard.isEmpty() ? 1 : 0;
    double loaded = shift.latestStart(leaves + SLACK_HOURS, half);
    load.forEach((commodity, quantity) -> transfer(commodity, -quantity, loaded));
    checkRoom();
  }

  /** By commodity, without zeros and what cannot be counted. */
  private Map<Integer, Double> cargo(Map<String, Double> given) {
    Map<Integer, Double> cargo = new TreeMap<>();
    given.forEach(
        (id, quantity) -> {
          int commodity = situation.commodityIndex(id);
          if (quantity == 0) {
            return;
          }
          if (commodity < 0) {
            fault("the commodity %s is unknown".formatted(id));
          } else if (!Double.isFinite(quantity) || quantity < 0) {
            fault("it handles %s %s, which is no quantity".formatted(Amounts.of(quantity), id));
          } else {
            if (situation.commodities().get(commodity).wholeUnits()
                && Math.abs(quantity - Math.rint(quantity)) > Tolerance.SLACK) {
              fault(
                  "it handles %s %s, which comes in whole units"
                      .formatted(Amounts.of(quantity, 12), id));
            }
            cargo.put(commodity, quantity);
          }
        });
    return cargo;
  }

  private void unload(int commodity, double quantity, double hour) {
    double carried = aboard.getOrDefault(commodity, 0.0);
    if (exceeds(quantity, carried)) {
      fault(
          "it unloads %s %s, but carries %s"
              .formatted(
                  Amounts.of(quantity),
                  situation.commodities().get(commodity).id(),
                  Amounts.of(carried)));
    }
    transfer(commodity, quantity, hour);
  }

  private void transfer(int commodity, double toStore, double hour) {
    double left = aboard.getOrDefault(commodity, 0.0) - toStore;
    if (left > Tolerance.SLACK * Math.max(1, Math.abs(toStore))) {
      aboard.put(commodity, left);
    } else {
      aboard.remove(commodity);
    }
    stores.add(place, commodity, hour, toStore, asset.id(), stopNumber);
  }

  private void checkRoom() {
    double kg = 0;
    double cubicMetres = 0;
    for (Map.Entry<Integer, Double> item : aboard.entrySet()) {
      Commodity commodity = situation.commodities().get(item.getKey());
      kg += item.getValue() * commodity.weightKg();
      cubicMetres += item.getValue() * commodity.volumeM3();
    }
    if (exceeds(kg, type.payloadKg())) {
      fault(
          "its load weighs %s kg, above its payload of %s"
              .formatted(Amounts.of(kg), Amounts.of(type.payloadKg())));
    }
    if (exceeds(cubicMetres, type.volumeM3())) {
      fault(
          "its load takes %s m3, above its volume of %s"
              .formatted(Amounts.of(cubicMetres), Amounts.of(type.volumeM3())));
    }
  }

  private void checkEnd() {
    if (!stopCentre.equals(asset.base())) {
      fault("it ends there, and not at its base " + asset.base());
    }
    aboard.forEach(
        (commodity, quantity) ->
            fault(
                "it ends with %s %s aboard"
                    .formatted(Amounts.of(quantity), situation.commodities().get(commodity).id())));
    if (freeFrom > horizon.endHour() + SLACK_HOURS) {
      fault("it ends at %s, after the last day".formatted(show(freeFrom)));
    }
  }

  /** Not a number where the time has no date. */
  private double hourOf(Instant time) {
    try {
      return horizon.hourOf(time);
    } catch (DateTimeException beyondTheCalendar) {
      return Double.NaN;
    }
  }

  private static String show(double hour) {
    long seconds = Math.round(hour * 3600);
    return TimeOfDay.text(Math.floorMod(seconds, 86_400) / 3600.0)
        + " on day "
        + (Math.floorDiv(seconds, 86_400) + 1);
  }

  private void fault(String cause) {
    faults.add(asset.id() + ", stop " + stopNumber + " at " + stopCentre + ": " + cause);
  }
}
