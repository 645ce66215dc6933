package org.fairlift.services.plan.solves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Fronts;
import org.fairlift.model.plan.Holes;
import org.fairlift.model.plan.Method;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.services.messaging.Outcome;
import org.fairlift.v1.Ladder;
import org.fairlift.v1.Level;
import org.fairlift.v1.LevelResult;
import org.fairlift.v1.Phase;

/** The results of one solve so far, and the front that they make. */
record SolveResults(Ladder ladder, List<LevelResult> results) {

  SolveResults with(LevelResult result) {
    List<LevelResult> more = new ArrayList<>(results);
    more.add(result);
    return new SolveResults(ladder, more);
  }

  /** The levels that need a result of this phase, and have none. */
  List<Level> missing(Phase phase) {
    Map<Integer, Double> budgets = phase == Phase.PHASE_BUDGET ? budgets() : Map.of();
    return ladder.getLevelsList().stream()
        .filter(level -> phase != Phase.PHASE_BUDGET || budgets.containsKey(level.getNumber()))
        .filter(level -> find(level.getNumber(), phase).isEmpty())
        .toList();
  }

  boolean awaits(LevelResult result) {
    return missing(result.getPhase()).stream().anyMatch(l -> l.getNumber() == result.getLevel());
  }

  /** By level, those that close the holes of the front. None until every level is improved. */
  Map<Integer, Double> budgets() {
    return holes().map(Holes::budgets).orElse(Collections.emptySortedMap());
  }

  Front front() {
    var forBudgets =
        results.stream()
            .filter(result -> result.getPhase() == Phase.PHASE_BUDGET)
            .map(SolveResults::toModel)
            .toList();
    return Fronts.assemble(
        settled(),
        method(),
        forBudgets.isEmpty() ? chosen() : holes().orElseThrow().closedBy(forBudgets));
  }

  /** The ladder for the next solve to start from. */
  Ladder withAimsOf(Front front) {
    Ladder.Builder moved = ladder.toBuilder();
    holes()
        .map(holes -> holes.aims(front))
        .ifPresent(
            aims -> {
              for (int n = 0; n < aims.size(); n++) {
                moved.getLevelsBuilder(n).setEpsilon(aims.get(n).epsilon());
              }
            });
    return moved.build();
  }

  private Optional<Holes> holes() {
    return ladder.getClosesHoles() && missing(Phase.PHASE_IMPROVE).isEmpty()
        ? Optional.of(new Holes(settled(), chosen()))
        : Optional.empty();
  }

  private org.fairlift.model.plan.Ladder settled() {
    return new org.fairlift.model.plan.Ladder(
        Fairness.find(ladder.getFairness()).orElseThrow(),
        ladder.getLevelsList().stream()
            .map(
                level ->
                    new org.fairlift.model.plan.Level(
                        level.getNumber(), level.getEpsilon(), level.getFairest()))
            .toList(),
        ladder.getNoticesList().stream().map(FrontMessages::fromMessage).toList(),
        ladder.getReplanned(),
        ladder.getClosesHoles());
  }

  /** As {@code FrontSummary} has it. Time that ran out is never called impossible. */
  String outcome() {
    var chosen = chosen();
    if (ladder.getLevelsCount() == 0) {
      return ladder.getOutcome();
    } else if (chosen.stream().anyMatch(result -> result.plan() != null)) {
      return Outcome.PLANNED.id();
    } else if (results.stream().anyMatch(LevelResult::getFailed)) {
      return Outcome.FAILED.id();
    }
    boolean cutShort = chosen.stream().anyMatch(result -> result.cutShort());
    return (cutShort ? Outcome.OUT_OF_TIME : Outcome.IMPOSSIBLE).id();
  }

  /** One result for each level that has any. */
  private List<org.fairlift.model.plan.LevelResult> chosen() {
    return results.stream()
        .filter(result -> result.getPhase() == Phase.PHASE_DRAFT)
        .map(
            draft ->
                find(draft.getLevel(), Phase.PHASE_IMPROVE)
                    .map(improved -> choose(draft, improved))
                    .orElseGet(() -> toModel(draft)))
        .toList();
  }

  /** Drafts are by the default method, so they do not compete with another method's plan. */
  private org.fairlift.model.plan.LevelResult choose(LevelResult draft, LevelResult improved) {
    if (improved.getFailed() && draft.hasPlan()) {
      return toModel(draft.toBuilder().addAllNotices(improved.getNoticesList()).build());
    }
    return improved.hasPlan() && method() != Method.FAST
        ? toModel(improved)
        : toModel(draft).improvedBy(toModel(improved));
  }

  private Method method() {
    return Method.find(ladder.getMethod()).orElseThrow();
  }

  private Optional<LevelResult> find(int level, Phase phase) {
    return results.stream().filter(r -> r.getLevel() == level && r.getPhase() == phase).findFirst();
  }

  private static org.fairlift.model.plan.LevelResult toModel(LevelResult result) {
    return new org.fairlift.model.plan.LevelResult(
        result.getLevel(),
        result.hasPlan() ? FrontMessages.fromMessage(result.getPlan()) : null,
        result.getNoticesList().stream().map(FrontMessages::fromMessage).toList(),
        result.getCutShort());
  }
}
