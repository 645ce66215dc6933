package org.fairlift.cli.fronts;

import static org.fairlift.cli.terminal.Figures.amount;
import static org.fairlift.cli.terminal.Figures.count;
import static org.fairlift.cli.terminal.Figures.percent;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.model.coverage.Coverage;
import org.fairlift.model.coverage.TradeOff;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Situation;
import org.jspecify.annotations.Nullable;

/**
 * A front as a logistics officer reads it. Each method gives whole lines that are safe for a
 * terminal. The front must have been planned for this situation.
 */
public final class FrontPrinter {
  /** So that the trade-off stays in sight, unless a level was asked for. */
  private static final int MOVEMENTS_UNASKED = 20;

  private final Situation situation;
  private final Front front;
  private final Coverage unmoved;

  public FrontPrinter(Situation situation, Front front) {
    this.situation = situation;
    this.front = front;
    unmoved = Coverage.unmoved(situation);
  }

  /**
   * The overview, then one plan in detail.
   *
   * @param level null for the fairest; where the front lacks it, the nearest stands in
   * @param roadScenario null for the likeliest
   */
  public String whole(@Nullable Integer level, @Nullable String roadScenario) {
    if (front.plans().isEmpty()) {
      return overview();
    }
    int wanted = level == null ? 1 : level;
    Plan plan =
        front.plans().stream()
            .min(Comparator.comparingInt(p -> Math.abs(p.level() - wanted)))
            .orElseThrow();
    String standIn =
        level == null || level == plan.level()
            ? ""
            : "The front has no level %d; level %d is the nearest.\n\n"
                .formatted(level, plan.level());
    int most = level == null && roadScenario == null ? MOVEMENTS_UNASKED : Integer.MAX_VALUE;
    return overview() + "\n" + standIn + needMet(plan) + "\n" + loads(plan, roadScenario, most);
  }

  /** The situation's name and size, the trade-off and the notices. */
  public String overview() {
    String notices = notices(front.notices());
    return heading() + "\n" + tradeOff() + (notices.isEmpty() ? "" : "\n" + notices);
  }

  /** A line for each level and for doing nothing, the suggestion, and what each step gives up. */
  public String tradeOff() {
    TradeOff tradeOff = new TradeOff(situation, front);
    return tradeOff
        .suggestion()
        .map(suggestion -> new LevelTable(tradeOff, suggestion))
        .map(table -> table.figures() + "\n" + table.reason() + "\n" + key() + table.steps())
        .orElse("There is no plan.\n");
  }

  private String key() {
    return Paragraph.of(
        "  ",
        "Worst tenth is the need met in the tenth of the centres that have least of each commodity."
            + " Get nothing counts the centres that are sent nothing and hold little of their own."
            + " Lower shortfall is fairer. Gap is the most that any plan as fair could save, proved."
            + (situation.roadScenarios().size() > 1
                ? " Trips, hours and cost are averages over the road scenarios."
                : ""));
  }

  /** Empty where there are none. */
  public static String notices(List<Notice> notices) {
    return notices.isEmpty()
        ? ""
        : notices.stream()
            .map(notice -> Paragraph.of("  - ", notice.message()))
            .collect(Collectors.joining("", "Notices\n", ""));
  }

  /** A line for each commodity. */
  public String needMet(Plan plan) {
    Coverage after = Coverage.after(situation, plan);
    TextTable table =
        new TextTable()
            .text("Commodity", "Unit")
            .figures("Need", "Stock", "Moved", "Met now", "Met after");
    for (int k = 0; k < situation.commodities().size(); k++) {
      Commodity commodity = situation.commodities().get(k);
      double moved =
          plan.shipments().stream()
              .filter(shipment -> shipment.commodity().equals(commodity.id()))
              .mapToDouble(shipment -> Math.max(0, shipment.net()))
              .sum();
      table.row(
          commodity.name(),
          commodity.unit(),
          amount(situation.expectedDemand(k)),
          amount(situation.totalStock(k)),
          amount(moved),
          percent(unmoved.ofCommodity(k)),
          percent(after.ofCommodity(k)));
    }
    return "Level " + plan.level() + ": need met\n" + table.render() + worstServed(after);
  }

  /**
   * What goes where in one road scenario.
   *
   * @param roadScenario null for the likeliest
   * @param most how many movements to list; the heaviest are kept
   */
  public String loads(Plan plan, @Nullable String roadScenario, int most) {
    return new LoadList(situation, plan, roadScenario).render(most);
  }

  private String heading() {
    int commodities = situation.commodities().size();
    String size =
        "%s, %s, %s, %s. Fairness %s, method %s."
            .formatted(
                count(situation.centres().size(), "centre"),
                commodities == 1 ? "1 commodity" : commodities + " commodities",
                count(situation.demandScenarios().size(), "demand scenario"),
                situation.assumed().isEmpty()
                    ? count(situation.roadScenarios().size(), "road scenario")
                    : "assuming road scenario " + situation.assumed(),
                front.fairness().id(),
                front.method().id());
    return (situation.name().isBlank() ? "" : Paragraph.of(situation.name())) + Paragraph.of(size);
  }

  private static String worstServed(Coverage coverage) {
    return coverage
        .worstServed()
        .map(worst -> "%s, with %s.".formatted(worst.centre().name(), percent(worst.share())))
        .map(worst -> "\n" + Paragraph.of("  ", "The worst-served centre is " + worst))
        .orElse("");
  }
}
