package org.fairlift.services.plan.solves;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.plan.Front;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.LevelRequests;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.services.plan.solves.Operation.Stage;
import org.fairlift.services.storage.Turns;
import org.fairlift.v1.Ladder;
import org.fairlift.v1.LevelResult;
import org.fairlift.v1.Phase;
import org.fairlift.v1.Precedent;
import org.fairlift.v1.Situation;
import org.fairlift.v1.Solve;
import org.fairlift.v1.SolveEnded;
import org.fairlift.v1.SolveRequest;
import org.fairlift.v1.SolveResult;

/**
 * Takes each operation through its solves: a ladder, a draft of every level, which makes the first
 * front, then an improvement of every level. Revisions that arrive meanwhile share the next solve.
 * Whatever is not awaited, such as a repeat or a result of an ended solve, changes nothing.
 */
final class SolveCoordinator {
  private final SolveStore ledger;
  private final ResultChecker inspection;
  private final InstantSource clock;
  private final Instant serviceStart;
  private final Turns turns = new Turns();

  SolveCoordinator(SolveStore ledger, InstantSource clock) {
    this.ledger = ledger;
    this.inspection = new ResultChecker(ledger);
    this.clock = clock;
    this.serviceStart = clock.instant();
  }

  /** Takes note of a revision that is in the journal. */
  void onRevision(String operation, long revision, boolean wholeSituation) {
    change(
        operation,
        step -> {
          if (revision <= step.operation.newestRevision()) {
            return false;
          }
          step.operation.learnOf(revision, wholeSituation);
          startSolveIfDue(step);
          return true;
        });
  }

  void onResult(SolveResult result) {
    change(
        result.getSolve().getOperation(),
        step ->
            step.operation.solve().equals(result.getSolve())
                && (result.hasLadder()
                    ? takeLadder(step, result.getLadder())
                    : takeLevel(step, result.getLevel())));
  }

  /** Solves the newest revision once more, unless a solve is under way. False if it is unknown. */
  boolean planAgain(String operation) {
    if (ledger.find(operation).isEmpty()) {
      return false;
    }
    change(
        operation,
        step -> {
          if (step.operation.stage() != Stage.IDLE) {
            return false;
          }
          step.operation.startSolve(clock.instant());
          askForLadder(step);
          return true;
        });
    return true;
  }

  /** Asks again for what is missing of each solve that may have been lost. */
  void remind(Duration patience) {
    Predicate<Operation> overdue = op -> op.isOverdue(clock.instant(), serviceStart, patience);
    for (Operation operation : ledger.withSolveUnderWay().stream().filter(overdue).toList()) {
      change(
          operation.id(),
          step -> {
            if (!overdue.test(step.operation)) {
              return false;
            }
            step.operation.noteReminder(clock.instant());
            phaseOf(step.operation)
                .ifPresentOrElse(
                    phase -> askForLevels(step, gathered(step.operation), phase),
                    () -> askForLadder(step));
            return true;
          });
    }
  }

  /** Stores the step if the rule says that it changed anything. */
  private void change(String operation, Predicate<SolveChange> rule) {
    turns.take(
        operation,
        () -> {
          SolveChange step =
              new SolveChange(ledger.find(operation).orElseGet(() -> new Operation(operation)));
          if (rule.test(step)) {
            ledger.commit(step);
          }
          return step;
        });
  }

  private boolean takeLadder(SolveChange step, Ladder ladder) {
    if (step.operation.stage() != Stage.LADDER) {
      return false;
    }
    step.operation.settle(ladder, clock.instant());
    SolveResults nothingYet = new SolveResults(ladder, List.of());
    // Fails on a ladder that no front can be made of, before it is stored.
    Front front = nothingYet.front();
    if (ladder.getLevelsCount() == 0) {
      finish(step, front, nothingYet);
    }
    return true;
  }

  private boolean takeLevel(SolveChange step, LevelResult result) {
    Operation operation = step.operation;
    Phase phase = result.getPhase();
    if (!phaseOf(operation).equals(Optional.of(phase))) {
      return false;
    }
    SolveResults before = gathered(operation);
    if (!before.awaits(result)) {
      return false;
    }
    LevelResult checked = inspection.pass(operation.solve(), before.ladder(), result);
    step.result = checked;
    operation.enter(operation.stage(), clock.instant());
    SolveResults after = before.with(checked);
    boolean last = after.missing(phase).isEmpty();
    if (phase == Phase.PHASE_DRAFT) {
      if (last) {
        serveDrafts(step, after);
      }
    } else if (last) {
      finish(step, after.front(), after);
    } else {
      Front front = after.front();
      if (!front.plans().equals(before.front().plans())) {
        serve(step, front, after, false);
        startSolveIfDue(step);
      }
    }
    return true;
  }

  private void serveDrafts(SolveChange step, SolveResults drafts) {
    Front front = drafts.front();
    // Drafts that found nothing prove nothing, so they make no front.
    if (!front.plans().isEmpty()) {
      serve(step, front, drafts, false);
    }
    step.operation.enter(Stage.IMPROVEMENTS, clock.instant());
    if (!startSolveIfDue(step)) {
      askForLevels(step, drafts, Phase.PHASE_IMPROVE);
    }
  }

  private void finish(SolveChange step, Front front, SolveResults gathered) {
    serve(step, front, gathered, true);
    endSolve(step);
    startSolveIfDue(step);
  }

  private void serve(SolveChange step, Front front, SolveResults gathered, boolean complete) {
    Operation operation = step.operation;
    if (!front.plans().isEmpty()) {
      operation.notePlans();
    }
    step.front =
        ServedFront.of(
            front,
            operation.solve().getRevision(),
            operation.nextFront(),
            complete,
            gathered.outcome(),
            clock.instant());
  }

  private boolean startSolveIfDue(SolveChange step) {
    if (!step.operation.shouldStartSolve()) {
      return false;
    }
    if (step.operation.stage() != Stage.IDLE) {
      endSolve(step);
    }
    step.operation.startSolve(clock.instant());
    askForLadder(step);
    return true;
  }

  private void endSolve(SolveChange step) {
    Solve solve = step.operation.solve();
    step.result = null;
    step.endedSolve = solve.getId();
    step.operation.enter(Stage.IDLE, clock.instant());
    SolveEnded ended = SolveEnded.newBuilder().setSolve(solve).build();
    step.events.add(Envelope.of(Topic.ENDINGS, solve.getOperation(), ended));
  }

  private void askForLadder(SolveChange step) {
    Solve solve = step.operation.solve();
    SolveRequest.Builder request =
        SolveRequest.newBuilder()
            .setSolve(solve)
            .setSituation(situationOf(solve))
            .setStayEven(step.operation.stayEven());
    precedent(step)
        .ifPresent(
            precedent -> {
              Solve earlier =
                  solve.toBuilder().setRevision(step.operation.precedentRevision()).build();
              request.setPrecedent(
                  precedent.toBuilder()
                      .setEarlier(situationOf(earlier))
                      .addAllAims(step.operation.plannedLevels()));
            });
    step.events.add(Envelope.of(Topic.SOLVES, solve.getOperation(), request.build()));
  }

  private void askForLevels(SolveChange step, SolveResults gathered, Phase phase) {
    Solve solve = step.operation.solve();
    LevelRequests requests =
        new LevelRequests(
            solve,
            situationOf(solve),
            gathered.ladder(),
            precedent(step).orElse(Precedent.getDefaultInstance()));
    gathered.missing(phase).forEach(level -> step.events.add(requests.of(level, phase)));
  }

  /**
   * The front that the solve starts from, which this very step may be serving, and what has left.
   */
  private Optional<Precedent> precedent(SolveChange step) {
    long revision = step.operation.precedentRevision();
    if (revision == 0) {
      return Optional.empty();
    }
    Solve solve = step.operation.solve();
    return Optional.ofNullable(step.front)
        .map(ServedFront::front)
        .filter(front -> front.getRevision() == revision)
        .or(() -> ledger.front(solve.getOperation(), revision))
        .filter(front -> front.getPlansCount() > 0)
        .map(
            front ->
                Precedent.newBuilder()
                    .setFront(front)
                    .addAllDeparted(
                        ledger.departed(solve, revision).stream()
                            .map(FrontMessages::toMessage)
                            .toList())
                    .build());
  }

  private Situation situationOf(Solve solve) {
    return SituationMessages.toMessage(ledger.situation(solve));
  }

  private SolveResults gathered(Operation operation) {
    return new SolveResults(operation.ladder(), ledger.results(operation.solve()));
  }

  /** The phase whose results the operation waits for. */
  private static Optional<Phase> phaseOf(Operation operation) {
    return switch (operation.stage()) {
      case DRAFTS -> Optional.of(Phase.PHASE_DRAFT);
      case IMPROVEMENTS -> Optional.of(Phase.PHASE_IMPROVE);
      case IDLE, LADDER -> Optional.empty();
    };
  }
}
