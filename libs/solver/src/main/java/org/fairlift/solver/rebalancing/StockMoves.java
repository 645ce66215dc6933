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
  record Store(String centre, String commodity) {
    Optional<Holding> in(Situation situation) {
      int c = situation.centreIndex(centre);
      int k = situation.commodityIndex(commodity);
      return c < 0 || k < 0 ? Optional.empty() : Optional.of(situation.holding(c, k));
    }
  }

  private final Situation earlier;
  private final Situation now;
  private final Map<Store, Double> sent = new HashMap<>();
  private final Map<Store, Double> coming = new HashMap<>();
  private final Map<String, Double> gained = new HashMap<>();
  private final Map<String, Double> lost = new HashMap<>();

  StockMoves(Precedent precedent, Situation now) {
    this.earlier = precedent.earlier();
    this.now = now;
    for (Movement gone : precedent.departed()) {
      gone.cargo()
          .forEach(
              (commodity, quantity) -> {
                sent.merge(new Store(gone.from(), commodity), quantity, Double::sum);
                coming.merge(new Store(gone.to(), commodity), quantity, Double::sum);
              });
    }
    for (Store store : stores(earlier)) {
      double surprise = surprise(store);
      if (surprise != 0) {
        (surprise > 0 ? gained : lost).merge(store.commodity(), Math.abs(surprise), Double::sum);
      }
    }
  }

  static List<Store> stores(Situation situation) {
    return situation.centres().stream()
        .flatMap(
            centre ->
                situation.commodities().stream().map(each -> new Store(centre.id(), each.id())))
        .toList();
  }

  /** Whether anything was dispatched, came back or was unloaded elsewhere. */
  boolean any() {
    return !sent.isEmpty() || gained.keySet().stream().anyMatch(lost::containsKey);
  }

  /** How much more the store holds than the dispatches explain. */
  double surprise(Store store) {
    double expected = expected(store);
    double stock = store.in(now).map(Holding::stock).orElse(expected);
    return Tolerance.differs(stock, expected) ? stock - expected : 0;
  }

  /**
   * How much of the store's reserve is now free to be sent on. That leaves out a centre in need
   * that is no hub: what a receipt frees there, it was sent to keep.
   */
  double released(Store store) {
    Holding was = store.in(earlier).orElse(null);
    Holding is = store.in(now).orElse(null);
    if (was == null || is == null || keepsWhatItGets(store, is)) {
      return 0;
    }
    double reserved = Math.min(was.reserve(), is.stock());
    return Tolerance.exceeds(reserved, is.reserve()) ? reserved - is.reserve() : 0;
  }

  /** The earlier stock and demand, had stock only moved. It has no transport. */
  Situation alone() {
    SituationBuilder after = Situation.builder();
    earlier.centres().forEach(after::centre);
    earlier.commodities().forEach(after::commodity);
    earlier.demandScenarios().forEach(each -> after.demandScenario(each.id(), each.probability()));
    for (Store store : stores(earlier)) {
      Holding was = store.in(earlier).orElseThrow();
      Holding is = store.in(now).orElse(was);
      double shifted = shifted(store);
      boolean touched = shifted != 0 || sent.containsKey(store) || coming.containsKey(store);
      boolean received = keepsWhatItGets(store, is) && was.reserve() > was.lowestDemand();
      after
          .stock(store.centre(), store.commodity(), expected(store) + shifted)
          .reserve(store.centre(), store.commodity(), (touched || received ? is : was).reserve())
          .priority(store.centre(), store.commodity(), was.priority());
      for (int d = 0; d < earlier.demandScenarios().size(); d++) {
        after.demand(
            earlier.demandScenarios().get(d).id(),
            store.centre(),
            store.commodity(),
            was.demand(d));
      }
    }
    return after.build();
  }

  private boolean keepsWhatItGets(Store store, Holding holding) {
    int c = now.centreIndex(store.centre());
    return c >= 0 && holding.highestDemand() > 0 && !now.centres().get(c).hub();
  }

  /** What some centres lost and others gained has moved, as the cargo of a voided load does. */
  double shifted(Store store) {
    double surprise = surprise(store);
    double up = gained.getOrDefault(store.commodity(), 0.0);
    double down = lost.getOrDefault(store.commodity(), 0.0);
    return surprise == 0 ? 0 : surprise * Math.min(up, down) / (surprise > 0 ? up : down);
  }

  /** A centre that sent more than it had may have sent on what was coming, or have been emptied. */
  private double expected(Store store) {
    double left = store.in(earlier).map(Holding::stock).orElse(0.0) - sent.getOrDefault(store, 0.0);
    double arriving = coming.getOrDefault(store, 0.0);
    double least = Math.max(0, left + arriving);
    double most = Math.max(0, left) + arriving;
    return Math.max(least, Math.min(most, store.in(now).map(Holding::stock).orElse(least)));
  }
}
