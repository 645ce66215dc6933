package org.fairlift.cli.up;

import static org.fairlift.cli.terminal.Figures.count;
import static org.fairlift.cli.terminal.Figures.fixed;
import static org.fairlift.cli.terminal.Figures.percent;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairlift.cli.fronts.FrontPrinter;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.model.coverage.Coverage;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.situation.Situation;

/** How a report of roads changed a front. Both fronts have plans, for the same stock and demand. */
record FrontChanges(Situation situation, Front before, Front after) {
  private static final int LANES_SHOWN = 8;

  private record Lane(String from, String to, String vehicle) {}

  private record Trips(int before, int after) {
    Trips plus(Trips more) {
      return new Trips(before + more.before, after + more.after);
    }

    int change() {
      return Math.abs(after - before);
    }
  }

  String render() {
    String notices =
        FrontPrinter.notices(
            after.notices().stream().filter(notice -> !before.notices().contains(notice)).toList());
    return levels() + "\n" + lanes() + (notices.isEmpty() ? "" : "\n" + notices);
  }

  private String levels() {
    TextTable table =
        new TextTable().figures("Level", "Need met before", "now", "Cost before", "now", "Change");
    for (Plan now : after.plans()) {
      for (Plan was : before.plans()) {
        if (was.level() == now.level()) {
          double change = was.cost() > 0 ? now.cost() / was.cost() - 1 : 0;
          table.row(
              Integer.toString(now.level()),
              percent(Coverage.after(situation, was).overall()),
              percent(Coverage.after(situation, now).overall()),
              fixed(was.cost(), 1),
              fixed(now.cost(), 1),
              (change > 0 ? "+" : "") + percent(change));
        }
      }
    }
    return table.render();
  }

  private String lanes() {
    Scenario likeliest =
        situation.roadScenarios().stream()
            .max(Comparator.comparingDouble(Scenario::probability))
            .orElseThrow();
    Map<Lane, Trips> lanes = new LinkedHashMap<>();
    movements(before, likeliest)
        .forEach(m -> lanes.merge(lane(m), new Trips(m.trips(), 0), Trips::plus));
    movements(after, likeliest)
        .forEach(m -> lanes.merge(lane(m), new Trips(0, m.trips()), Trips::plus));
    lanes.values().removeIf(trips -> trips.change() == 0);
    String heading =
        Paragraph.of(
            "In the fairest plan, with roads as in '%s', the trips changed on %s%s"
                .formatted(
                    likeliest.id(),
                    count(lanes.size(), "lane"),
                    lanes.size() > LANES_SHOWN ? ". The largest changes:" : "."));
    TextTable table = new TextTable().text("From", "To", "Vehicle").figures("Trips before", "now");
    lanes.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().change()))
        .limit(LANES_SHOWN)
        .forEach(
            entry ->
                table.row(
                    name(entry.getKey().from()),
                    name(entry.getKey().to()),
                    entry.getKey().vehicle(),
                    Integer.toString(entry.getValue().before()),
                    Integer.toString(entry.getValue().after())));
    return lanes.isEmpty() ? heading : heading + table.render();
  }

  private static List<Movement> movements(Front front, Scenario scenario) {
    return front.plans().get(0).movements().stream()
        .filter(movement -> movement.scenario().equals(scenario.id()))
        .toList();
  }

  private static Lane lane(Movement movement) {
    return new Lane(movement.from(), movement.to(), movement.vehicle());
  }

  private String name(String centre) {
    return situation.centres().get(situation.centreIndex(centre)).name();
  }
}
