package org.fairlift.cli.client;

import static org.fairlift.cli.terminal.Figures.count;
import static org.fairlift.cli.terminal.Figures.fixed;
import static org.fairlift.cli.terminal.Figures.percent;

import java.util.List;
import org.fairlift.cli.fronts.FrontPrinter;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.model.plan.Plan;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.PlanSummary;

/** Prints what the stream tells of a front, which needs no further download. */
final class SummaryPrinter {
  private SummaryPrinter() {}

  /** One line while the front is still being improved, and its levels once it is complete. */
  static String print(FrontSummary summary) {
    String headline = headline(summary) + "\n";
    if (!summary.getComplete()) {
      return headline;
    }
    return headline
        + (summary.getPlansCount() == 0 ? "" : levels(summary))
        + FrontPrinter.notices(
            summary.getNoticesList().stream().map(FrontMessages::fromMessage).toList())
        + "\n";
  }

  static String headline(FrontSummary summary) {
    String plans = count(summary.getPlansCount(), "plan");
    String state =
        switch (summary.getOutcome()) {
          case "impossible" -> "there is no plan.";
          case "out-of-time" -> "time ran out before the first plan.";
          case "failed" -> "planning failed.";
          default -> plans + (summary.getComplete() ? ", complete." : " so far.");
        };
    return "Revision " + summary.getRevision() + ": " + state;
  }

  private static String levels(FrontSummary summary) {
    TextTable table = new TextTable().figures("Level", "Shortfall", "Hours", "Cost", "Gap");
    for (PlanSummary given : summary.getPlansList()) {
      Plan plan =
          new Plan(
              given.getLevel(),
              null,
              given.getShortfall(),
              given.getHours(),
              given.getCost(),
              given.getCostBound(),
              List.of(),
              List.of());
      table.row(
          Integer.toString(plan.level()),
          fixed(plan.shortfall(), 4),
          fixed(plan.hours(), 1),
          fixed(plan.cost(), 1),
          percent(plan.gap()));
    }
    return table.render()
        + "  For what each level gives up, and the suggested one, run watch with --once.\n";
  }
}
