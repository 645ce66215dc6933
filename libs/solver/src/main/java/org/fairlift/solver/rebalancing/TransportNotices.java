package org.fairlift.solver.rebalancing;

import static org.fairlift.solver.rebalancing.LadderTuning.MOST_LISTED;
import static org.fairlift.solver.rebalancing.LadderTuning.QUANTITY_NOISE;
import static org.fairlift.solver.rebalancing.LadderTuning.ROUGH_DIGITS;
import static org.fairlift.solver.rebalancing.LadderTuning.SHORTFALL_DIGITS;
import static org.fairlift.solver.rebalancing.LadderTuning.STRANDED_NOISE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.network.Allocation;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Reach;

/** Says where the roads or the fleet stand between a situation and its ideal shipments. */
final class TransportNotices {
  private final Network network;
  private final Situation situation;
  private final Ideal ideal;
  private final Reach[][] reach;

  TransportNotices(Network network, Ideal ideal) {
    this.network = network;
    this.ideal = ideal;
    situation = network.situation();
    reach = new Reach[network.scenarios][network.commodities];
    for (int s = 0; s < network.scenarios; s++) {
      for (int k = 0; k < network.commodities; k++) {
        int commodity = k;
        reach[s][k] = new Reach(network, s, k, c -> ideal.leeway(c, commodity));
      }
    }
  }

  /** Centres that should ideally take or give, and that no vehicle serves in some scenario. */
  List<Notice> cutOff() {
    double[][] shipments =
        IntStream.range(0, network.commodities).mapToObj(ideal::shipments).toArray(double[][]::new);
    return cutOff(shipments, "its fair share is", "it could spare");
  }

  /**
   * Centres that their bounds force to take or give, and that no vehicle serves in some scenario.
   */
  List<Notice> cutOffFromBounds() {
    double[][] forced = new double[network.commodities][network.centres];
    for (int k = 0; k < network.commodities; k++) {
      int commodity = k;
      Arrays.setAll(
          forced[k],
          c -> ideal.leeway(c, commodity).mustTake() - ideal.leeway(c, commodity).mustGive());
    }
    List<Notice> notices = cutOff(forced, "under paper it must get", "under paper it must give");
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        double room =
            Math.max(ideal.leeway(c, k).giving().limit(), ideal.leeway(c, k).taking().limit());
        if (network.inWholeUnits(k)
            && forced[k][c] != 0
            && Math.ceil(Math.abs(forced[k][c]) - QUANTITY_NOISE) > room + QUANTITY_NOISE) {
          notices.add(
              new Notice(
                  "bounds",
                  "Under paper %s must %s %s, and no whole number of units keeps it within its bounds."
                      .formatted(
                          situation.centres().get(c).name(),
                          forced[k][c] > 0 ? "get" : "give",
                          Amounts.of(Math.abs(forced[k][c]), situation.commodities().get(k)))));
        }
      }
    }
    return notices;
  }

  /** The bounds of {@code paper} that the fairest plan misses, and what holds it back. */
  List<Notice> brokenBounds(DeliverableShortfall fairest) {
    if (fairest.broken().isEmpty()) {
      return List.of();
    }
    List<String> missed =
        fairest.broken().stream()
            .map(
                bound ->
                    (bound.lacking() > 0 ? "%s lacks %s" : "%s keeps %s too much")
                        .formatted(
                            situation.centres().get(bound.centre()).name(),
                            Amounts.of(
                                Math.abs(bound.lacking()),
                                situation.commodities().get(bound.commodity()))))
            .toList();
    List<String> spent = fairest.spent();
    String cause =
        spent.isEmpty()
            ? "the routes or the whole units do not allow it"
            : String.join("; ", spent);
    String verdict =
        fairest.proved()
            ? "Transport cannot bring"
            : "A short search found no whole trips that bring";
    return List.of(
        new Notice(
            "bounds",
            "%s every centre within the bounds of paper: %s. In the closest plan %s."
                .formatted(verdict, cause, firstFew(missed))));
  }

  /** Commodities of which a lane could need more trips than a movement can count. */
  List<Notice> tooManyTrips() {
    return IntStream.range(0, network.commodities)
        .filter(network::outnumbersTrips)
        .mapToObj(
            k ->
                new Notice(
                    "too-many-trips",
                    "Moving %s could take more than %s trips on one lane, the most that a plan can hold. Check its weight, volume and quantities."
                        .formatted(
                            Amounts.of(network.movable(k), situation.commodities().get(k)),
                            Amounts.of(Network.MOST_TRIPS))))
        .toList();
  }

  /** Why the fairest plan falls short of what is within reach of the vehicles. */
  List<Notice> limits(DeliverableShortfall fairest, double reachable) {
    List<String> spent = fairest.spent();
    List<String> stranded = new ArrayList<>();
    for (int k = 0; k < network.commodities; k++) {
      int commodity = k;
      double wanted = Allocation.within(network, k).idealTotal();
      double left =
          wanted
              - IntStream.range(0, network.centres)
                  .mapToDouble(c -> Math.max(0, fairest.shipments().net(c, commodity)))
                  .sum();
      if (left > STRANDED_NOISE * wanted) {
        stranded.add(Amounts.of(left, situation.commodities().get(k)));
      }
    }
    String effect =
        "Shortfall can fall to %s%s, against %s otherwise%s."
            .formatted(
                fairest.proved() ? "" : "an estimated ",
                Amounts.of(fairest.shortfall(), SHORTFALL_DIGITS),
                Amounts.of(reachable, SHORTFALL_DIGITS),
                stranded.isEmpty() ? "" : ", and " + String.join(", ", stranded) + " stay behind");
    return List.of(
        spent.isEmpty()
            ? new Notice(
                "routes-limit",
                "The open routes do not join all stock to the centres that need it most. " + effect)
            : new Notice(
                "fleet-too-small",
                "The fleet is too small for the fairest shipments: %s. %s"
                    .formatted(String.join("; ", spent), effect)));
  }

  private List<Notice> cutOff(double[][] wanted, String shouldGet, String shouldGive) {
    List<Notice> notices = new ArrayList<>();
    boolean[] carried = new boolean[network.commodities];
    for (int k = 0; k < network.commodities; k++) {
      int commodity = k;
      carried[k] =
          IntStream.range(0, network.vehicles)
              .anyMatch(v -> isAvailable(v) && network.hold(v).carries(commodity));
      double total =
          Math.max(
              Arrays.stream(wanted[k]).filter(net -> net > 0).sum(),
              -Arrays.stream(wanted[k]).filter(net -> net < 0).sum());
      if (!carried[k] && total > 0) {
        String cause =
            IntStream.range(0, network.vehicles).noneMatch(this::isAvailable)
                ? "There are no vehicles with trips and hours to spare"
                : "One unit fits in no vehicle";
        notices.add(
            new Notice(
                "no-vehicle",
                "%s, so %s cannot move."
                    .formatted(cause, Amounts.of(total, situation.commodities().get(k)))));
      }
    }
    for (int c = 0; c < network.centres; c++) {
      int centre = c;
      String name = situation.centres().get(c).name();
      blocked(k -> carried[k] ? wanted[k][centre] : 0, way -> way.canTake(centre))
          .forEach(
              (where, goods) ->
                  notices.add(
                      new Notice(
                          "cut-off",
                          "No vehicle can reach %s from a centre with stock in %s, so in no scenario does it get these goods, though %s %s.%s"
                              .formatted(name, where, shouldGet, goods, lackOfHours(centre)))));
      blocked(k -> carried[k] ? -wanted[k][centre] : 0, way -> way.canGive(centre))
          .forEach(
              (where, goods) ->
                  notices.add(
                      new Notice(
                          "cut-off",
                          "No vehicle can get from %s to a centre in need in %s, so in no scenario does it send these goods, though %s %s."
                              .formatted(name, where, shouldGive, goods))));
    }
    return notices;
  }

  /** Names a type that has a way to the centre, but not the hours for one trip. */
  private String lackOfHours(int to) {
    for (int v = 0; v < network.vehicles; v++) {
      for (int s = 0; s < network.scenarios; s++) {
        Vehicle vehicle = network.vehicle(v);
        int type = v;
        int scenario = s;
        double shortest =
            IntStream.range(0, network.centres)
                .filter(
                    from ->
                        from != to
                            && IntStream.range(0, network.commodities)
                                .anyMatch(k -> ideal.leeway(from, k).giving().limit() > 0))
                .mapToDouble(
                    from ->
                        vehicle.busyHours(network.routes().travelHours(scenario, type, from, to)))
                .min()
                .orElse(0);
        if (Double.isFinite(shortest) && shortest > vehicle.hours()) {
          return " One trip there would keep %s busy for %s hours, and it has %s."
              .formatted(
                  vehicle.id(), Amounts.of(shortest, ROUGH_DIGITS), Amounts.of(vehicle.hours()));
        }
      }
    }
    return "";
  }

  private boolean isAvailable(int vehicle) {
    return network.vehicle(vehicle).trips() >= 1 && network.vehicle(vehicle).hours() > 0;
  }

  /** The amounts that cannot move, by the scenarios that stop them. */
  private Map<String, String> blocked(IntToDoubleFunction amount, Predicate<Reach> open) {
    Map<String, String> goods = new LinkedHashMap<>();
    for (int k = 0; k < network.commodities; k++) {
      int commodity = k;
      if (amount.applyAsDouble(k) > QUANTITY_NOISE) {
        scenariosWhere(network, s -> !open.test(reach[s][commodity]))
            .ifPresent(
                where ->
                    goods.merge(
                        where,
                        Amounts.of(
                            amount.applyAsDouble(commodity),
                            situation.commodities().get(commodity)),
                        (a, b) -> a + ", " + b));
      }
    }
    return goods;
  }

  static Optional<String> scenariosWhere(Network network, IntPredicate holds) {
    List<String> ids =
        IntStream.range(0, network.scenarios)
            .filter(holds)
            .mapToObj(s -> network.situation().roadScenarios().get(s).id())
            .toList();
    return ids.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (ids.size() == 1 ? "road scenario " : "road scenarios ") + String.join(", ", ids));
  }

  private static String firstFew(List<String> items) {
    int shown = Math.min(items.size(), MOST_LISTED);
    return String.join(", ", items.subList(0, shown))
        + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
  }
}
