package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;
import static org.fairlift.model.reports.FixedTour.dropOf;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * The tours that have waybills, and where and when they leave their assets. All of it follows from
 * the recorded facts, so the order of reports cannot matter. Safe to share.
 */
public final class FixedTours {
  /** A departure or arrival is late once it is this much past its planned time. */
  private static final Duration GRACE = Duration.ofHours(1);

  /** Where an asset is next free, and from when. Null is at once. */
  private record Whereabouts(String centre, @Nullable Instant free) {}

  private final Observations known;
  private final TourIndex index;

  /** Those that have an open load. */
  private final SortedMap<String, FixedTour> tours = new TreeMap<>(LoadIndex.BY_NUMBER);

  private final Map<String, Whereabouts> afterLastTour = new HashMap<>();

  /** Since its last fuel, by asset, unless a report has said so since. */
  private final Map<String, Double> flownKm = new HashMap<>();

  private final Map<String, TourProgress> progress = new HashMap<>();

  /** Where a report has put the asset of a tour that has begun, since the tour's last news. */
  private final Map<String, String> reportedPlaces = new HashMap<>();

  /** Where each tour's asset is before it. */
  private final Map<String, String> origins = new HashMap<>();

  FixedTours(Observations known) {
    this.known = known;
    index = known.postings().index().tours();
    for (Departure load : Departures.open(known)) {
      load.drop()
          .ifPresent(
              drop -> tours.computeIfAbsent(drop.tour(), id -> index.find(id).orElseThrow()));
    }
    toFollow().stream()
        .collect(Collectors.groupingBy(FixedTour::asset))
        .forEach((id, own) -> Assets.find(known, id).ifPresent(asset -> follow(asset, own)));
  }

  /**
   * In the order of issue: the tours that have an open load, the last of each asset, and the
   * earlier ones that decide where these start. What came before a tour that has ended decides
   * nothing.
   */
  private Collection<FixedTour> toFollow() {
    SortedMap<String, FixedTour> needed = new TreeMap<>(tours);
    index.lastOfEachAsset().forEach(tour -> needed.putIfAbsent(tour.id(), tour));
    for (FixedTour tour : List.copyOf(needed.values())) {
      FixedTour earliest = tour;
      while (!hasEnded(earliest)) {
        FixedTour before = index.before(earliest).orElse(null);
        if (before == null || needed.putIfAbsent(before.id(), before) != null) {
          break;
        }
        earliest = before;
      }
    }
    return needed.values();
  }

  /** Whether its last drop was received, at a centre that is still there. */
  private boolean hasEnded(FixedTour tour) {
    return tour.lastReceipt()
        .filter(receipt -> known.trace(Table.CENTRES, Key.of(receipt.centre())).stands())
        .isPresent();
  }

  /** The waybills of the load's tour that are not void, by drop. None for a load of no tour. */
  public List<Departure> tourOf(Departure load) {
    return find(load).map(FixedTour::waybills).orElse(List.of());
  }

  /** Those of them that are loaded at the same stop, itself included. */
  public List<Departure> loadedWith(Departure load) {
    return tourOf(load).stream().filter(other -> FixedTour.loadsWith(load, other)).toList();
  }

  /** How many drops a tour was issued with, those that are void now included. */
  public int dropsOf(String tour) {
    return index.waybillsOf(tour).stream().mapToInt(load -> dropOf(load).number()).max().orElse(0);
  }

  /** Of a drop that is still to come: its planned arrival, moved by its tour's lead or delay. */
  public Optional<Instant> expectedArrival(Departure load) {
    return find(load)
        .filter(tour -> load.isOpen() && load.instalments().isEmpty())
        .map(tour -> expected(tour, dropOf(load).arriveTime()));
  }

  /** Whether it is still to come, and its tour is late. */
  public boolean isLate(Departure load, Instant now) {
    return load.isOpen() && find(load).flatMap(tour -> lateness(tour, now)).isPresent();
  }

  /** Whether the part of its printed route that is still ahead can no longer be travelled. */
  public boolean isBlocked(Departure load) {
    return find(load).stream()
        .flatMap(tour -> TourLegs.ahead(known, tour, load).stream())
        .anyMatch(leg -> leg.obstacle(known).isPresent());
  }

  /** Those that have an open load, in the order of issue. */
  Collection<FixedTour> unfinished() {
    return tours.values();
  }

  /** Where its asset was reported after the tour's last departure or receipt, if it was. */
  Optional<String> reportedPlace(FixedTour tour) {
    return Optional.ofNullable(reportedPlaces.get(tour.id()));
  }

  /** Whether its asset has yet to set off, from where the tour was planned to start. */
  boolean isToApproach(FixedTour tour) {
    return !tour.hasBegun() && tour.first().startsAt().equals(origins.get(tour.id()));
  }

  /** The table {@code fleet} to plan from. A count is spelt out once its assets differ. */
  List<Row> fleet() {
    List<Row> rows = new ArrayList<>();
    Set<String> speltOut = new HashSet<>();
    for (Row row : Assets.definingRows(known)) {
      List<Assets.Reported> assets = Assets.of(known, row);
      // A counted row may have the id of another row's asset, which must not then be a key twice.
      if (speltOut.contains(row.text("id")) || assets.stream().anyMatch(this::differsFromItsRow)) {
        assets.forEach(asset -> speltOut.add(asset.id()));
        assets.forEach(asset -> rows.add(settled(asset)));
      } else {
        rows.add(row);
      }
    }
    rows.sort(Comparator.comparing(Row::key));
    return rows;
  }

  List<Alert> late(Instant now) {
    return tours.values().stream()
        .flatMap(
            tour ->
                lateness(tour, now).stream()
                    .map(
                        fact ->
                            new Alert(
                                "tour-late",
                                tour.id(),
                                "Tour %s of %s is late: %s."
                                    .formatted(
                                        Problem.show(tour.id()),
                                        Problem.show(tour.asset()),
                                        fact))))
        .toList();
  }

  private Optional<FixedTour> find(Departure load) {
    return load.drop()
        .map(TourDrop::tour)
        .flatMap(id -> Optional.ofNullable(tours.get(id)).or(() -> index.find(id)));
  }

  private boolean differsFromItsRow(Assets.Reported asset) {
    return afterLastTour.containsKey(asset.id())
        || known
            .findRow(Table.FLEET, Key.of(asset.id()))
            .filter(own -> !own.has("count"))
            .isPresent();
  }

  private Row settled(Assets.Reported asset) {
    Whereabouts end = afterLastTour.get(asset.id());
    if (end == null) {
      return asset.row();
    }
    Row row = asset.row().with("at", end.centre());
    Double flown = flownKm.get(asset.id());
    if (flown != null && (flown > 0 || row.has("flownKm"))) {
      row = row.with("flownKm", flown);
    }
    return end.free() == null ? row : row.with("readyTime", end.free());
  }

  /**
   * Takes an asset through its tours. A report of its place or time overrides the tours that had
   * reached their last drop by then. It delays the others, which the asset must still make.
   */
  private void follow(Assets.Reported asset, List<FixedTour> own) {
    Row row = asset.row();
    Instant ready = (Instant) row.cells().get("readyTime");
    Whereabouts now = new Whereabouts(row.text(row.has("at") ? "at" : "base"), ready);
    for (FixedTour tour : own) {
      origins.put(tour.id(), now.centre());
      Stamp lastFact = tour.lastFact();
      Instant newerReady = asset.isGivenAfter("readyTime", lastFact) ? ready : null;
      Whereabouts reported = null;
      if (tour.hasBegun() && asset.isGivenAfter("at", lastFact)) {
        Instant seen = requireNonNull(asset.stamps().get("at")).observedTime();
        reported = new Whereabouts(row.text("at"), newerReady == null ? seen : newerReady);
        reportedPlaces.put(tour.id(), reported.centre());
      }
      progress.put(
          tour.id(),
          reported != null && tour.isOpen()
              ? resumedFrom(tour, reported)
              : progressOf(tour, now.free()));
      Whereabouts end = endOf(tour, now);
      if (reported != null) {
        now = tour.isOpen() ? end : reported;
      } else if (newerReady != null
          && (!tour.isOpen() || newerReady.isAfter(requireNonNull(end.free())))) {
        now = tour.hasBegun() ? new Whereabouts(end.centre(), newerReady) : end;
      } else {
        now = end;
      }
    }
    afterLastTour.put(asset.id(), now);
    FixedTour last = own.get(own.size() - 1);
    if (!last.hasBegun() || !asset.isGivenAfter("flownKm", last.lastFact())) {
      flownKm.put(asset.id(), dropOf(last.lastDrop()).flownKm());
    }
  }

  private static TourProgress progressOf(FixedTour tour, @Nullable Instant assetFree) {
    FixedTour.Event reported = tour.furthest().orElse(null);
    if (reported == null) {
      Instant start = tour.first().startTime();
      Instant actual = assetFree != null && assetFree.isAfter(start) ? assetFree : start;
      return new TourProgress(start, actual, actual, false);
    }
    return new TourProgress(
        reported.planned(),
        requireNonNull(reported.actual()),
        tour.latestEventTime(),
        reported.isArrival());
  }

  /** Unless the asset is at its next drop, the whole leg to that is taken to lie ahead. */
  private static TourProgress resumedFrom(FixedTour tour, Whereabouts reported) {
    FixedTour.Event point =
        tour.next()
            .filter(next -> next.isArrival() && next.centre().equals(reported.centre()))
            .or(tour::furthest)
            .orElseThrow();
    Instant time =
        Collections.max(List.of(requireNonNull(reported.free()), tour.latestEventTime()));
    return new TourProgress(point.planned(), time, time, false);
  }

  /** An asset whose last centre has been removed since counts as where it was before. */
  private Whereabouts endOf(FixedTour tour, Whereabouts before) {
    Departure last = tour.lastDrop();
    Whereabouts end =
        tour.lastReceipt()
            .map(receipt -> new Whereabouts(receipt.centre(), receipt.arrived().observedTime()))
            .orElseGet(() -> new Whereabouts(last.to(), freeAfter(tour)));
    return known.trace(Table.CENTRES, Key.of(end.centre())).stands()
        ? end
        : new Whereabouts(before.centre(), end.free());
  }

  private Instant freeAfter(FixedTour tour) {
    return requireNonNull(progress.get(tour.id()))
        .reliedOn(WorkingTime.of(known, tour.vehicle()), dropOf(tour.lastDrop()).unloadedTime());
  }

  /** An asset that has left the fleet is not followed, so only its tour's own reports count. */
  private Instant expected(FixedTour tour, Instant planned) {
    TourProgress reached = progress.get(tour.id());
    return (reached == null ? progressOf(tour, null) : reached)
        .expected(WorkingTime.of(known, tour.vehicle()), planned);
  }

  /** The words do not change with the clock, so an acknowledgement lasts until there is news. */
  private Optional<String> lateness(FixedTour tour, Instant now) {
    if (!tour.isOpen()) {
      return Optional.empty();
    }
    Optional<FixedTour.Event> awaited = tour.next().filter(next -> isPast(next.planned(), now));
    return awaited
        .filter(next -> isPast(expected(tour, next.planned()), now))
        .map(this::unreported)
        .or(
            () ->
                tour.furthest()
                    .filter(last -> isPast(last.planned(), requireNonNull(last.actual())))
                    .map(this::reportedLate))
        .or(() -> awaited.map(this::unreported));
  }

  private static boolean isPast(Instant planned, Instant time) {
    return time.isAfter(planned.plus(GRACE));
  }

  private String unreported(FixedTour.Event event) {
    return "it was to %s %s at %s, and that has not been reported. Call its driver"
        .formatted(
            event.isArrival() ? "reach" : "leave",
            Problem.show(event.centre()),
            known.show(event.planned()));
  }

  private String reportedLate(FixedTour.Event event) {
    return "it %s %s at %s, and was planned to at %s. Tell the centres that wait for it"
        .formatted(
            event.isArrival() ? "reached" : "left",
            Problem.show(event.centre()),
            known.show(requireNonNull(event.actual())),
            known.show(event.planned()));
  }
}
