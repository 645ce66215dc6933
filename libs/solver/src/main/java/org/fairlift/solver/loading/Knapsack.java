package org.fairlift.solver.loading;

import static org.fairlift.solver.loading.LoadingTuning.FIRST_LOTS;
import static org.fairlift.solver.loading.LoadingTuning.MOST_ROUNDS;
import static org.fairlift.solver.loading.LoadingTuning.OPTIMAL_NOISE;
import static org.fairlift.solver.loading.LoadingTuning.ROUGH_STOP;

import java.util.Arrays;
import java.util.List;
import org.fairlift.model.situation.Commodity;
import org.fairlift.solver.network.Network;

/**
 * The most valuable load within a weight and a volume, from lots that may be split. Not safe to
 * share; it reuses its arrays, for it runs millions of times.
 *
 * <p>By weight alone the best lots go in first. Volume is then priced, at the point where a load
 * that is too bulky and one that is not are worth the same, until no better load turns up. A blend
 * of those two is the optimum.
 */
public final class Knapsack {
  private int lots;
  private int[] commodity = new int[FIRST_LOTS];
  private double[] worth = new double[FIRST_LOTS];
  private double[] quantity = new double[FIRST_LOTS];
  private final int[] first;
  private final int[] last;
  private final int[] next;
  private final double[] density;
  private final double[] weight;
  private final double[] volume;
  private Fill bulky;
  private Fill compact;
  private Fill trial;
  private double ceiling;
  private double roughness;

  private static final class Fill {
    final double[] cargo;
    double worth;
    double volume;

    Fill(int commodities) {
      cargo = new double[commodities];
    }
  }

  /** Takes the weight and volume of one unit of each commodity, in any consistent measure. */
  public Knapsack(double[] weight, double[] volume) {
    this.weight = weight;
    this.volume = volume;
    first = new int[weight.length];
    last = new int[weight.length];
    next = new int[weight.length];
    density = new double[weight.length];
    bulky = new Fill(weight.length);
    compact = new Fill(weight.length);
    trial = new Fill(weight.length);
  }

  /** A knapsack that measures in kilograms and cubic metres. */
  public static Knapsack of(Network network) {
    List<Commodity> all = network.situation().commodities();
    return new Knapsack(
        all.stream().mapToDouble(Commodity::weightKg).toArray(),
        all.stream().mapToDouble(Commodity::volumeM3).toArray());
  }

  /**
   * Trades precision for speed: lots whose worth differs by less than this share are merged, and a
   * load close to the best is taken. At 0, as at first, all is exact.
   */
  public void setRoughness(double share) {
    roughness = share;
  }

  public void clear() {
    lots = 0;
    Arrays.fill(first, 0);
    Arrays.fill(last, 0);
  }

  /** Offers a lot. A commodity's lots come one after another, the most valuable first. */
  public void offer(int k, double worthPerUnit, double units) {
    if (lots > 0 && commodity[lots - 1] == k && worthPerUnit >= (1 - roughness) * worth[lots - 1]) {
      worth[lots - 1] += (worthPerUnit - worth[lots - 1]) * units / (quantity[lots - 1] + units);
      quantity[lots - 1] += units;
      return;
    }
    if (lots == commodity.length) {
      commodity = Arrays.copyOf(commodity, 2 * lots);
      worth = Arrays.copyOf(worth, 2 * lots);
      quantity = Arrays.copyOf(quantity, 2 * lots);
    }
    if (lots == 0 || commodity[lots - 1] != k) {
      first[k] = lots;
    }
    commodity[lots] = k;
    worth[lots] = worthPerUnit;
    quantity[lots++] = units;
    last[k] = lots;
  }

  /** Writes the best load to {@code cargo}, and returns its worth. */
  public double fill(double weightRoom, double volumeRoom, double[] cargo) {
    fillByWeight(weightRoom, 0, bulky);
    ceiling = bulky.worth;
    if (bulky.volume <= volumeRoom) {
      System.arraycopy(bulky.cargo, 0, cargo, 0, cargo.length);
      return bulky.worth;
    }
    Arrays.fill(compact.cargo, 0);
    compact.worth = 0;
    compact.volume = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double price = Math.max(0, (bulky.worth - compact.worth) / (bulky.volume - compact.volume));
      fillByWeight(weightRoom, price, trial);
      ceiling = Math.min(ceiling, trial.worth + price * (volumeRoom - trial.volume));
      if (ceiling
          <= (compact.worth + price * (volumeRoom - compact.volume))
              * (1 + OPTIMAL_NOISE + ROUGH_STOP * roughness)) {
        break;
      }
      Fill found = trial;
      if (found.volume > volumeRoom) {
        trial = bulky;
        bulky = found;
      } else {
        trial = compact;
        compact = found;
      }
    }
    double share = (volumeRoom - compact.volume) / (bulky.volume - compact.volume);
    for (int k = 0; k < cargo.length; k++) {
      cargo[k] = compact.cargo[k] + share * (bulky.cargo[k] - compact.cargo[k]);
    }
    return compact.worth + share * (bulky.worth - compact.worth);
  }

  /** No load of the last {@link #fill} is worth more than this. */
  public double ceiling() {
    return ceiling;
  }

  /**
   * Writes to {@code cargo} every lot that is worth more than its weight and volume at these
   * prices, and returns what is left of their worth after paying them.
   */
  public double takeWorthwhile(double weightPrice, double volumePrice, double[] cargo) {
    double surplus = 0;
    for (int k = 0; k < cargo.length; k++) {
      double price = weightPrice * weight[k] + volumePrice * volume[k];
      cargo[k] = 0;
      for (int lot = first[k]; lot < last[k] && worth[lot] > price; lot++) {
        cargo[k] += quantity[lot];
        surplus += (worth[lot] - price) * quantity[lot];
      }
    }
    return surplus;
  }

  public double weightOf(double[] cargo) {
    return sum(weight, cargo);
  }

  public double volumeOf(double[] cargo) {
    return sum(volume, cargo);
  }

  /** The worth of a cargo that is made up of the best lots. */
  public double worthOf(double[] cargo) {
    double total = 0;
    for (int k = 0; k < cargo.length; k++) {
      double left = cargo[k];
      for (int lot = first[k]; lot < last[k] && left > 0; lot++) {
        total += worth[lot] * Math.min(left, quantity[lot]);
        left -= quantity[lot];
      }
    }
    return total;
  }

  private void fillByWeight(double room, double volumePrice, Fill fill) {
    double[] cargo = fill.cargo;
    for (int k = 0; k < cargo.length; k++) {
      cargo[k] = 0;
      next[k] = first[k];
      density[k] = densityOfNext(k, volumePrice);
    }
    double total = 0;
    double left = room;
    while (true) {
      int best = -1;
      double highest = 0;
      for (int k = 0; k < cargo.length; k++) {
        if (density[k] > highest) {
          highest = density[k];
          best = k;
        }
      }
      if (best < 0) {
        break;
      }
      int lot = next[best]++;
      boolean overflows = quantity[lot] * weight[best] > left;
      double units = overflows ? left / weight[best] : quantity[lot];
      cargo[best] += units;
      total += units * worth[lot];
      if (overflows) {
        break;
      }
      left -= units * weight[best];
      density[best] = densityOfNext(best, volumePrice);
    }
    fill.worth = total;
    fill.volume = sum(volume, cargo);
  }

  /** Worth by weight: infinite for a weightless lot, and not above 0 for a worthless one. */
  private double densityOfNext(int k, double volumePrice) {
    return next[k] < last[k] ? (worth[next[k]] - volumePrice * volume[k]) / weight[k] : 0;
  }

  private static double sum(double[] size, double[] cargo) {
    double total = 0;
    for (int k = 0; k < cargo.length; k++) {
      total += size[k] * cargo[k];
    }
    return total;
  }
}
