package org.fairlift.services.plan.solves;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.services.storage.Stored;
import org.fairlift.v1.Ladder;
import org.fairlift.v1.Level;
import org.fairlift.v1.Solve;
import org.jspecify.annotations.Nullable;

/**
 * The database row that says how far the planning of one operation has come. It has at most one
 * solve under way.
 */
@Entity
@Table(schema = "plan", name = "operation")
public class Operation {
  private static final int MOST_DOUBLINGS = 4;

  /** What the solve under way waits for. */
  enum Stage {
    IDLE,
    LADDER,
    DRAFTS,
    IMPROVEMENTS
  }

  @Id private String id;
  @Version private @Nullable Long version;
  private long newestRevision;

  /** The revision of the last whole situation. */
  private long startRevision;

  private boolean stayEven;

  @Enumerated(EnumType.STRING)
  private Stage stage = Stage.IDLE;

  private String solveId = "";
  private long solveRevision;
  private byte[] ladder = {};
  private Instant heardTime = Instant.EPOCH;
  private int reminders;
  private long frontSequence;
  private long frontRevision;

  /** The revision of the last front that had plans, and that front's ladder. */
  private long plannedRevision;

  private byte[] plannedLadder = {};

  /** The revision whose front the solve under way starts from; 0 for a cold solve. */
  private long precedentRevision;

  /** For Hibernate. */
  protected Operation() {
    this("");
  }

  Operation(String id) {
    this.id = id;
  }

  String id() {
    return id;
  }

  boolean isStored() {
    return version != null;
  }

  long newestRevision() {
    return newestRevision;
  }

  boolean stayEven() {
    return stayEven;
  }

  Stage stage() {
    return stage;
  }

  Solve solve() {
    return Solve.newBuilder().setId(solveId).setOperation(id).setRevision(solveRevision).build();
  }

  Ladder ladder() {
    return Stored.read(Ladder.parser(), ladder);
  }

  long precedentRevision() {
    return precedentRevision;
  }

  /** The levels of the precedent, until the solve under way has served plans of its own. */
  List<Level> plannedLevels() {
    return Stored.read(Ladder.parser(), plannedLadder).getLevelsList();
  }

  /** Makes the front that the solve under way is serving the precedent of the next. */
  void notePlans() {
    plannedRevision = solveRevision;
    plannedLadder = ladder;
  }

  void learnOf(long revision, boolean wholeSituation) {
    newestRevision = revision;
    if (wholeSituation) {
      startRevision = revision;
      stayEven = false;
    }
  }

  /**
   * Whether to solve the newest revision now. A solve gives way once it has served a front, so that
   * no stream of reports can starve the plan. Past its drafts, it also gives way to a fresh start.
   */
  boolean shouldStartSolve() {
    boolean mayGiveWay = frontRevision == solveRevision || startRevision > solveRevision;
    return newestRevision > solveRevision
        && (stage == Stage.IDLE || (stage == Stage.IMPROVEMENTS && mayGiveWay));
  }

  void startSolve(Instant now) {
    solveId = UUID.randomUUID().toString();
    solveRevision = newestRevision;
    precedentRevision = plannedRevision >= startRevision ? plannedRevision : 0;
    ladder = new byte[0];
    enter(Stage.LADDER, now);
  }

  void settle(Ladder settled, Instant now) {
    ladder = settled.toByteArray();
    boolean wentEven =
        settled.getLevelsCount() > 0 && settled.getFairness().equals(Fairness.EVEN.id());
    stayEven |= wentEven && solveRevision >= startRevision;
    enter(Stage.DRAFTS, now);
  }

  /** Takes the same ladder with the aims that its levels have ended with. */
  void moveAims(Ladder moved) {
    ladder = moved.toByteArray();
  }

  void enter(Stage next, Instant now) {
    stage = next;
    heardTime = now;
    reminders = 0;
  }

  /** The sequence number for a front of the solve under way. */
  long nextFront() {
    frontRevision = solveRevision;
    return ++frontSequence;
  }

  /** Whether the solve may have been lost: in a restart, or by a silence that doubles each time. */
  boolean isOverdue(Instant now, Instant serviceStart, Duration patience) {
    Duration allowed = patience.multipliedBy(1L << Math.min(reminders, MOST_DOUBLINGS));
    return stage != Stage.IDLE
        && (heardTime.isBefore(serviceStart) || heardTime.plus(allowed).isBefore(now));
  }

  void noteReminder(Instant now) {
    heardTime = now;
    reminders++;
  }
}
