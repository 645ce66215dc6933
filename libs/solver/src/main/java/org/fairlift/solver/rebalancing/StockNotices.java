package org.fairlift.solver.rebalancing;

import static org.fairlift.solver.rebalancing.LadderTuning.AMPLE_STOCK;
import static org.fairlift.solver.rebalancing.LadderTuning.LEAST_SHARE_UNDER_PAPER;
import static org.fairlift.solver.rebalancing.LadderTuning.PROBABILITY_NOISE;
import static org.fairlift.solver.rebalancing.LadderTuning.QUANTITY_NOISE;
import static org.fairlift.solver.rebalancing.LadderTuning.RELATIVE_NOISE;
import static org.fairlift.solver.rebalancing.LadderTuning.ROUGH_DIGITS;
import static org.fairlift.solver.rebalancing.LadderTuning.SHORTAGE_BELOW;
import static org.fairlift.solver.rebalancing.LadderTuning.STOCK_DIGITS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairlift.model.doubts.Doubts;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.network.Shipments;

/** What can be said of a situation from its stock and demand, before any thought of transport. */
final class StockNotices {
  private StockNotices() {}

  static List<Notice> aboutInput(Situation situation) {
    List<Notice> notices = new ArrayList<>();
    scaled("demand", situation.demandProbabilityGiven(), notices);
    scaled("road", situation.roadProbabilityGiven(), notices);
    if (!situation.mapCredit().isEmpty()) {
      notices.add(new Notice("map-credit", situation.mapCredit()));
    }
    long estimated = situation.roads().stream().filter(Road::estimated).count();
    if (estimated > 0) {
      notices.add(
          new Notice(
              "estimated-roads",
              "%d of the %d roads are estimates from coordinates. Nobody has said that they exist: check each route before a truck leaves."
                  .formatted(estimated, situation.roads().size())));
    }
    notices.addAll(Doubts.aboutMetres(situation));
    List<Vehicle> vehicles = situation.vehicles();
    if (vehicles.stream().map(Vehicle::mode).distinct().count() > 1
        && vehicles.stream().allMatch(vehicle -> vehicle.costPerHour() == 1)) {
      notices.add(
          new Notice(
              "no-prices",
              "No vehicle has a costPerHour of its own, so cost is time, and %s. Give prices to plan for money."
                  .formatted(
                      vehicles.stream().anyMatch(vehicle -> vehicle.mode() == Vehicle.Mode.AIR)
                          ? "aircraft win for being quick"
                          : "the quickest vehicles win")));
    }
    return notices;
  }

  static List<Notice> shortages(Situation situation) {
    List<Notice> notices = new ArrayList<>();
    for (int k = 0; k < situation.commodities().size(); k++) {
      double stock = situation.totalStock(k);
      double demand = situation.expectedDemand(k);
      if (stock < demand * SHORTAGE_BELOW) {
        notices.add(
            new Notice(
                "shortage",
                "There is a shortage of %s: stock is %s, against an expected demand of %s."
                    .formatted(
                        Amounts.of(demand - stock, situation.commodities().get(k)),
                        Amounts.of(stock, STOCK_DIGITS),
                        Amounts.of(demand, STOCK_DIGITS))));
      }
    }
    return notices;
  }

  static Optional<String> tooScarceForPaper(Situation situation) {
    return IntStream.range(0, situation.commodities().size())
        .filter(
            k ->
                situation.totalStock(k)
                    < AMPLE_STOCK * situation.expectedDemand(k) * (1 - RELATIVE_NOISE))
        .boxed()
        .min(Comparator.comparingDouble(k -> situation.totalStock(k) / situation.expectedDemand(k)))
        .map(
            k ->
                "The stock of %s is only %s %% of its expected demand."
                    .formatted(
                        situation.commodities().get(k).name(),
                        Amounts.of(
                            100 * situation.totalStock(k) / situation.expectedDemand(k),
                            ROUGH_DIGITS)));
  }

  /** The first centre that these shipments leave with under half of what it expects to need. */
  static List<Notice> underHalf(Situation situation, Shipments shipments) {
    for (int c = 0; c < situation.centres().size(); c++) {
      for (int k = 0; k < situation.commodities().size(); k++) {
        Holding holding = situation.holding(c, k);
        double held = holding.stock() + shipments.net(c, k);
        if (held < LEAST_SHARE_UNDER_PAPER * holding.expectedDemand() - QUANTITY_NOISE) {
          return List.of(
              new Notice(
                  "bounds",
                  "It would leave %s with %s, under half of its expected need of %s."
                      .formatted(
                          situation.centres().get(c).name(),
                          Amounts.of(Math.max(0, held), situation.commodities().get(k)),
                          Amounts.of(holding.expectedDemand(), STOCK_DIGITS))));
        }
      }
    }
    return List.of();
  }

  /** Commodities whose total stock lies outside the sum of the bounds of {@code paper}. */
  static List<Notice> brokenBounds(Situation situation) {
    Shortfall measure = new Shortfall(situation, Fairness.PAPER);
    List<Notice> notices = new ArrayList<>();
    for (int k = 0; k < situation.commodities().size(); k++) {
      int commodity = k;
      double least =
          IntStream.range(0, situation.centres().size())
              .mapToDouble(c -> measure.least(c, commodity))
              .sum();
      double most =
          IntStream.range(0, situation.centres().size())
              .mapToDouble(c -> measure.most(c, commodity))
              .sum();
      double stock = situation.totalStock(k);
      if (stock < least * (1 - RELATIVE_NOISE)) {
        notices.add(
            new Notice(
                "bounds",
                "Under paper every centre holds at least its lowest demand, and stock is %s short of that."
                    .formatted(Amounts.of(least - stock, situation.commodities().get(k)))));
      } else if (stock > most * (1 + RELATIVE_NOISE)) {
        notices.add(
            new Notice(
                "bounds",
                "Under paper no centre holds more than its highest demand, and stock is %s above that."
                    .formatted(Amounts.of(stock - most, situation.commodities().get(k)))));
      }
    }
    return notices;
  }

  private static void scaled(String kind, double total, List<Notice> notices) {
    if (Math.abs(total - 1) > PROBABILITY_NOISE) {
      notices.add(
          new Notice(
              "probabilities-scaled",
              "The probabilities of the %s scenarios sum to %s, and were scaled to sum to 1."
                  .formatted(kind, Amounts.of(total))));
    }
  }
}
