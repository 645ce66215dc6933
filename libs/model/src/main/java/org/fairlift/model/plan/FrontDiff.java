package org.fairlift.model.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.model.check.Tolerance;
import org.jspecify.annotations.Nullable;

/** How two fronts differ, level by level. */
public record FrontDiff(List<FrontDiff.OfLevel> levels) {
  /**
   * One level. Trips are counted over all road scenarios.
   *
   * @param before null where the earlier front has no such level; likewise {@code after}
   * @param changes the movements that differ
   */
  public record OfLevel(
      int level,
      @Nullable Plan before,
      @Nullable Plan after,
      List<Change> changes,
      long unchanged) {
    public long added() {
      return changes.stream().mapToLong(change -> change.tripsAfter() - change.kept()).sum();
    }

    public long dropped() {
      return changes.stream().mapToLong(change -> change.tripsBefore() - change.kept()).sum();
    }

    /** The trips that still go, with another load. */
    public long changed() {
      return changes.stream().filter(Change::isReloaded).mapToLong(Change::kept).sum();
    }
  }

  /** One movement, which at least one of the two plans has. */
  public record Change(@Nullable Movement before, @Nullable Movement after) {
    int tripsBefore() {
      return before == null ? 0 : before.trips();
    }

    int tripsAfter() {
      return after == null ? 0 : after.trips();
    }

    int kept() {
      return Math.min(tripsBefore(), tripsAfter());
    }

    /** Whether the trips of both carry different loads, on average. */
    public boolean isReloaded() {
      if (before == null || after == null) {
        return false;
      }
      Movement was = before;
      Movement is = after;
      return Stream.concat(was.cargo().keySet().stream(), is.cargo().keySet().stream())
          .anyMatch(
              id ->
                  Tolerance.differs(
                      was.cargo().getOrDefault(id, 0.0) / was.trips(),
                      is.cargo().getOrDefault(id, 0.0) / is.trips()));
    }
  }

  public static FrontDiff between(Front before, Front after) {
    Map<Integer, Plan> was = byLevel(before);
    Map<Integer, Plan> is = byLevel(after);
    return new FrontDiff(
        Stream.concat(was.keySet().stream(), is.keySet().stream())
            .distinct()
            .sorted()
            .map(level -> compare(level, was.get(level), is.get(level)))
            .toList());
  }

  private static OfLevel compare(int level, @Nullable Plan before, @Nullable Plan after) {
    Map<String, Movement> was = byId(before);
    Map<String, Movement> is = byId(after);
    List<Change> all =
        Stream.concat(is.keySet().stream(), was.keySet().stream())
            .distinct()
            .map(id -> new Change(was.get(id), is.get(id)))
            .toList();
    return new OfLevel(
        level,
        before,
        after,
        all.stream()
            .filter(change -> change.tripsBefore() != change.tripsAfter() || change.isReloaded())
            .toList(),
        all.stream().filter(change -> !change.isReloaded()).mapToLong(Change::kept).sum());
  }

  private static Map<Integer, Plan> byLevel(Front front) {
    return front.plans().stream()
        .collect(Collectors.toMap(Plan::level, plan -> plan, (first, twin) -> first));
  }

  private static Map<String, Movement> byId(@Nullable Plan plan) {
    Map<String, Movement> movements = new LinkedHashMap<>();
    if (plan != null) {
      plan.movements().forEach(movement -> movements.put(movement.id(), movement));
    }
    return movements;
  }
}
