package org.fairlift.model.advice;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.Predicate;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.reports.Report;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;

/**
 * Prepares the report of a what-if, which is never applied, and so needs neither an id nor a time.
 */
public final class Supposition {
  private static final String ID = "what-if";

  /** After any real observation, whatever the clocks in the field say. */
  private static final Instant LAST = Instant.parse("9999-01-01T00:00:00Z");

  private Supposition() {}

  /** The report with whichever of the two it lacks. Without a time, it is the newest word. */
  public static Report complete(Report report) {
    Predicate<Problem> noId = problem -> isMissing(problem, "id");
    Predicate<Problem> noTime = problem -> isMissing(problem, "observedTime");
    return new Report(
        report.problems().stream().anyMatch(noId) ? ID : report.id(),
        report.problems().stream().anyMatch(noTime) ? LAST : report.observedTime(),
        report.source(),
        report.rows(),
        report.removals(),
        report.problems().stream().filter(noId.or(noTime).negate()).toList());
  }

  /** What a report would do to one level, or to the nearest that each front has, in a sentence. */
  public static String effect(
      Situation live, Front before, Situation supposed, Front after, int level) {
    if (after.plans().isEmpty()) {
      return "With this report there would be no plan. The front's notices say why.";
    }
    Achievement then = figures(supposed, after, level);
    if (before.plans().isEmpty()) {
      return "With this report there would be a plan: level %d would meet %s of need at a cost of %s."
          .formatted(then.level(), Phrases.percent(then.needMet()), Amounts.of(then.cost(), 4));
    }
    Achievement now = figures(live, before, level);
    return "With this report, level %d would meet %s of need at a cost of %s. The live level %d meets %s at %s."
        .formatted(
            then.level(),
            Phrases.percent(then.needMet()),
            Amounts.of(then.cost(), 4),
            now.level(),
            Phrases.percent(now.needMet()),
            Amounts.of(now.cost(), 4));
  }

  private static Achievement figures(Situation situation, Front front, int level) {
    Plan nearest =
        Collections.min(
            front.plans(), Comparator.comparingInt(plan -> Math.abs(plan.level() - level)));
    return Achievement.of(situation, nearest, Focus.ALL);
  }

  private static boolean isMissing(Problem problem, String column) {
    return problem.place().equals(Place.TOP)
        && problem.column().equals(column)
        && problem.cause().startsWith("is missing");
  }
}
