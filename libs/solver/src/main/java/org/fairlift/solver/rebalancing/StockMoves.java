package org.fairlift.solver.rebalancing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Precedent;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;

/** Tells apart the stock that has only moved since a precedent from what was gained or lost. */
final class StockMoves {
  /** One commodity at one centre. */
  record CentreCommodity(String centre, String commodity) {
    Optional<Holding> in(Situation situation) {
      int c = situation.centreIndex(centre);
      int k = situation.commodityIndex(commodity);
      return c < 0 || k < 0 ? Optional.empty() : Optional.of(situation.holding(c, k));
    }
  }

  private final Situation earlier;
  private final Situation now;
  private final Map<CentreCommodity, Double> sent = new HashMap<>();
  private final Map<CentreCommodity, Double> coming = new HashMap<>();
  private final Map<String, Double> gained = new HashMap<>();
  private final Map<String, Double> lost = new HashMap<>();

  StockMoves(Precedent precedent, Situation now) {
    this.earlier = precedent.earlier();
    this.now = now;
    for (Movement gone : precedent.departed()) {
      gone.cargo()
          .forEach(
              (commodity, quantity) -> {
                sent.merge(new CentreCommodity(gone.from(), commodity), quantity, Double::sum);
                coming.merge(new CentreCommodity(gone.to(), commodity), quantity, Double::sum);
              });
    }
    for (CentreCommodity item : items(earlier)) {
      double unexplained = unexplained(item);
      if (unexplained != 0) {
        (unexplained > 0 ? gained : lost)
            .merge(item.commodity(), Math.abs(unexplained), Double::sum);
      }
    }
  }

  static List<CentreCommodity> items(Situation situation) {
    return situation.centres().stream()
        .flatMap(
            centre ->
                situation.commodities().stream()
                    .map(each -> new CentreCommodity(centre.id(), each.id())))
        .toList();
  }

  /** Whether anything was dispatched, came back or was unloaded elsewhere. */
  boolean any() {
    return !sent.isEmpty() || gained.keySet().stream().anyMatch(lost::containsKey);
  }

  /** How much more the centre holds than the dispatches explain. */
  double unexplained(CentreCommodity item) {
    double expected = expected(item);
    double stock = item.in(now).map(Holding::stock).orElse(expected);
    return Tolerance.differs(stock, expected) ? stock - expected : 0;
  }

  /**
   * How much of the centre's reserve is now free to be sent on. That leaves out a centre in need
   * that is no hub: what a receipt frees there, it was sent to keep.
   */
  double released(CentreCommodity item) {
    Holding was = item.in(earlier).orElse(null);
    Holding is = item.in(now).orElse(null);
    if (was == null || is == null || keepsWhatItGets(item, is)) {
      return 0;
    }
    double reserved = Math.min(was.reserve(), is.stock());
    return Tolerance.exceeds(reserved, is.reserve()) ? reserved - is.reserve() : 0;
  }

  /** The earlier stock and demand, had stock only moved. It has no transport. */
  Situation withMovesOnly() {
    SituationBuilder after = Situation.builder();
    earlier.centres().forEach(after::centre);
    earlier.commodities().forEach(after::commodity);
    earlier.demandScenarios().forEach(each -> after.demandScenario(each.id(), each.probability()));
    for (CentreCommodity item : items(earlier)) {
      Holding was = item.in(earlier).orElseThrow();
      Holding is = item.in(now).orElse(was);
      double shifted = shifted(item);
      boolean touched = shifted != 0 || sent.containsKey(item) || coming.containsKey(item);
      boolean received = keepsWhatItGets(item, is) && was.reserve() > was.lowestDemand();
      after
          .stock(item.centre(), item.commodity(), expected(item) + shifted)
          .reserve(item.centre(), item.commodity(), (touched || received ? is : was).reserve())
          .priority(item.centre(), item.commodity(), was.priority());
      for (int d = 0; d < earlier.demandScenarios().size(); d++) {
        after.demand(
            earlier.demandScenarios().get(d).id(), item.centre(), item.commodity(), was.demand(d));
      }
    }
    return after.build();
  }

  private boolean keepsWhatItGets(CentreCommodity item, Holding holding) {
    int c = now.centreIndex(item.centre());
    return c >= 0 && holding.highestDemand() > 0 && !now.centres().get(c).hub();
  }

  /** What some centres lost and others gained has moved, as the cargo of a voided load does. */
  double shifted(CentreCommodity item) {
    double unexplained = unexplained(item);
    double up = gained.getOrDefault(item.commodity(), 0.0);
    double down = lost.getOrDefault(item.commodity(), 0.0);
    return unexplained == 0 ? 0 : unexplained * Math.min(up, down) / (unexplained > 0 ? up : down);
  }

  /** A centre that sent more than it had may have sent on what was coming, or have been emptied. */
  private double expected(CentreCommodity item) {
    double left = item.in(earlier).map(Holding::stock).orElse(0.0) - sent.getOrDefault(item, 0.0);
    double arriving = coming.getOrDefault(item, 0.0);
    double least = Math.max(0, left + arriving);
    double most = Math.max(0, left) + arriving;
    return Math.max(least, Math.min(most, item.in(now).map(Holding::stock).orElse(least)));
  }
}
