package org.fairlift.services.plan.solves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.v1.Phase.PHASE_DRAFT;
import static org.fairlift.v1.Phase.PHASE_IMPROVE;

import com.google.protobuf.Parser;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.services.storage.Stored;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.Ladder;
import org.fairlift.v1.Level;
import org.fairlift.v1.LevelRequest;
import org.fairlift.v1.LevelResult;
import org.fairlift.v1.Movement;
import org.fairlift.v1.Notice;
import org.fairlift.v1.Phase;
import org.fairlift.v1.Plan;
import org.fairlift.v1.Shipment;
import org.fairlift.v1.Solve;
import org.fairlift.v1.SolveEnded;
import org.fairlift.v1.SolveRequest;
import org.fairlift.v1.SolveResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SolveCoordinatorTest {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Ladder TWO_LEVELS =
      Ladder.newBuilder()
          .setFairness("even")
          .setMethod("fast")
          .addLevels(Level.newBuilder().setNumber(1).setEpsilon(0))
          .addLevels(Level.newBuilder().setNumber(2).setEpsilon(0.25))
          .build();

  private final MemorySolveStore store = new MemorySolveStore();
  private Instant now = Instant.parse("2030-01-01T00:00:00Z");
  private SolveCoordinator coordinator = new SolveCoordinator(store, () -> now);
  private Solve first;

  @BeforeEach
  void putASituation() {
    coordinator.onRevision("flood", 1, true);
    first = lastRequest().getSolve();
  }

  @Test
  void servesTheDraftsThenEachGainThenTheCompleteFront() {
    ladder(first, TWO_LEVELS);
    level(first, planned(1, PHASE_DRAFT, 4));
    assertThat(store.fronts).isEmpty();
    level(first, planned(2, PHASE_DRAFT, 2));
    assertThat(levelsAskedFor(Topic.IMPROVEMENTS)).containsExactly(1, 2);
    level(first, planned(2, PHASE_IMPROVE, 1));
    level(first, planned(1, PHASE_IMPROVE, 2));

    assertThat(served())
        .containsExactly("1: [8.0, 4.0]", "1: [8.0, 2.0]", "1 complete: [4.0, 2.0]");
    assertThat(store.fronts).extracting(f -> f.summary().getSequence()).containsExactly(1L, 2L, 3L);
    assertThat(store.results).isEmpty();
  }

  @Test
  void closesAHoleBeforeTheFrontIsCompleteAndCarriesTheNewAimOn() {
    Ladder.Builder three = TWO_LEVELS.toBuilder().setClosesHoles(true);
    three.getLevelsBuilder(1).setEpsilon(0.2);
    ladder(first, three.addLevels(Level.newBuilder().setNumber(3).setEpsilon(0.25)).build());
    for (Phase phase : List.of(PHASE_DRAFT, PHASE_IMPROVE)) {
      level(first, planned(1, phase, 4));
      level(first, LevelResult.newBuilder().setLevel(2).setPhase(phase).build());
      level(first, planned(3, phase, 2));
    }
    assertThat(served()).containsExactly("1: [8.0, 4.0]");
    assertThat(sent(Topic.IMPROVEMENTS, LevelRequest.parser()))
        .last()
        .returns(Phase.PHASE_BUDGET, LevelRequest::getPhase)
        .returns(6.4, LevelRequest::getBudget);

    now = now.plusSeconds(1);
    coordinator = new SolveCoordinator(store, () -> now);
    coordinator.remind(PATIENCE);
    assertThat(levelsAskedFor(Topic.IMPROVEMENTS)).containsExactly(1, 2, 3, 2, 2);

    LevelResult.Builder between = planned(2, Phase.PHASE_BUDGET, 3).toBuilder();
    Plan.Builder plan = between.getPlanBuilder().setShortfall(0.04).setEpsilon(0.04);
    plan.getShipmentsBuilder(0).setNet(-80);
    plan.getShipmentsBuilder(1).setNet(80);
    plan.getMovementsBuilder(0).putCargo("rice", 80);
    level(first, between.build());
    assertThat(served()).last().isEqualTo("1 complete: [8.0, 6.0, 4.0]");

    report(2);
    assertThat(lastRequest().getPrecedent().getAimsList())
        .extracting(Level::getEpsilon)
        .containsExactly(0.0, 0.04, 0.25);
  }

  @Test
  void aBurstSharesOneNextSolveWhichFollowsTheDrafts() {
    LongStream.rangeClosed(2, 50).forEach(this::report);
    assertThat(revisionsAskedFor()).containsExactly(1L);
    draftAll(first);

    assertThat(served()).containsExactly("1: [8.0, 4.0]");
    assertThat(revisionsAskedFor()).containsExactly(1L, 50L);
    assertThat(levelsAskedFor(Topic.IMPROVEMENTS)).isEmpty();
  }

  @Test
  void aNewerRevisionCancelsTheImprovingAndItsLateResultsChangeNothing() {
    draftAll(first);
    report(2);
    assertThat(sent(Topic.ENDINGS, SolveEnded.parser()))
        .extracting(SolveEnded::getSolve)
        .containsExactly(first);
    draftAll(lastRequest().getSolve());
    level(first, planned(1, PHASE_IMPROVE, 2));
    level(first, planned(2, PHASE_IMPROVE, 1));

    assertThat(served()).containsExactly("1: [8.0, 4.0]", "2: [8.0, 4.0]");
  }

  @Test
  void repeatsChangeNothing() {
    coordinator.onRevision("flood", 1, true);
    ladder(first, TWO_LEVELS);
    level(first, planned(1, PHASE_DRAFT, 4));
    level(first, planned(1, PHASE_DRAFT, 3));
    draftAll(first);
    draftAll(first);

    assertThat(revisionsAskedFor()).containsExactly(1L);
    assertThat(served()).containsExactly("1: [8.0, 4.0]");
    assertThat(levelsAskedFor(Topic.IMPROVEMENTS)).containsExactly(1, 2);
  }

  @Test
  void aPlanThatFailsTheCheckIsNeverServed() {
    draftAll(first);
    level(first, planned(1, PHASE_IMPROVE, 1)); // 100 sacks do not fit one trip.
    level(first, planned(2, PHASE_IMPROVE, 1));

    assertThat(served()).last().isEqualTo("1 complete: [8.0, 2.0]");
    assertThat(lastSummary().getNoticesList())
        .extracting(Notice::getCode)
        .containsExactly("planner-fault");
  }

  @Test
  void theDraftStaysWhereTimeRanOut() {
    draftAll(first);
    level(first, late(1, PHASE_IMPROVE));
    level(first, late(2, PHASE_IMPROVE));

    assertThat(served()).last().isEqualTo("1 complete: [8.0, 4.0]");
    assertThat(lastSummary().getNoticesList())
        .extracting(Notice::getCode)
        .containsExactly("time-limit", "time-limit");
  }

  @Test
  void aSolveThatHasServedNothingIsNotCancelledByReports() {
    ladder(first, TWO_LEVELS);
    report(2);
    level(first, late(1, PHASE_DRAFT));
    level(first, late(2, PHASE_DRAFT));
    report(3);
    assertThat(revisionsAskedFor()).containsExactly(1L);
    level(first, planned(2, PHASE_IMPROVE, 1));

    assertThat(served()).containsExactly("1: [2.0]");
    assertThat(revisionsAskedFor()).containsExactly(1L, 3L);
  }

  @Test
  void timeThatRanOutIsNotCalledImpossible() {
    ladder(first, TWO_LEVELS);
    List.of(PHASE_DRAFT, PHASE_IMPROVE)
        .forEach(phase -> List.of(1, 2).forEach(n -> level(first, late(n, phase))));

    assertThat(served()).containsExactly("1 complete: []");
    assertThat(lastSummary().getOutcome()).isEqualTo("out-of-time");
  }

  @Test
  void aSituationWithoutAPlanGetsAFrontThatSaysWhy() {
    Notice why = Notice.newBuilder().setCode("bounds").setMessage("Too little rice").build();
    ladder(
        first,
        TWO_LEVELS.toBuilder().clearLevels().setOutcome("impossible").addNotices(why).build());

    assertThat(served()).containsExactly("1 complete: []");
    assertThat(lastSummary().getOutcome()).isEqualTo("impossible");
    assertThat(lastSummary().getNoticesList()).containsExactly(why);
  }

  @Test
  void evenStaysUntilAWholeSituationStartsAfresh() {
    assertThat(lastRequest().getStayEven()).isFalse();
    draftAll(first);
    report(2);
    assertThat(lastRequest().getStayEven()).isTrue();

    coordinator.onRevision("flood", 3, true);
    draftAll(lastRequest().getSolve());
    assertThat(lastRequest().getSolve().getRevision()).isEqualTo(3);
    assertThat(lastRequest().getStayEven()).isFalse();
  }

  @Test
  void aReportStartsFromTheLastFrontAndWhatHasLeftSince() {
    assertThat(lastRequest().hasPrecedent()).isFalse();
    store.dispatches.put(
        2L,
        new org.fairlift.model.plan.Movement(
            "", "depot", "camp", "van", 1, Map.of("rice", 50.0), List.of()));
    report(2);
    draftAll(first);

    SolveRequest request = lastRequest();
    assertThat(request.getPrecedent().getFront()).isEqualTo(store.fronts.get(0).front());
    assertThat(request.getPrecedent().getAimsList()).isEqualTo(TWO_LEVELS.getLevelsList());
    assertThat(request.getPrecedent().getDepartedList())
        .extracting(Movement::getTo)
        .containsExactly("camp");

    draftAll(request.getSolve());
    assertThat(sent(Topic.IMPROVEMENTS, LevelRequest.parser()))
        .hasSize(2)
        .allSatisfy(
            level -> {
              assertThat(level.getEarlier().getLevel()).isEqualTo(level.getLevel().getNumber());
              assertThat(level.getDepartedCount()).isOne();
            });

    report(3);
    assertThat(lastRequest().getPrecedent().getFront().getRevision()).isEqualTo(2);
    assertThat(lastRequest().getPrecedent().getDepartedList()).isEmpty();
  }

  @Test
  void aFrontWithoutPlansIsNoPrecedentAndAWholeSituationHasNone() {
    draftAll(first);
    report(2);
    ladder(
        lastRequest().getSolve(),
        TWO_LEVELS.toBuilder().clearLevels().setOutcome("impossible").build());
    report(3);
    assertThat(lastRequest().getPrecedent().getFront().getRevision()).isOne();

    coordinator.onRevision("flood", 4, true);
    draftAll(lastRequest().getSolve());
    assertThat(lastRequest().getSolve().getRevision()).isEqualTo(4);
    assertThat(lastRequest().hasPrecedent()).isFalse();
  }

  @Test
  void asksOnceForWhatIsMissingAfterARestart() {
    ladder(first, TWO_LEVELS);
    level(first, planned(1, PHASE_DRAFT, 4));
    now = now.plusSeconds(1);
    coordinator = new SolveCoordinator(store, () -> now);
    coordinator.remind(PATIENCE);
    coordinator.remind(PATIENCE);

    assertThat(levelsAskedFor(Topic.DRAFTS)).containsExactly(2);
  }

  @Test
  void asksAgainAfterASilenceThatDoubles() {
    for (int minute = 1; minute <= 20; minute++) {
      now = now.plusSeconds(60);
      coordinator.remind(PATIENCE);
      assertThat(revisionsAskedFor()).hasSize(minute < 6 ? 1 : minute < 17 ? 2 : 3);
    }
    assertThat(lastRequest().getSolve()).isEqualTo(first);
  }

  private void report(long revision) {
    coordinator.onRevision("flood", revision, false);
  }

  private void draftAll(Solve solve) {
    ladder(solve, TWO_LEVELS);
    level(solve, planned(1, PHASE_DRAFT, 4));
    level(solve, planned(2, PHASE_DRAFT, 2));
  }

  private void ladder(Solve solve, Ladder ladder) {
    coordinator.onResult(SolveResult.newBuilder().setSolve(solve).setLadder(ladder).build());
  }

  private void level(Solve solve, LevelResult result) {
    coordinator.onResult(SolveResult.newBuilder().setSolve(solve).setLevel(result).build());
  }

  /** Level 1 sends all 100 sacks, and level 2 half of them. */
  private static LevelResult planned(int level, Phase phase, int trips) {
    double sacks = level == 1 ? 100 : 50;
    Plan.Builder plan =
        Plan.newBuilder()
            .setLevel(level)
            .setShortfall(level == 1 ? 0 : 0.25)
            .setHours(2.0 * trips)
            .setCost(2.0 * trips)
            .addShipments(
                Shipment.newBuilder().setCentre("depot").setCommodity("rice").setNet(-sacks))
            .addShipments(
                Shipment.newBuilder().setCentre("camp").setCommodity("rice").setNet(sacks))
            .addMovements(
                Movement.newBuilder()
                    .setScenario("base")
                    .setFrom("depot")
                    .setTo("camp")
                    .setVehicle("van")
                    .setTrips(trips)
                    .putCargo("rice", sacks));
    return LevelResult.newBuilder().setLevel(level).setPhase(phase).setPlan(plan).build();
  }

  private static LevelResult late(int level, Phase phase) {
    return LevelResult.newBuilder()
        .setLevel(level)
        .setPhase(phase)
        .setCutShort(true)
        .addNotices(Notice.newBuilder().setCode("out-of-time"))
        .build();
  }

  /** Each front as its revision and its costs. */
  private List<String> served() {
    return store.fronts.stream()
        .map(ServedFront::front)
        .map(
            front ->
                front.getRevision()
                    + (front.getComplete() ? " complete: " : ": ")
                    + front.getPlansList().stream().map(Plan::getCost).toList())
        .toList();
  }

  private FrontSummary lastSummary() {
    return store.fronts.get(store.fronts.size() - 1).summary();
  }

  private SolveRequest lastRequest() {
    List<SolveRequest> requests = sent(Topic.SOLVES, SolveRequest.parser());
    return requests.get(requests.size() - 1);
  }

  private List<Long> revisionsAskedFor() {
    return sent(Topic.SOLVES, SolveRequest.parser()).stream()
        .map(r -> r.getSolve().getRevision())
        .toList();
  }

  private List<Integer> levelsAskedFor(Topic topic) {
    return sent(topic, LevelRequest.parser()).stream().map(r -> r.getLevel().getNumber()).toList();
  }

  private <T> List<T> sent(Topic topic, Parser<T> parser) {
    return store.events.stream()
        .filter(event -> event.topic() == topic)
        .map(event -> Stored.read(parser, event.body().toByteArray()))
        .toList();
  }
}
