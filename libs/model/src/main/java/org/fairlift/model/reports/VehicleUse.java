package org.fairlift.model.reports;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The trips and hours that loads have taken of each vehicle type since any time. Immutable.
 *
 * @param groups the loads that are not void, in the order of leaving, with any hours that they give
 */
record VehicleUse(SortedTree<Group, SortedTree<Posting, BigDecimal>> groups) {
  static final VehicleUse NONE = new VehicleUse(new SortedTree<>());

  /**
   * Loads that count alike.
   *
   * @param from empty, as is {@code to}, where the loads give their hours
   */
  record Group(String vehicle, String from, String to, int trips, boolean ofTours)
      implements Comparable<Group> {
    private static final Comparator<Group> ORDER =
        Comparator.comparing(Group::vehicle)
            .thenComparing(Group::from)
            .thenComparing(Group::to)
            .thenComparingInt(Group::trips)
            .thenComparing(Group::ofTours);

    static Group of(Departure load) {
      boolean byLane = load.hours() == null;
      return new Group(
          load.vehicle(),
          byLane ? load.from() : "",
          byLane ? load.to() : "",
          load.trips(),
          load.drop().isPresent());
    }

    @Override
    public int compareTo(Group other) {
      return ORDER.compare(this, other);
    }
  }

  VehicleUse replacing(@Nullable Departure was, Departure load) {
    if (was != null && countAlike(was, load)) {
      return this;
    }
    SortedTree<Group, SortedTree<Posting, BigDecimal>> changed = groups;
    if (was != null) {
      changed =
          SortedTree.changeGroup(changed, Group.of(was), all -> all.without(Posting.ofTrip(was)));
    }
    if (load.state() != Departure.State.CANCELLED) {
      Double given = load.hours();
      BigDecimal hours = given == null ? BigDecimal.ZERO : new BigDecimal(given.doubleValue());
      changed =
          SortedTree.changeGroup(
              changed, Group.of(load), all -> all.with(Posting.ofTrip(load), hours));
    }
    return new VehicleUse(changed);
  }

  /** Of the loads that are on no tour, and have a waybill or left after a time. */
  long trips(String vehicle, Stamp since) {
    return groupsOf(vehicle).stream()
        .filter(group -> !group.getKey().ofTours())
        .mapToLong(
            group ->
                (long) group.getKey().trips() * group.getValue().countOfLater(Posting.after(since)))
        .sum();
  }

  /**
   * Of the loads that have a waybill or left after a time.
   *
   * @param hoursByRoad takes the id of a load that gives no hours
   */
  double hours(String vehicle, Stamp since, ToDoubleFunction<String> hoursByRoad) {
    BigDecimal sum = BigDecimal.ZERO;
    for (var group : groupsOf(vehicle)) {
      SortedTree<Posting, BigDecimal> loads = group.getValue();
      int count = loads.countOfLater(Posting.after(since));
      if (group.getKey().from().isEmpty()) {
        sum = sum.add(loads.sumOfLater(Posting.after(since)));
      } else if (count > 0) {
        double each = hoursByRoad.applyAsDouble(loads.lastKey().orElseThrow().reference());
        sum = sum.add(new BigDecimal(each).multiply(BigDecimal.valueOf(count)));
      }
    }
    return sum.doubleValue();
  }

  private List<Map.Entry<Group, SortedTree<Posting, BigDecimal>>> groupsOf(String vehicle) {
    return groups.between(
        group -> group.vehicle().compareTo(vehicle) >= 0,
        group -> group.vehicle().compareTo(vehicle) > 0);
  }

  /** A receipt mostly changes nothing here. */
  private static boolean countAlike(Departure one, Departure other) {
    return one.state() != Departure.State.CANCELLED
        && other.state() != Departure.State.CANCELLED
        && Group.of(one).equals(Group.of(other))
        && Posting.ofTrip(one).equals(Posting.ofTrip(other))
        && Objects.equals(one.hours(), other.hours());
  }
}
