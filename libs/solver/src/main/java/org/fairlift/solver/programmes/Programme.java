package org.fairlift.solver.programmes;

import static java.util.Objects.requireNonNull;
import static org.fairlift.solver.programmes.ProgrammeTuning.PIVOTS_PER_SOLVE;
import static org.fairlift.solver.programmes.ProgrammeTuning.ROWS_PER_PIVOT;
import static org.fairlift.solver.programmes.ProgrammeTuning.WATCHDOG_MILLIS;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.fairlift.solver.control.Deadline;

/**
 * A linear or mixed-integer programme in OR-Tools, to be minimised. It holds native memory until it
 * is closed. Values read as 0 once the programme is edited, so read them first.
 */
public final class Programme implements AutoCloseable {
  /** How a solve ended. */
  public enum Outcome {
    OPTIMAL,
    /** A solution, though a limit ended the search for better ones. */
    FEASIBLE,
    /** Proved to have no solution. */
    INFEASIBLE,
    /** A limit or numerical trouble came before any solution. */
    UNKNOWN;

    public boolean solved() {
      return this == OPTIMAL || this == FEASIBLE;
    }
  }

  public static final double INFINITY = Double.POSITIVE_INFINITY;

  private static final ScheduledThreadPoolExecutor WATCHDOG =
      new ScheduledThreadPoolExecutor(
          1,
          task -> {
            Thread thread = new Thread(task, "solver-watchdog");
            thread.setDaemon(true);
            return thread;
          });

  static {
    Loader.loadNativeLibraries();
    WATCHDOG.setRemoveOnCancelPolicy(true);
  }

  private final MPSolver solver;
  private final MPSolverParameters parameters = new MPSolverParameters();
  private final boolean integer;
  private final Object closing = new Object();
  private boolean solving;
  private long work;

  private Programme(String engine, boolean integer) {
    this.integer = integer;
    solver = requireNonNull(MPSolver.createSolver(engine), engine + " is missing from OR-Tools");
    solver.objective().setMinimization();
  }

  /** Loads OR-Tools, if that is still to do. It takes half a second. */
  public static void load() {
    // Calling any method runs the class's initialiser.
  }

  /** A linear programme for GLOP, which starts each solve from the last one's basis. */
  public static Programme linear() {
    Programme programme = new Programme("GLOP", false);
    programme.parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    programme.useDualSimplex(true);
    return programme;
  }

  /** A linear programme that is solved once or twice, and so is worth simplifying first. */
  public static Programme linearOnce() {
    Programme programme = new Programme("GLOP", false);
    programme.useDualSimplex(true);
    return programme;
  }

  /** A mixed-integer programme for SCIP. */
  public static Programme mixedInteger() {
    return new Programme("SCIP", true);
  }

  public boolean isInteger() {
    return integer;
  }

  /**
   * The dual simplex is quick after bounds have changed, the primal after columns or costs have.
   */
  public void useDualSimplex(boolean dual) {
    // With its own scaling GLOP loses its basis, or fails, when columns are added. See Scales.
    // Devex pricing from the slack basis takes more pivots than its default, in less time.
    configure(
        "use_dual_simplex: "
            + dual
            + " use_scaling: false change_status_to_imprecise: false"
            + " optimization_rule: DEVEX feasibility_rule: DEVEX initial_basis: NONE");
  }

  /** Stops a mixed-integer search at a relative gap, and takes settings in SCIP's own words. */
  public void limitSearch(double gap, String settings) {
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
    // SCIP would otherwise take Ctrl-C for itself.
    configure("misc/catchctrlc = FALSE\n" + settings);
  }

  public MPVariable variable(double least, double most) {
    return solver.makeNumVar(least, most, "");
  }

  /** A variable that is whole in a mixed-integer programme, and relaxed in a linear one. */
  public MPVariable wholeVariable(double least, double most) {
    return solver.makeVar(least, most, integer, "");
  }

  public MPConstraint row(double least, double most) {
    return solver.makeConstraint(least, most);
  }

  public MPObjective objective() {
    return solver.objective();
  }

  public Outcome solve(Deadline deadline) {
    if (deadline.passed()) {
      deadline.noteHaste();
      return Outcome.UNKNOWN;
    }
    // An interrupt does not reach SCIP inside a linear programme, but its own time limit does.
    deadline
        .remaining()
        .filter(left -> integer)
        .ifPresent(left -> solver.setTimeLimit(left.toMillis() + 1));
    setSolving(true);
    Future<?> watch =
        WATCHDOG.scheduleWithFixedDelay(
            () -> interruptIfPassed(deadline),
            WATCHDOG_MILLIS,
            WATCHDOG_MILLIS,
            TimeUnit.MILLISECONDS);
    try {
      MPSolver.ResultStatus status = solver.solve(parameters);
      work += (solver.iterations() + PIVOTS_PER_SOLVE) * (solver.numConstraints() + ROWS_PER_PIVOT);
      if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
        return status == MPSolver.ResultStatus.OPTIMAL ? Outcome.OPTIMAL : Outcome.FEASIBLE;
      }

      return status == MPSolver.ResultStatus.INFEASIBLE && !deadline.passed()
          ? Outcome.INFEASIBLE
          : Outcome.UNKNOWN;
    } finally {
      watch.cancel(false);
      setSolving(false);
      if (deadline.passed()) {
        deadline.noteHaste();
      }
    }
  }

  /** Pivots times rows over all solves: a measure of effort that is the same on every run. */
  public long work() {
    return work;
  }

  @Override
  public void close() {
    parameters.delete();
    solver.delete();
  }

  private void configure(String settings) {
    if (!solver.setSolverSpecificParametersAsString(settings)) {
      throw new IllegalArgumentException("The solver does not know these settings: " + settings);
    }
  }

  private void setSolving(boolean now) {
    synchronized (closing) {
      solving = now;
    }
  }

  private void interruptIfPassed(Deadline deadline) {
    synchronized (closing) {
      if (solving && deadline.expired()) {
        solver.interruptSolve();
      }
    }
  }
}
