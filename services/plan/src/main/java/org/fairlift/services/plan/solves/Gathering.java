package org.fairlift.services.plan.solves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Fronts;
import org.fairlift.model.plan.Method;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.services.messaging.Outcome;
import org.fairlift.v1.Ladder;
import org.fairlift.v1.Level;
import org.fairlift.v1.LevelResult;
import org.fairlift.v1.Phase;

/** The results of one solve so far, and the front that they make. */
record Gathering(Ladder ladder, List<LevelResult> results) {

  Gathering with(LevelResult result) {
    List<LevelResult> more = new ArrayList<>(results);
    more.add(result);
    return new Gathering(ladder, more);
  }

  /** The levels that have no result of this phase. */
  List<Level> missing(Phase phase) {
    return ladder.getLevelsList().stream()
        .filter(level -> find(level.getNumber(), phase).isEmpty())
        .toList();
  }

  boolean awaits(LevelResult result) {
    return missing(result.getPhase()).stream().anyMatch(l -> l.getNumber() == result.getLevel());
  }

  Front front() {
    var settled =
        new org.fairlift.model.plan.Ladder(
            Fairness.find(ladder.getFairness()).orElseThrow(),
            List.of(),
            ladder.getNoticesList().stream().map(FrontMessages::fromMessage).toList());
    return Fronts.assemble(
        settled,
        Method.find(ladder.getMethod()).orElseThrow(),
        standing().stream().map(Gathering::toModel).toList());
  }

  /** As {@code FrontSummary} has it. Time that ran out is never called impossible. */
  String outcome() {
    List<LevelResult> standing = standing();
    if (ladder.getLevelsCount() == 0) {
      return ladder.getOutcome();
    } else if (standing.stream().anyMatch(LevelResult::hasPlan)) {
      return Outcome.PLANNED.id();
    } else if (standing.stream().anyMatch(LevelResult::getFailed)) {
      return Outcome.FAILED.id();
    }
    boolean cutShort = standing.stream().anyMatch(LevelResult::getCutShort);
    return (cutShort ? Outcome.OUT_OF_TIME : Outcome.IMPOSSIBLE).id();
  }

  /** One result for each level that has any. */
  private List<LevelResult> standing() {
    return results.stream()
        .filter(result -> result.getPhase() == Phase.PHASE_DRAFT)
        .map(
            draft ->
                find(draft.getLevel(), Phase.PHASE_IMPROVE)
                    .map(improved -> choose(draft, improved))
                    .orElse(draft))
        .toList();
  }

  /** The draft stays where improving it gave no plan, and then only a fault is worth a notice. */
  private static LevelResult choose(LevelResult draft, LevelResult improved) {
    if (improved.hasPlan() || !draft.hasPlan()) {
      return improved;
    }
    return improved.getFailed()
        ? draft.toBuilder().addAllNotices(improved.getNoticesList()).build()
        : draft;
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
