package org.fairlift.services.rebalancing;

import java.util.List;
import java.util.Objects;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.NoPlanException;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.plan.Precedent;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.LevelRequests;
import org.fairlift.services.messaging.Outcome;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.rebalancing.Rebalancing;
import org.fairlift.solver.rebalancing.SituationChanges;
import org.fairlift.solver.steady.NeedChange;
import org.fairlift.v1.Ladder;
import org.fairlift.v1.Level;
import org.fairlift.v1.Phase;
import org.fairlift.v1.Solve;
import org.fairlift.v1.SolveRequest;
import org.fairlift.v1.SolveResult;
import org.jspecify.annotations.Nullable;

/** Settles the ladder of a solve, tells plan, and asks transport to draft each level. */
final class LadderWorker {
  static final String SERVICE = "rebalancing";
  private static final Notice STAYS_EVEN =
      new Notice(
          "fairness",
          "Fairness stays even, as in the plans before these. The setting fairness changes it.");

  private final Publisher publisher;

  LadderWorker(Publisher publisher) {
    this.publisher = publisher;
  }

  void solve(SolveRequest request) {
    Ladder ladder;
    try {
      ladder = settle(request);
    } catch (RuntimeException | Error fault) {
      // Plan hears of it, so that no client waits. The request goes on to the dead letters.
      tellPlan(request, failed(request.getSituation().getSettings(), fault.toString()));
      throw fault;
    }
    tellPlan(request, ladder);
    LevelRequests drafts =
        new LevelRequests(
            request.getSolve(), request.getSituation(), ladder, request.getPrecedent());
    publisher.publish(
        SERVICE,
        ladder.getLevelsList().stream().map(level -> drafts.of(level, Phase.PHASE_DRAFT)).toList());
  }

  private Ladder settle(SolveRequest request) {
    Tables tables = SituationMessages.fromAccepted(request.getSituation());
    Settings settings = tables.settings();
    Ladder.Builder ladder = Ladder.newBuilder().setMethod(settings.method().id());
    if (request.getStayEven() && settings.fairness() == null) {
      settings = settings.withFairness(Fairness.EVEN);
      ladder.addNotices(FrontMessages.toMessage(STAYS_EVEN));
    }
    Deadline deadline = Deadline.none().within(settings.timeLimit());
    try {
      Situation situation = tables.toSituation();
      Precedent precedent = precedent(request);
      var settled = Rebalancing.ladder(situation, settings, precedent, deadline);
      if (settings.fairness() == null
          && settled.fairness() == Fairness.PROPORTIONAL
          && !request.getKnowsProportional()) {
        settled =
            Rebalancing.ladder(
                situation, settings.withFairness(Fairness.EVEN), precedent, deadline);
      }
      if (precedent != null) {
        for (NeedChange change : SituationChanges.needChanges(precedent, situation)) {
          ladder
              .addNeedChangesBuilder()
              .setCentre(change.centre())
              .setCommodity(change.commodity())
              .setQuantity(change.quantity());
        }
      }
      ladder.setReplanned(settled.replanned()).setClosesHoles(settled.closesHoles());
      ladder.setFairness(settled.fairness().id());
      settled.notices().forEach(notice -> ladder.addNotices(FrontMessages.toMessage(notice)));
      for (var level : settled.levels()) {
        ladder.addLevels(
            Level.newBuilder()
                .setNumber(level.number())
                .setEpsilon(level.epsilon())
                .setFairest(level.fairest())
                .setTolerance(level.tolerance()));
      }
      deadline.remaining().ifPresent(left -> ladder.setSecondsLeft(left.toMillis() / 1000.0));
    } catch (NoPlanException none) {
      boolean late = none.reason() == NoPlanException.Reason.OUT_OF_TIME;
      ladder.setOutcome((late ? Outcome.OUT_OF_TIME : Outcome.IMPOSSIBLE).id());
      ladder.setFairness(Objects.requireNonNullElse(settings.fairness(), Fairness.EVEN).id());
      none.notices().forEach(notice -> ladder.addNotices(FrontMessages.toMessage(notice)));
    }
    return ladder.build();
  }

  private static @Nullable Precedent precedent(SolveRequest request) {
    if (!request.hasPrecedent()) {
      return null;
    }
    var given = request.getPrecedent();
    return new Precedent(
        SituationMessages.fromAccepted(given.getEarlier()).toSituation(),
        FrontMessages.fromMessage(given.getFront()),
        given.getDepartedList().stream().map(FrontMessages::fromMessage).toList(),
        given.getAimsList().stream()
            .map(
                aim ->
                    new org.fairlift.model.plan.Level(
                        aim.getNumber(), aim.getEpsilon(), aim.getFairest()))
            .toList());
  }

  static Ladder failed(org.fairlift.v1.Settings asked, String cause) {
    return Ladder.newBuilder()
        .setFairness(Fairness.find(asked.getFairness()).orElse(Fairness.EVEN).id())
        .setMethod(Method.find(asked.getMethod()).orElse(Method.FAST).id())
        .setOutcome(Outcome.FAILED.id())
        .addNotices(Outcome.faultIn("Rebalancing", cause))
        .build();
  }

  static Envelope event(Solve solve, Ladder ladder) {
    SolveResult result = SolveResult.newBuilder().setSolve(solve).setLadder(ladder).build();
    return Envelope.of(Topic.RESULTS, solve.getOperation(), result);
  }

  /** In a batch of its own, so that it reaches plan before any level does. */
  private void tellPlan(SolveRequest request, Ladder ladder) {
    publisher.publish(SERVICE, List.of(event(request.getSolve(), ladder)));
  }
}
