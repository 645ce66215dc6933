package org.fairlift.cli.fronts;

import static org.fairlift.cli.terminal.Figures.fixed;
import static org.fairlift.cli.terminal.Figures.percent;

import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.model.coverage.Choice;
import org.fairlift.model.coverage.Coverage;
import org.fairlift.model.coverage.Suggestion;
import org.fairlift.model.coverage.TradeOff;
import org.fairlift.model.plan.Plan;

/** The levels of a front beside doing nothing, with the suggestion and the steps between them. */
record LevelTable(TradeOff tradeOff, Suggestion suggestion) {
  String figures() {
    TextTable table = new TextTable().figures("", "Need", "By", "Worst", "Get", "", "", "", "", "");
    table.row(
        "Level",
        "met",
        "priority",
        "tenth",
        "nothing",
        "Shortfall",
        "Trips",
        "Hours",
        "Cost",
        "Gap");
    for (Choice level : tradeOff.levels()) {
      add(table, (level.level() == suggestion.level() ? "* " : "") + level.level(), level);
    }
    add(table, "do nothing", tradeOff.doingNothing());
    return table.render();
  }

  String reason() {
    boolean listedAnyway = suggestion.level() == tradeOff.levels().get(0).level();
    return Paragraph.of("  * ", "Suggested: " + suggestion.reason())
        + (listedAnyway
            ? ""
            : "    For the suggested loads, add --level " + suggestion.level() + ".\n");
  }

  /** Empty for a single level. */
  String steps() {
    return tradeOff.levels().size() < 2
        ? ""
        : tradeOff.levels().stream()
            .skip(1)
            .map(level -> Paragraph.of("  - ", tradeOff.stepTo(level)))
            .collect(Collectors.joining("", "\nEach step down, with shares of need met\n", ""));
  }

  private void add(TextTable table, String label, Choice choice) {
    Plan plan = choice.plan();
    Coverage coverage = choice.coverage();
    boolean idle = choice.equals(tradeOff.doingNothing());
    table.row(
        label,
        percent(coverage.overall()),
        percent(coverage.byPriority()),
        percent(coverage.worstTenth()),
        fixed(coverage.centresWithNothing(), 0),
        fixed(plan.shortfall(), 4),
        idle ? "" : fixed(choice.trips(), 0),
        idle ? "" : fixed(plan.hours(), decimals(Plan::hours)),
        idle ? "" : fixed(plan.cost(), decimals(Plan::cost)),
        idle ? "" : percent(plan.gap()));
  }

  private int decimals(ToDoubleFunction<Plan> figure) {
    return tradeOff.levels().stream()
            .map(Choice::plan)
            .mapToDouble(figure)
            .allMatch(x -> x < 10_000)
        ? 1
        : 0;
  }
}
