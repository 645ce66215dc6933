package org.fairlift.model.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.NoPlanException;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Tables;

/** Finds what would help most, by solving the fairest level with each of the likeliest changes. */
public final class Remedies {
  private static final int MOST_CHANGES = 6;
  private static final double LEAST_GAIN = 5e-4;
  private static final double LEAST_SAVING = 0.01;

  private Remedies() {}

  /**
   * The changes that were tried, the most helpful first.
   *
   * @param tables those of the diagnosis's situation
   */
  public static List<Remedy> find(Tables tables, Diagnosis diagnosis, Focus focus, Trials trials) {
    RemedyCandidates candidates = new RemedyCandidates(tables, diagnosis, focus);
    List<Change> changes =
        inTurn(List.of(candidates.vehicles(), candidates.roads(), candidates.stock()));
    if (changes.isEmpty()) {
      return List.of();
    }
    Tables fairest =
        tables.withSettings(
            tables
                .settings()
                .withFairness(diagnosis.fairness())
                .withMethod(Method.FAST)
                .withLevels(1)
                .withEpsilons(List.of()));
    Situation situation = diagnosis.situation();
    // The front's own plan may be a draft, or held to a limit, which would flatter every change.
    Achievement own = Achievement.of(situation, diagnosis.fairest(), focus);
    Achievement before =
        solve(fairest, focus, trials)
            .filter(anew -> !Tolerance.exceeds(anew.shortfall(), own.shortfall()))
            .orElse(own);
    List<Remedy> remedies = new ArrayList<>();
    for (Change change : changes) {
      solve(change.applyTo(fairest), focus, trials)
          .ifPresent(after -> remedies.add(judge(situation, focus, change, before, after)));
    }
    remedies.sort(
        Comparator.comparing((Remedy remedy) -> !remedy.helps())
            .thenComparingDouble(
                remedy ->
                    focus.equals(Focus.ALL)
                        ? 0
                        : -Math.rint(remedy.after().focusNeedMet() / LEAST_GAIN))
            .thenComparingDouble(
                remedy ->
                    Math.rint(
                        remedy.after().shortfall()
                            / Math.max(before.shortfall(), Tolerance.SLACK)
                            / LEAST_GAIN))
            .thenComparingDouble(remedy -> remedy.after().cost()));
    return List.copyOf(remedies);
  }

  /** What {@link #find} has found, in a sentence. */
  public static String verdict(List<Remedy> remedies) {
    return remedies.stream()
        .filter(Remedy::helps)
        .findFirst()
        .map(best -> "What helps the fairest plan most: " + best.message())
        .orElse("No single vehicle, road or delivery was found that would help.");
  }

  /** The first of each kind, then the second of each, and so on. */
  private static List<Change> inTurn(List<List<Change>> kinds) {
    return IntStream.range(0, MOST_CHANGES)
        .boxed()
        .flatMap(rank -> kinds.stream().flatMap(kind -> kind.stream().skip(rank).limit(1)))
        .limit(MOST_CHANGES)
        .toList();
  }

  private static Optional<Achievement> solve(Tables tables, Focus focus, Trials trials) {
    try {
      return Optional.of(
          Achievement.of(tables.toSituation(), trials.plan(tables).plans().get(0), focus));
    } catch (NoPlanException unconfirmed) {
      return Optional.empty();
    }
  }

  private static Remedy judge(
      Situation situation, Focus focus, Change change, Achievement before, Achievement after) {
    boolean fairer = after.shortfall() < before.shortfall() * (1 - LEAST_GAIN);
    boolean focusGains =
        !focus.equals(Focus.ALL) && after.focusNeedMet() > before.focusNeedMet() + LEAST_GAIN;
    boolean cheaper =
        after.cost() < before.cost() * (1 - LEAST_SAVING)
            && !Tolerance.exceeds(after.shortfall(), before.shortfall() * (1 + LEAST_GAIN));
    String cost =
        "from %s to %s".formatted(Amounts.of(before.cost(), 4), Amounts.of(after.cost(), 4));
    String effect =
        cheaper
            ? "would meet no more need, but cut the cost " + cost
            : "would bring no clear gain by itself";
    if (fairer || focusGains) {
      String forFocus =
          focus.equals(Focus.ALL)
              ? ""
              : ", and for %s from %s to %s"
                  .formatted(
                      focus.words(situation),
                      Phrases.percent(before.focusNeedMet()),
                      Phrases.percent(after.focusNeedMet()));
      effect =
          "would take need met from %s to %s overall%s. Shortfall would go from %s to %s, and cost %s"
              .formatted(
                  Phrases.percent(before.needMet()),
                  Phrases.percent(after.needMet()),
                  forFocus,
                  Amounts.of(before.shortfall(), 4),
                  Amounts.of(after.shortfall(), 4),
                  cost);
    }
    return new Remedy(
        change,
        before,
        after,
        fairer || focusGains || cheaper,
        change.words(situation) + " " + effect + ".");
  }
}
