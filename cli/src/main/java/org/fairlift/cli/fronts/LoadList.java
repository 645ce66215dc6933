package org.fairlift.cli.fronts;

import static org.fairlift.cli.terminal.Figures.count;
import static org.fairlift.cli.terminal.Figures.fixed;
import static org.fairlift.cli.terminal.Figures.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairlift.cli.terminal.Figures;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.jspecify.annotations.Nullable;

/** The movements of one plan in one road scenario, by origin and destination. */
final class LoadList {
  private final Situation situation;
  private final int level;
  private final Scenario scenario;
  private final List<Movement> movements;

  /** Without a road scenario of this situation, the likeliest is listed. */
  LoadList(Situation situation, Plan plan, @Nullable String roadScenario) {
    this.situation = situation;
    level = plan.level();
    scenario =
        situation.roadScenarios().stream()
            .max(
                Comparator.comparing((Scenario s) -> s.id().equals(roadScenario))
                    .thenComparingDouble(Scenario::probability))
            .orElseThrow();
    movements = plan.movements().stream().filter(m -> m.scenario().equals(scenario.id())).toList();
  }

  String render(int most) {
    String roads =
        situation.roadScenarios().size() == 1
            ? ""
            : " in road scenario %s (%s likely)"
                .formatted(scenario.id(), percent(scenario.probability()));
    String heading = Paragraph.of("Level " + level + ": loads" + roads);
    if (movements.isEmpty()) {
      return heading + "  Nothing is moved.\n";
    }
    TextTable table =
        new TextTable()
            .text("From", "To", "Vehicle")
            .figures("Trips", "Tonnes")
            .text("Cargo of all the trips");
    movements.stream()
        .sorted(Comparator.comparingDouble(this::tonnes).reversed())
        .limit(most)
        .sorted(
            Comparator.comparing((Movement m) -> centre(m.from()))
                .thenComparing(m -> centre(m.to()))
                .thenComparing(Movement::vehicle))
        .forEach(movement -> add(movement, table));
    String rest =
        movements.size() <= most
            ? ""
            : "  These are the %d heaviest of %s.\n"
                .formatted(most, count(movements.size(), "movement"));
    return heading
        + table.render()
        + "\n"
        + rest
        + Paragraph.of("  ", "In all: " + fleetUse() + ".");
  }

  private void add(Movement movement, TextTable table) {
    List<String> lines = new ArrayList<>(items(movement.cargo()));
    if (movement.loads().size() > 1) {
      for (Load load : movement.loads()) {
        lines.add(
            "  " + count(load.trips(), "trip") + " with " + String.join(", ", items(load.cargo())));
      }
    }
    table.row(
        centre(movement.from()),
        centre(movement.to()),
        movement.vehicle(),
        fixed(movement.trips(), 0),
        fixed(tonnes(movement), 1),
        lines.get(0));
    lines.stream().skip(1).forEach(line -> table.row("", "", "", "", "", line));
  }

  private List<String> items(Map<String, Double> cargo) {
    List<String> items =
        cargo.entrySet().stream()
            .filter(item -> item.getValue() > 0)
            .map(item -> Figures.quantity(item.getValue(), commodity(item.getKey())))
            .toList();
    return items.isEmpty() ? List.of("nothing") : items;
  }

  private String fleetUse() {
    return situation.vehicles().stream().map(this::use).collect(Collectors.joining("; "));
  }

  private String use(Vehicle vehicle) {
    long trips =
        movements.stream()
            .filter(movement -> movement.vehicle().equals(vehicle.id()))
            .mapToLong(Movement::trips)
            .sum();
    String limit = Double.isFinite(vehicle.trips()) ? " of " + fixed(vehicle.trips(), 0) : "";
    return vehicle.id() + " " + count(trips, "trip") + limit;
  }

  private double tonnes(Movement movement) {
    return movement.cargo().entrySet().stream()
        .mapToDouble(item -> item.getValue() * commodity(item.getKey()).weightKg() / 1000)
        .sum();
  }

  private String centre(String id) {
    return situation.centres().get(situation.centreIndex(id)).name();
  }

  private Commodity commodity(String id) {
    return situation.commodities().get(situation.commodityIndex(id));
  }
}
