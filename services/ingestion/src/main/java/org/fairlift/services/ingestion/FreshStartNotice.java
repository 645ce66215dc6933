package org.fairlift.services.ingestion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Following;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.tables.Problem;

/** Says what a whole situation ends when it starts a running operation afresh. */
final class FreshStartNotice {
  private static final int MOST_NAMED = 10;

  private FreshStartNotice() {}

  static Notice notice(Observations ended) {
    List<String> parts = new ArrayList<>(List.of("the earlier situation with all its reports"));
    loads(ended, Departure.State.ISSUED, "waybill that has not left", "waybills that have not left")
        .ifPresent(parts::add);
    loads(ended, Departure.State.UNDER_WAY, "load under way", "loads under way")
        .ifPresent(parts::add);
    Following following = ended.following();
    if (following.level() > 0) {
      parts.add("the choice of level " + following.level());
    }
    if (!following.scenario().isEmpty()) {
      parts.add("the road scenario " + Problem.show(following.scenario()));
    }
    return new Notice(
        "ended",
        "The operation starts afresh. This ended: %s. To keep such things, send a situation as an update."
            .formatted(String.join("; ", parts)));
  }

  private static Optional<String> loads(
      Observations known, Departure.State state, String one, String many) {
    List<String> ids =
        Departures.open(known).stream()
            .filter(load -> load.state() == state)
            .map(Departure::id)
            .toList();
    String named =
        ids.stream().limit(MOST_NAMED).map(Problem::show).collect(Collectors.joining(", "));
    return ids.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%d %s (%s%s)"
                .formatted(
                    ids.size(),
                    ids.size() == 1 ? one : many,
                    named,
                    ids.size() > MOST_NAMED ? " and more" : ""));
  }
}
