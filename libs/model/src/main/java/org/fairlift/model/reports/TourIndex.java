package org.fairlift.model.reports;

import static org.fairlift.model.reports.FixedTour.dropOf;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a tour's waybills, and the tours of an asset or a vehicle type. Immutable.
 *
 * @param waybills of each tour by id, those that are void included
 * @param byAsset the tours that are not wholly void, in the order of issue
 * @param byVehicle the same tours, each under the last of its loads to leave
 */
record TourIndex(
    SortedTree<String, List<Departure>> waybills,
    SortedTree<String, SortedTree<TourNumber, Boolean>> byAsset,
    SortedTree<String, SortedTree<Posting, Boolean>> byVehicle) {
  static final TourIndex EMPTY =
      new TourIndex(new SortedTree<>(), new SortedTree<>(), new SortedTree<>());

  /** A tour's id, in the order of issue. */
  record TourNumber(String id) implements Comparable<TourNumber> {
    @Override
    public int compareTo(TourNumber other) {
      return LoadIndex.BY_NUMBER.compare(id, other.id);
    }
  }

  TourIndex replacing(@Nullable Departure was, Departure load) {
    TourIndex index = this;
    if (was != null && was.drop().isPresent()) {
      String tour = dropOf(was).tour();
      index =
          with(tour, waybillsOf(tour).stream().filter(one -> !one.id().equals(was.id())).toList());
    }
    if (load.drop().isPresent()) {
      String tour = dropOf(load).tour();
      index =
          index.with(
              tour,
              Stream.concat(index.waybillsOf(tour).stream(), Stream.of(load))
                  .sorted(Comparator.comparing(Departure::id))
                  .toList());
    }
    return index;
  }

  List<Departure> waybillsOf(String tour) {
    return waybills.getOrDefault(tour, List.of());
  }

  /** Absent where all its waybills are void. */
  Optional<FixedTour> find(String tour) {
    List<Departure> live = live(waybillsOf(tour)).toList();
    return live.isEmpty() ? Optional.empty() : Optional.of(new FixedTour(live));
  }

  /** The last of each asset that has had one. */
  Stream<FixedTour> lastOfEachAsset() {
    return byAsset.values().stream()
        .flatMap(own -> own.lastKey().flatMap(number -> find(number.id())).stream());
  }

  /** The one that was issued for the same asset before it. */
  Optional<FixedTour> before(FixedTour tour) {
    TourNumber own = new TourNumber(tour.id());
    return Optional.ofNullable(byAsset.get(tour.asset()))
        .flatMap(all -> all.lastBefore(number -> number.compareTo(own) >= 0))
        .flatMap(number -> find(number.id()));
  }

  /** How many tours of a vehicle type have a load that is still to leave, or left after a time. */
  int count(String vehicle, Stamp since) {
    SortedTree<Posting, Boolean> tours = byVehicle.get(vehicle);
    return tours == null ? 0 : tours.countOfLater(Posting.after(since));
  }

  private TourIndex with(String tour, List<Departure> loads) {
    List<Departure> old = waybillsOf(tour);
    TourNumber number = new TourNumber(tour);
    SortedTree<String, SortedTree<TourNumber, Boolean>> assets = byAsset;
    Optional<String> oldAsset = assetOf(old);
    Optional<String> asset = assetOf(loads);
    if (oldAsset.isPresent() && !oldAsset.equals(asset)) {
      assets = SortedTree.changeGroup(assets, oldAsset.get(), own -> own.without(number));
    }
    if (asset.isPresent() && !oldAsset.equals(asset)) {
      assets = SortedTree.changeGroup(assets, asset.get(), own -> own.with(number, true));
    }
    SortedTree<String, SortedTree<Posting, Boolean>> vehicles = byVehicle;
    for (var trip : lastTrips(old).entrySet()) {
      vehicles =
          SortedTree.changeGroup(vehicles, trip.getKey(), own -> own.without(trip.getValue()));
    }
    for (var trip : lastTrips(loads).entrySet()) {
      vehicles =
          SortedTree.changeGroup(vehicles, trip.getKey(), own -> own.with(trip.getValue(), true));
    }
    return new TourIndex(waybills.with(tour, loads), assets, vehicles);
  }

  /** As {@link FixedTour#asset} has it. */
  private static Optional<String> assetOf(List<Departure> loads) {
    return live(loads)
        .map(FixedTour::dropOf)
        .reduce((first, next) -> next.number() < first.number() ? next : first)
        .map(TourDrop::asset);
  }

  /** By vehicle type, since a dispatch may name another than its waybill. */
  private static Map<String, Posting> lastTrips(List<Departure> loads) {
    return live(loads)
        .collect(
            Collectors.toMap(
                Departure::vehicle,
                Posting::ofTrip,
                BinaryOperator.maxBy(Comparator.<Posting>naturalOrder())));
  }

  private static Stream<Departure> live(List<Departure> loads) {
    return loads.stream().filter(load -> load.state() != Departure.State.CANCELLED);
  }
}
