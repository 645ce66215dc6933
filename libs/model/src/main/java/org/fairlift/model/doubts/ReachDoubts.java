package org.fairlift.model.doubts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.model.tables.Problem;

/** Centres that goods cannot get to, or away from. */
final class ReachDoubts {
  private final Situation situation;
  private final Consumer<Notice> doubts;

  ReachDoubts(Situation situation, Consumer<Notice> doubts) {
    this.situation = situation;
    this.doubts = doubts;
  }

  void raise() {
    int centres = situation.centres().size();
    if (centres < 2) {
      return;
    }
    if (situation.vehicles().isEmpty()) {
      doubts.accept(new Notice("no-vehicles", "There are no vehicles, so nothing can move."));
      return;
    }
    if (situation.roads().stream().noneMatch(road -> road.mode() == Vehicle.Mode.ROAD)
        && situation.vehicles().stream().anyMatch(v -> v.mode() == Vehicle.Mode.ROAD)) {
      doubts.accept(
          new Notice(
              "no-roads",
              "There are no roads, so no truck can move. List them, give them as GeoJSON with"
                  + " --roads, or have them estimated with --estimate-roads."));
    }
    for (Vehicle.Mode mode : List.of(Vehicle.Mode.WATER, Vehicle.Mode.RAIL, Vehicle.Mode.TRAIL)) {
      if (situation.vehicles().stream().anyMatch(v -> v.mode() == mode)
          && situation.roads().stream().noneMatch(road -> road.mode() == mode)) {
        doubts.accept(
            new Notice(
                "no-roads",
                "No row of roads has the mode %s, so no vehicle of that mode can move."
                    .formatted(mode.id())));
      }
    }
    Routes routes = new Routes(situation);
    List<BitSet> served =
        IntStream.range(0, situation.roadScenarios().size())
            .mapToObj(s -> served(routes, s))
            .toList();
    for (int c = 0; c < centres; c++) {
      List<String> cutOff = new ArrayList<>();
      for (int s = 0; s < served.size(); s++) {
        if (!served.get(s).get(c)) {
          cutOff.add(Problem.show(situation.roadScenarios().get(s).id()));
        }
      }
      if (!cutOff.isEmpty()) {
        String when =
            cutOff.size() == served.size() ? "" : " in road scenario " + String.join(", ", cutOff);
        String id = Problem.show(situation.centres().get(c).id());
        String what =
            hasToSpare(c)
                ? "No vehicle connects %s with another centre%s."
                : "Nothing reaches %s from a centre with stock to spare%s.";
        doubts.accept(new Notice("unreached", what.formatted(id, when)));
      }
    }
  }

  /** The centres that spare stock can get to, also through hubs, and those that it can leave. */
  private BitSet served(Routes routes, int scenario) {
    int centres = situation.centres().size();
    BitSet served = new BitSet();
    BitSet sending = new BitSet();
    IntStream.range(0, centres).filter(this::hasToSpare).forEach(sending::set);
    if (sending.isEmpty()) {
      sending.set(0, centres);
    }
    Deque<Integer> senders = new ArrayDeque<>(sending.stream().boxed().toList());
    while (!senders.isEmpty()) {
      int from = senders.remove();
      for (int v = 0; v < situation.vehicles().size(); v++) {
        double[] hours = routes.travelHoursFrom(scenario, v, from);
        double[] back = routes.returnHoursTo(scenario, v, from);
        for (int to = 0; to < centres; to++) {
          if (to != from && Double.isFinite(hours[to] + back[to])) {
            served.set(from);
            served.set(to);
            if (situation.centres().get(to).hub() && !sending.get(to)) {
              sending.set(to);
              senders.add(to);
            }
          }
        }
      }
    }
    return served;
  }

  private boolean hasToSpare(int centre) {
    return IntStream.range(0, situation.commodities().size())
        .mapToObj(k -> situation.holding(centre, k))
        .anyMatch(holding -> holding.stock() > holding.reserve());
  }
}
