package org.fairlift.solver.steady;

import static org.fairlift.solver.steady.ReplanTuning.BATCH_DIVISOR;
import static org.fairlift.solver.steady.ReplanTuning.CAREFUL_ROUNDS;
import static org.fairlift.solver.steady.ReplanTuning.EFFORT;
import static org.fairlift.solver.steady.ReplanTuning.MOST_ROUNDS;
import static org.fairlift.solver.steady.ReplanTuning.WHOLE_NOISE;

import com.google.ortools.linearsolver.MPVariable;
import java.util.Comparator;
import java.util.List;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.programmes.Programme;

/**
 * Makes the trips and units of an {@link LeastChangeProgramme} whole, by bounding a few and solving
 * again.
 */
final class IntegerRounding {
  private record Fraction(MPVariable variable, double least, double value) {
    double part() {
      return value - Math.floor(value);
    }

    boolean saves(Programme programme) {
      return programme.objective().getCoefficient(variable) < 0;
    }

    void roundUp() {
      variable.setLb(Math.ceil(value));
    }

    void roundDown() {
      variable.setBounds(least, Math.floor(value));
    }
  }

  private final Programme programme;
  private final MPVariable excess;
  private final Deadline deadline;
  private List<MPVariable> trips = List.of();

  /**
   * @param excess by how much the limit on shortfall is missed
   */
  IntegerRounding(Programme programme, MPVariable excess, Deadline deadline) {
    this.programme = programme;
    this.excess = excess;
    this.deadline = deadline;
  }

  /**
   * Rounds up the trips nearest to whole, so that cargo moves into the room just paid for. Leaves
   * the programme solved, or says that it could not.
   */
  boolean roundTrips(List<MPVariable> counts) {
    trips = counts;
    boolean solved = solve();
    for (int round = 0; solved && round < MOST_ROUNDS; round++) {
      List<Fraction> open = fractions(trips);
      if (open.isEmpty()) {
        return true;
      }
      double missed = excess.solutionValue();
      List<Fraction> batch =
          open.subList(0, round < CAREFUL_ROUNDS ? 1 + open.size() / BATCH_DIVISOR : open.size());
      List<Fraction> slight =
          open.stream().filter(each -> each.part() < 0.5 && each.saves(programme)).toList();
      if (!slight.isEmpty()) {
        slight.forEach(Fraction::roundDown);
        solved = solve();
        continue;
      }
      batch.forEach(Fraction::roundUp);
      solved = solve();
      if (!solved
          || (excess.solutionValue() > missed + WHOLE_NOISE
              && batch.stream().anyMatch(each -> each.saves(programme)))) {
        batch.forEach(Fraction::roundDown);
        solved = solve();
      }
    }
    return false;
  }

  /** With the trips fixed, carries less wherever a unit is split. */
  boolean roundUnits(List<MPVariable> added, List<MPVariable> removed) {
    double[] counts =
        trips.stream().mapToDouble(count -> Math.rint(count.solutionValue())).toArray();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Fraction> more = fractions(added);
      List<Fraction> less = fractions(removed);
      if (more.isEmpty() && less.isEmpty()) {
        return true;
      }
      for (int n = 0; n < counts.length && round == 0; n++) {
        trips.get(n).setBounds(counts[n], counts[n]);
      }
      more.forEach(Fraction::roundDown);
      less.forEach(Fraction::roundUp);
      if (!solve()) {
        return false;
      }
    }
    return false;
  }

  private boolean solve() {
    return programme.work() < EFFORT && programme.solve(deadline).solved();
  }

  /** Those closest to their next whole number first. */
  private static List<Fraction> fractions(List<MPVariable> variables) {
    return variables.stream()
        .filter(
            each -> Math.abs(each.solutionValue() - Math.rint(each.solutionValue())) > WHOLE_NOISE)
        .map(each -> new Fraction(each, each.lb(), each.solutionValue()))
        .sorted(Comparator.comparingDouble(Fraction::part).reversed())
        .toList();
  }
}
