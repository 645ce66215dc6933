package org.fairlift.solver.loading;

import static org.fairlift.solver.loading.LoadingTuning.EXCESS_NOISE;
import static org.fairlift.solver.loading.LoadingTuning.FIRST_LOTS;
import static org.fairlift.solver.loading.LoadingTuning.MOST_PIVOTS_A_LOT;
import static org.fairlift.solver.loading.LoadingTuning.OVERFULL_NOISE;
import static org.fairlift.solver.loading.LoadingTuning.SAME_BULK_NOISE;

import java.util.Arrays;
import java.util.List;
import org.fairlift.model.situation.Commodity;
import org.fairlift.solver.network.Network;

/**
 * The most valuable load within a weight and a volume, from lots that may be split. Not safe to
 * share; it reuses its arrays, for it runs millions of times.
 *
 * <p>By weight alone the best lots go in first. If that load is too bulky, pivots of the dual
 * simplex method trade bulky goods for compact ones, where that loses least, until it fits.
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
  private final double[] perWeight;
  private double ceiling;
  private double roughness;

  // The load in hand. Of each commodity it has all lots before the next, and of one a part of that.
  private double loadWorth;

  /** The commodity whose next lot is partly loaded, or -1 where weight is left. */
  private int partial;

  private double partLoaded;

  /** A second commodity with a part of its next lot, where the last pivot stopped short, or -1. */
  private int stoppedIn;

  private double stoppedAt;

  /** Takes the weight and volume of one unit of each commodity, in any consistent measure. */
  public Knapsack(double[] weight, double[] volume) {
    this.weight = weight;
    this.volume = volume;
    first = new int[weight.length];
    last = new int[weight.length];
    next = new int[weight.length];
    density = new double[weight.length];
    perWeight = Arrays.stream(weight).map(size -> 1 / size).toArray();
  }

  /** A knapsack that measures in kilograms and cubic metres. */
  public static Knapsack of(Network network) {
    List<Commodity> all = network.situation().commodities();
    return new Knapsack(
        all.stream().mapToDouble(Commodity::weightKg).toArray(),
        all.stream().mapToDouble(Commodity::volumeM3).toArray());
  }

  /**
   * Trades precision for speed: lots whose worth differs by less than this share are merged. At 0,
   * as at first, all is exact.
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
    fillByWeight(weightRoom, cargo);
    double excess = volumeOf(cargo) - volumeRoom;
    if (excess <= 0) {
      ceiling = loadWorth;
      return loadWorth;
    }
    double noise = EXCESS_NOISE * excess;
    for (int pivots = MOST_PIVOTS_A_LOT * lots; excess > noise && pivots > 0; pivots--) {
      excess = pivot(excess);
    }
    // Added up anew, since the running sums lose their digits where most of a load comes off.
    for (int k = 0; k < cargo.length; k++) {
      cargo[k] = k == partial ? partLoaded : 0;
      for (int lot = first[k]; lot < next[k]; lot++) {
        cargo[k] += quantity[lot];
      }
    }
    if (stoppedIn >= 0) {
      cargo[stoppedIn] += stoppedAt;
    }
    ceiling = worthOf(cargo);
    boolean cut = cutToFit(weight, weightRoom, cargo);
    return cutToFit(volume, volumeRoom, cargo) || cut ? worthOf(cargo) : ceiling;
  }

  /** Takes off what rounding has left over the room, and says whether there was any. */
  private static boolean cutToFit(double[] size, double room, double[] cargo) {
    double total = sum(size, cargo);
    if (total <= room * (1 + OVERFULL_NOISE)) {
      return false;
    }
    Arrays.setAll(cargo, k -> size[k] > 0 ? cargo[k] * room / total : cargo[k]);
    return true;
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

  private void fillByWeight(double room, double[] cargo) {
    for (int k = 0; k < cargo.length; k++) {
      cargo[k] = 0;
      next[k] = first[k];
      density[k] = densityOfNext(k);
    }
    double total = 0;
    double left = room;
    partial = -1;
    stoppedIn = -1;
    while (partial < 0) {
      int best = -1;
      double highest = 0;
      for (int k = 0; k < density.length; k++) {
        if (density[k] > highest) {
          highest = density[k];
          best = k;
        }
      }
      if (best < 0) {
        break;
      }
      int lot = next[best];
      double units = quantity[lot];
      if (units * weight[best] > left) {
        units = left * perWeight[best];
        partial = best;
        partLoaded = units;
      } else {
        left -= units * weight[best];
        next[best]++;
        density[best] = densityOfNext(best);
      }
      cargo[best] += units;
      total += units * worth[lot];
    }
    loadWorth = total;
  }

  /** Worth by weight: infinite for a weightless lot, and not above 0 for a worthless one. */
  private double densityOfNext(int k) {
    return next[k] < last[k] ? worth[next[k]] * perWeight[k] : 0;
  }

  /**
   * Makes the trade that loses least for the volume that it frees, and returns the excess that is
   * left. A lot goes in or comes off, and the partial one makes up its weight.
   */
  private double pivot(double excess) {
    double worthPerWeight = partial < 0 ? 0 : worth[next[partial]] * perWeight[partial];
    double volumePerWeight = partial < 0 ? 0 : volume[partial] * perWeight[partial];
    int traded = -1;
    double leastLoss = volumePerWeight > 0 ? worthPerWeight / volumePerWeight : Double.MAX_VALUE;
    for (int k = 0; k < next.length; k++) {
      double bulkier = volume[k] - volumePerWeight * weight[k];
      int lot = bulkier > 0 ? next[k] - 1 : next[k];
      if (k != partial
          && lot >= first[k]
          && lot < last[k]
          && Math.abs(bulkier) > SAME_BULK_NOISE * volume[k]) {
        double loss = (worth[lot] - worthPerWeight * weight[k]) / bulkier;
        if (loss < leastLoss) {
          leastLoss = loss;
          traded = k;
        }
      }
    }
    if (traded >= 0) {
      return trade(traded, volume[traded] - volumePerWeight * weight[traded], excess);
    } else if (partial < 0) {
      return 0;
    }
    // Less of the partial lot, with nothing in its place.
    double freed = partLoaded * volume[partial];
    if (freed >= excess) {
      partLoaded -= excess / volume[partial];
      return 0;
    }
    partial = -1;
    return excess - freed;
  }

  /**
   * Takes off the last lot of a commodity that is bulkier than the partial one, or adds the next.
   */
  private double trade(int k, double bulkier, double excess) {
    boolean off = bulkier > 0;
    next[k] -= off ? 1 : 0;
    double whole = quantity[next[k]];
    double exchange = partial < 0 ? 0 : weight[k] * perWeight[partial];
    double partialAllows =
        exchange == 0
            ? whole
            : (off ? quantity[next[partial]] - partLoaded : partLoaded) / exchange;
    double enough = excess / Math.abs(bulkier);
    double units = Math.min(enough, Math.min(whole, Math.max(0, partialAllows)));
    double loaded = off ? whole - units : units;
    partLoaded = Math.max(0, partLoaded + (off ? units : -units) * exchange);
    if (units == enough) {
      stoppedIn = k;
      stoppedAt = loaded;
      return 0;
    } else if (units == whole) {
      next[k] += off ? 0 : 1;
    } else {
      next[partial] += off ? 1 : 0;
      partial = k;
      partLoaded = loaded;
    }
    return excess - units * Math.abs(bulkier);
  }

  private static double sum(double[] size, double[] cargo) {
    double total = 0;
    for (int k = 0; k < cargo.length; k++) {
      total += size[k] * cargo[k];
    }
    return total;
  }
}
