package org.fairlift.services.plan.solves;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.services.messaging.Outcome;
import org.fairlift.v1.Ladder;
import org.fairlift.v1.LevelResult;
import org.fairlift.v1.Solve;
import org.jboss.logging.Logger;

/** Checks each plan that arrives against this service's own copy of the situation. */
final class ResultChecker {
  private static final Logger LOG = Logger.getLogger(ResultChecker.class);
  private static final int SOLVES_IN_MEMORY = 16;

  private final SolveStore store;
  private final Cache<Solve, PlanChecker> checkers =
      Caffeine.newBuilder().maximumSize(SOLVES_IN_MEMORY).softValues().build();

  ResultChecker(SolveStore store) {
    this.store = store;
  }

  /** The result as it came, or else with a notice in place of its faulty plan. */
  LevelResult check(Solve solve, Ladder ladder, LevelResult result) {
    if (!result.hasPlan()) {
      return result;
    }
    Fairness fairness = Fairness.find(ladder.getFairness()).orElseThrow();
    PlanChecker checker =
        checkers.get(solve, s -> new PlanChecker(store.situation(s).toSituation(), fairness));
    List<String> faults = checker.judge(FrontMessages.fromMessage(result.getPlan())).faults();
    if (faults.isEmpty()) {
      return result;
    }
    LOG.errorf(
        "Level %d of %s at revision %d failed its check: %s",
        result.getLevel(), solve.getOperation(), solve.getRevision(), faults);
    return result.toBuilder()
        .clearPlan()
        .clearNotices()
        .setFailed(true)
        .addNotices(
            Outcome.faultIn(
                "Level " + result.getLevel(), "its plan failed the check, as " + faults.get(0)))
        .build();
  }
}
