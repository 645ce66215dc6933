package org.fairlift.model.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.coverage.Coverage;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;

/**
 * Finds why a front leaves centres short, without solving. It lifts one obstacle after another: the
 * level, then the fleet's limits, then the need for a route. What a centre gains at each step is
 * that obstacle's part, and what it still lacks at the end is lack of stock. Safe to share.
 */
public final class Diagnosis {
  /** Less than this share of a need is rounding. */
  private static final double NEGLIGIBLE = 1e-3;

  /**
   * What the centres hold of one commodity as the obstacles are lifted.
   *
   * @param routed by road scenario, the centres with a route from stock that should move
   * @param served those of them that the fleet has another trip for
   * @param supplied by road scenario, the centres with a route from any stock
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Steps(
      double[] fairest,
      double[] withFleet,
      double[] withRoutes,
      List<BitSet> routed,
      List<BitSet> served,
      List<BitSet> supplied) {}

  private final Situation situation;
  private final Front front;
  private final Shortfall measure;
  private final Reachability reachability;
  private final FleetUse fleet;
  private final List<Steps> steps;

  /** The front must have a plan, and have been made for this situation. */
  public Diagnosis(Situation situation, Front front) {
    this.situation = situation;
    this.front = front;
    measure = new Shortfall(situation, front.fairness());
    reachability = new Reachability(situation);
    fleet = new FleetUse(situation, reachability.routes(), fairest());
    Coverage coverage = Coverage.after(situation, fairest());
    steps =
        IntStream.range(0, situation.commodities().size())
            .mapToObj(k -> lift(coverage, k))
            .toList();
  }

  /** The front's level that is nearest to this one. */
  public int nearestLevel(int level) {
    return front.plans().stream()
        .map(Plan::level)
        .min(Comparator.comparingInt(own -> Math.abs(own - level)))
        .orElseThrow();
  }

  /** Throws {@link BadInputException} for an unknown level, centre or commodity. */
  public Explanation explain(int level, Focus focus) {
    focus.requireIn(situation);
    Coverage coverage = Coverage.after(situation, planOf(level));
    List<Shortage> shortages = new ArrayList<>();
    Map<Cause, Double> causes = new EnumMap<>(Cause.class);
    for (int k = 0; k < steps.size(); k++) {
      double everywhere = situation.expectedDemand(k);
      for (int c = 0; c < situation.centres().size(); c++) {
        if (focus.covers(situation.centres().get(c).id(), situation.commodities().get(k).id())
            && isShort(c, k, coverage.held(c, k))) {
          Shortage shortage = shortage(c, k, coverage.held(c, k), level);
          shortages.add(shortage);
          shortage
              .parts()
              .forEach((cause, part) -> causes.merge(cause, part / everywhere, Double::sum));
        }
      }
    }
    double all = causes.values().stream().mapToDouble(Double::doubleValue).sum();
    causes.replaceAll((cause, part) -> part / all);
    shortages.sort(Comparator.comparingDouble(shortage -> -shortage.unmet() / shortage.need()));
    return new Explanation(level, causes, shortages, summary(level, focus, shortages, causes));
  }

  Situation situation() {
    return situation;
  }

  Fairness fairness() {
    return front.fairness();
  }

  Plan fairest() {
    return front.plans().get(0);
  }

  Reachability reachability() {
    return reachability;
  }

  FleetUse fleet() {
    return fleet;
  }

  /** The centres that keep more in the fairest plan than they would if transport were no object. */
  List<Integer> stranded(int commodity) {
    Steps step = steps.get(commodity);
    return IntStream.range(0, situation.centres().size())
        .filter(c -> Tolerance.exceeds(step.fairest()[c], step.withRoutes()[c]))
        .boxed()
        .toList();
  }

  /** What the focus would gain on these routes if the fleet had no limit, in shares of need. */
  double gainAlong(Reachability others, Focus focus) {
    double gain = 0;
    for (int k = 0; k < steps.size(); k++) {
      double[] before = steps.get(k).withFleet();
      double[] after = new FairShares(situation, measure, k).along(others, before);
      double everywhere = situation.expectedDemand(k);
      for (int c = 0; c < after.length && everywhere > 0; c++) {
        if (focus.covers(situation.centres().get(c).id(), situation.commodities().get(k).id())) {
          gain += Math.max(0, unmet(c, k, before[c]) - unmet(c, k, after[c])) / everywhere;
        }
      }
    }
    return gain;
  }

  private Plan planOf(int level) {
    List<Integer> levels = front.plans().stream().map(Plan::level).toList();
    if (!levels.contains(level)) {
      String cause = "is not in the front, whose levels are " + levels;
      throw new BadInputException("request", List.of(Problem.of(Place.TOP, "level", level, cause)));
    }
    return front.plans().get(levels.indexOf(level));
  }

  private Steps lift(Coverage coverage, int k) {
    FairShares shares = new FairShares(situation, measure, k);
    double[] fairest =
        IntStream.range(0, situation.centres().size())
            .mapToDouble(c -> coverage.held(c, k))
            .toArray();
    double[] withFleet =
        reachability.carriers(k).isEmpty()
            ? shares.anywhere(fairest)
            : shares.along(reachability, fairest);
    IntPredicate shouldSend = c -> shares.gives(c) && Tolerance.exceeds(fairest[c], withFleet[c]);
    return new Steps(
        fairest,
        withFleet,
        shares.anywhere(withFleet),
        reached(k, shouldSend, Reachability.Allowance.UNLIMITED),
        reached(k, shouldSend, fleet),
        reached(k, shares::gives, Reachability.Allowance.UNLIMITED));
  }

  private List<BitSet> reached(
      int commodity, IntPredicate source, Reachability.Allowance allowance) {
    return IntStream.range(0, situation.roadScenarios().size())
        .mapToObj(s -> reachability.reached(s, commodity, source, allowance))
        .toList();
  }

  private boolean isShort(int c, int k, double held) {
    Holding holding = situation.holding(c, k);
    boolean roomForAUnit =
        !situation.commodities().get(k).wholeUnits()
            || !Tolerance.exceeds(held + 1, holding.highestDemand());
    return roomForAUnit && unmet(c, k, held) > NEGLIGIBLE * holding.expectedDemand();
  }

  private Shortage shortage(int c, int k, double held, int level) {
    Steps step = steps.get(k);
    double need = situation.holding(c, k).expectedDemand();
    double unmet = unmet(c, k, held);
    double atFairest = Math.min(unmet, unmet(c, k, step.fairest()[c]));
    double withFleet = Math.min(atFairest, unmet(c, k, step.withFleet()[c]));
    double withRoutes = Math.min(withFleet, unmet(c, k, step.withRoutes()[c]));

    Map<Cause, Double> parts = new EnumMap<>(Cause.class);
    parts.put(Cause.LEVEL, unmet - atFairest);
    parts.put(Cause.NO_WAY_IN, withFleet - withRoutes);
    parts.merge(
        situation.holding(c, k).priority() > 0 ? Cause.NO_STOCK : Cause.LEVEL,
        withRoutes,
        Double::sum);
    boolean splitsAUnit =
        situation.commodities().get(k).wholeUnits()
            && step.withFleet()[c] - step.fairest()[c] < 1 - Tolerance.SLACK;
    parts.merge(splitsAUnit ? Cause.NO_STOCK : obstacle(c, k), atFairest - withFleet, Double::sum);
    absorbRounding(parts, NEGLIGIBLE * need);

    List<String> reasons = new ArrayList<>();
    parts.forEach(
        (cause, part) ->
            reasons.add(
                (parts.size() > 1 ? Amounts.of(part, 4) + " " : "")
                    + "because "
                    + reason(cause, c, k, level)));
    String message =
        "%s lacks %s (%s of its need)%s%s."
            .formatted(
                situation.centres().get(c).name(),
                Amounts.of(unmet, situation.commodities().get(k)),
                Phrases.percent(unmet / need),
                parts.size() > 1 ? ": " : " ",
                String.join("; ", reasons));
    return new Shortage(
        situation.centres().get(c).id(),
        situation.commodities().get(k).id(),
        need,
        unmet,
        parts,
        message);
  }

  /** What keeps the fairest plan from a share that a fleet without limit would bring. */
  private Cause obstacle(int c, int k) {
    Steps step = steps.get(k);
    if (reachability.carriers(k).isEmpty()) {
      return Cause.NO_FLEET;
    }
    if (!missing(step.routed(), c).isEmpty()) {
      return Cause.NO_WAY_IN;
    }
    return missing(step.served(), c).isEmpty() ? Cause.LEVEL : Cause.NO_FLEET;
  }

  private static void absorbRounding(Map<Cause, Double> parts, double negligible) {
    Cause largest = Collections.max(parts.entrySet(), Map.Entry.comparingByValue()).getKey();
    for (Cause cause : Cause.values()) {
      double part = parts.getOrDefault(cause, 0.0);
      if (cause != largest && part <= negligible) {
        parts.remove(cause);
        parts.merge(largest, part, Double::sum);
      }
    }
  }

  private String reason(Cause cause, int c, int k, int level) {
    Steps step = steps.get(k);
    return switch (cause) {
      case NO_STOCK ->
          isAllReservedElsewhere(c, k)
              ? "reserves hold all the stock that other centres have; give them a lower reserve in the table stock to share it"
              : "there is too little stock to spare";
      case NO_WAY_IN -> {
        List<String> cutOff = missing(step.supplied(), c);
        yield cutOff.isEmpty()
            ? "the stock that it should get has no route to it"
            : "no vehicle can reach it from a centre with stock" + where(cutOff);
      }
      case NO_FLEET ->
          reachability.carriers(k).isEmpty()
              ? "there is no vehicle that can carry it"
              : "the vehicles that could bring it have no trips or hours left"
                  + where(missing(step.served(), c));
      case LEVEL ->
          situation.holding(c, k).priority() > 0
              ? "level " + level + " goes without it to save cost"
              : "its priority is 0, so no level pays to bring it";
    };
  }

  /** Whether the centre holds none, while others hold some and may give none. */
  private boolean isAllReservedElsewhere(int c, int k) {
    return situation.holding(c, k).stock() == 0
        && situation.totalStock(k) > 0
        && IntStream.range(0, situation.centres().size())
            .noneMatch(new FairShares(situation, measure, k)::gives);
  }

  /** The ids of the road scenarios whose set lacks the centre. */
  private List<String> missing(List<BitSet> byScenario, int centre) {
    return IntStream.range(0, byScenario.size())
        .filter(s -> !byScenario.get(s).get(centre))
        .mapToObj(s -> situation.roadScenarios().get(s).id())
        .toList();
  }

  private String where(List<String> scenarios) {
    return scenarios.size() == situation.roadScenarios().size()
        ? ""
        : (scenarios.size() == 1 ? " in road scenario " : " in road scenarios ")
            + Phrases.list(scenarios);
  }

  private double unmet(int c, int k, double held) {
    double unmet = 0;
    for (int d = 0; d < situation.demandScenarios().size(); d++) {
      unmet +=
          situation.demandScenarios().get(d).probability()
              * Math.max(0, situation.holding(c, k).demand(d) - held);
    }
    return unmet;
  }

  private String summary(
      int level, Focus focus, List<Shortage> shortages, Map<Cause, Double> causes) {
    String about = focus.equals(Focus.ALL) ? "" : " (" + focus.words(situation) + ")";
    if (shortages.isEmpty()) {
      return "Level %d leaves no need unmet%s.".formatted(level, about);
    }
    List<String> shares =
        causes.entrySet().stream()
            .sorted(Map.Entry.<Cause, Double>comparingByValue().reversed())
            .map(cause -> cause.getKey().words() + " (" + Phrases.percent(cause.getValue()) + ")")
            .toList();
    return "Level %d leaves %s short%s. The unmet need is due to %s."
        .formatted(
            level,
            Phrases.count(
                (double) shortages.stream().map(Shortage::centre).distinct().count(), "centre"),
            about,
            Phrases.list(shares));
  }
}
