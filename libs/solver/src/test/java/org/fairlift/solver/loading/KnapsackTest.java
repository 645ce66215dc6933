package org.fairlift.solver.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import java.util.SplittableRandom;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.programmes.Programme;
import org.junit.jupiter.api.Test;

class KnapsackTest {
  private static final int COMMODITIES = 6;

  /**
   * Sizes come from few values, so that there are ties, and goods with no weight or no volume.
   * Every other hold has no volume left.
   */
  @Test
  void aLoadFitsAndIsWorthWhatALinearProgrammeFinds() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      double[] weight = random.ints(COMMODITIES, 0, 5).asDoubleStream().toArray();
      double[] volume = random.ints(COMMODITIES, 0, 5).asDoubleStream().toArray();
      double weightRoom = random.nextInt(1, 80);
      double volumeRoom = trial % 2 == 0 ? 0 : random.nextInt(1, 80);
      Knapsack knapsack = new Knapsack(weight, volume);
      try (Programme programme = Programme.linear()) {
        MPConstraint byWeight = programme.row(0, weightRoom);
        MPConstraint byVolume = programme.row(0, volumeRoom);
        for (int k = 0; k < COMMODITIES; k++) {
          for (int worth = random.nextInt(12); worth > 0; worth -= random.nextInt(1, 6)) {
            double units = random.nextInt(1, 8);
            knapsack.offer(k, worth, units);
            MPVariable lot = programme.variable(0, units);
            byWeight.setCoefficient(lot, weight[k]);
            byVolume.setCoefficient(lot, volume[k]);
            programme.objective().setCoefficient(lot, -worth);
          }
        }
        assertThat(programme.solve(Deadline.none()).solved()).isTrue();
        double best = -programme.objective().value();
        double[] cargo = new double[COMMODITIES];

        assertThat(knapsack.fill(weightRoom, volumeRoom, cargo)).isCloseTo(best, within(1e-7));
        assertThat(knapsack.ceiling()).isCloseTo(best, within(1e-7));
        assertThat(knapsack.worthOf(cargo)).isCloseTo(best, within(1e-7));
        assertThat(knapsack.weightOf(cargo)).isLessThan(weightRoom + 1e-9);
        assertThat(knapsack.volumeOf(cargo)).isLessThan(volumeRoom + 1e-9);
      }
    }
  }
}
