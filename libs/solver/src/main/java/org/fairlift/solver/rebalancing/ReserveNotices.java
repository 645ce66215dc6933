package org.fairlift.solver.rebalancing;

import static org.fairlift.solver.rebalancing.LadderTuning.QUANTITY_NOISE;
import static org.fairlift.solver.rebalancing.LadderTuning.QUANTITY_STEP;
import static org.fairlift.solver.rebalancing.LadderTuning.RESERVE_WORTH_RATIO;
import static org.fairlift.solver.rebalancing.LadderTuning.STOCK_DIGITS;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.situation.Situation;

/** Names the commodities that cannot be shared because reserves hold all their stock. */
final class ReserveNotices {
  private final Situation situation;
  private final Shortfall measure;

  private ReserveNotices(Situation situation) {
    this.situation = situation;
    measure = new Shortfall(situation, Fairness.PROPORTIONAL);
  }

  static List<Notice> of(Situation situation) {
    ReserveNotices reserves = new ReserveNotices(situation);
    return IntStream.range(0, situation.commodities().size())
        .boxed()
        .flatMap(k -> reserves.about(k).stream())
        .toList();
  }

  private Optional<Notice> about(int k) {
    Commodity commodity = situation.commodities().get(k);
    double least = commodity.wholeUnits() ? 1 - QUANTITY_NOISE : QUANTITY_NOISE;
    List<Integer> centres = IntStream.range(0, situation.centres().size()).boxed().toList();
    List<Integer> holders =
        centres.stream().filter(c -> situation.holding(c, k).stock() >= least).toList();
    if (holders.isEmpty()
        || holders.stream()
            .map(c -> situation.holding(c, k))
            .anyMatch(holding -> holding.stock() - holding.reserve() >= least)) {
      return Optional.empty();
    }
    double step = commodity.wholeUnits() ? 1 : QUANTITY_STEP * situation.totalStock(k);
    int giver =
        holders.stream().min(Comparator.comparingDouble(c -> worth(c, k, -step))).orElseThrow();
    int taker =
        centres.stream().max(Comparator.comparingDouble(c -> worth(c, k, step))).orElseThrow();
    if (worth(taker, k, step) <= RESERVE_WORTH_RATIO * worth(giver, k, -step)) {
      return Optional.empty();
    }
    Holding held = situation.holding(giver, k);
    return Optional.of(
        new Notice(
            "reserved",
            "Reserves hold all %s, so none can go to %s. %s keeps %s. A centre's reserve is its lowest demand unless one is given, and includes what is on its way there. To share the stock, give a lower reserve, such as 0, in the table stock."
                .formatted(
                    Amounts.of(situation.totalStock(k), commodity),
                    situation.centres().get(taker).name(),
                    situation.centres().get(giver).name(),
                    Amounts.of(held.stock(), STOCK_DIGITS))));
  }

  /** By the unit, what so much more is worth to a centre, or so much less would cost it. */
  private double worth(int centre, int k, double change) {
    double stock = situation.holding(centre, k).stock();
    double after = Math.max(0, stock + change);
    return Math.abs(measure.term(centre, k, after) - measure.term(centre, k, stock))
        / Math.abs(after - stock);
  }
}
