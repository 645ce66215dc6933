package org.fairlift.solver.timetable;

import static org.fairlift.solver.timetable.TimetableTuning.TRIFLE;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairlift.model.situation.Asset;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.timetable.Horizon;

/** What all attempts at one timetable share. Used by one thread. */
final class Theatre {
  final Situation situation;
  final int scenario;
  final Goods goods;
  final Workers workers;

  /** A factor on the work of every search. */
  final double effort;

  private final SkippedHours skipped;
  private final Map<Integer, VehicleType> types = new HashMap<>();

  Theatre(Situation situation, int scenario, Horizon horizon, Workers workers, double effort) {
    this.effort = effort;
    this.situation = situation;
    this.scenario = scenario;
    this.workers = workers;
    goods = new Goods(situation);
    skipped = SkippedHours.in(horizon.withDays(horizon.days() + 1));
  }

  int centres() {
    return situation.centres().size();
  }

  /** A table of zeros by centre and commodity. */
  double[][] nothing() {
    return new double[centres()][goods.count];
  }

  VehicleType type(int vehicle) {
    return types.computeIfAbsent(
        vehicle,
        v ->
            new VehicleType(
                situation, v, new Legs(situation, scenario, v, workers), goods, skipped));
  }

  /**
   * One for each asset in service, with like ones side by side.
   *
   * @param hired whether using a vehicle at all costs as much as all its hours
   */
  List<Duty> duties(List<Asset> fleet, Horizon horizon, boolean hired) {
    return IntStream.range(0, fleet.size())
        .filter(a -> !fleet.get(a).outOfService())
        .mapToObj(a -> duty(a, fleet.get(a), horizon, hired))
        .sorted(
            Comparator.comparingInt((Duty duty) -> duty.type.index)
                .thenComparingInt(duty -> duty.end)
                .thenComparingInt(duty -> duty.start)
                .thenComparingDouble(duty -> duty.ready))
        .toList();
  }

  private Duty duty(int index, Asset asset, Horizon horizon, boolean hired) {
    VehicleType type = type(situation.vehicleIndex(asset.vehicle()));
    int base = situation.centreIndex(asset.base());
    Instant readyTime = asset.readyTime();
    double ready = Math.max(horizon.startHour(), readyTime == null ? 0 : horizon.hourOf(readyTime));
    double hire =
        Math.max(type.vehicle.costPerHour(), TRIFLE)
            * type.vehicle.day().hoursUntil(horizon.endHour());
    return new Duty(
        index,
        type,
        type.refuelling(base),
        situation.centreIndex(asset.at()),
        base,
        ready,
        horizon.endHour(),
        asset.kmSinceFuel(situation) / type.vehicle.speedKmh(),
        false,
        hired ? hire : 0);
  }
}
