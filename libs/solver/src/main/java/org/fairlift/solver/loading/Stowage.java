package org.fairlift.solver.loading;

import static org.fairlift.solver.loading.LoadingTuning.FULL;
import static org.fairlift.solver.loading.LoadingTuning.LEAST_TRIPS_FOR_PATTERNS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairlift.solver.network.Hold;
import org.fairlift.solver.network.Network;

/** Bin packing: shares out a lane's cargo among its trips, so that whole units stay whole. */
public final class Stowage {
  /** A number of trips with the same load. */
  public static final class Batch {
    private long trips;
    private final double[] load;
    private double weight;
    private double volume;

    private Batch(long trips, double[] load, double weight, double volume) {
      this.trips = trips;
      this.load = load;
      this.weight = weight;
      this.volume = volume;
    }

    public long trips() {
      return trips;
    }

    /** What each of the trips carries. */
    public double load(int commodity) {
      return load[commodity];
    }
  }

  private final Hold hold;
  private final double[] cargo;
  private final List<Batch> batches = new ArrayList<>();

  private Stowage(Hold hold, double[] cargo, long trips) {
    this.hold = hold;
    this.cargo = cargo;
    batches.add(new Batch(trips, new double[cargo.length], 0, 0));
  }

  /** The loads of so many trips, or nothing where no way to stow the cargo was found. */
  public static Optional<List<Batch>> of(Hold hold, double[] cargo, long trips) {
    return quickly(hold, cargo, trips)
        .or(() -> byPatterns(hold, cargo, trips, patternUses(hold, cargo, trips)));
  }

  /**
   * {@link #tripsNeeded}, or fewer if a linear programme finds a way. That is too slow for a
   * search, and is not tried where the trips are no more than were expected.
   */
  public static double fewestTrips(Hold hold, double[] cargo, double expected) {
    double quick = tripsNeeded(hold, cargo);
    if (quick <= expected || quick > Network.MOST_TRIPS) {
      return quick;
    }
    List<CuttingStock.Use> uses = patternUses(hold, cargo, (long) quick - 1);
    long least =
        Math.max(
            uses.stream().mapToLong(CuttingStock.Use::trips).sum(),
            (long) Hold.wholeTrips(hold.tripsFilled(cargo)));
    // Each pattern's last trip was rounded off, so its units need at most one more.
    for (long trips = Math.max(least, LEAST_TRIPS_FOR_PATTERNS);
        trips < quick && trips <= least + cargo.length + 1;
        trips++) {
      if (byPatterns(hold, cargo, trips, uses).isPresent()) {
        return (double) trips;
      }
    }
    return quick;
  }

  private static List<CuttingStock.Use> patternUses(Hold hold, double[] cargo, long trips) {
    return hold.patterns()
        .filter(patterns -> trips >= LEAST_TRIPS_FOR_PATTERNS)
        .map(patterns -> CuttingStock.solve(hold, patterns, cargo))
        .orElse(List.of());
  }

  private static Optional<List<Batch>> byPatterns(
      Hold hold, double[] cargo, long trips, List<CuttingStock.Use> uses) {
    long free = trips - uses.stream().mapToLong(CuttingStock.Use::trips).sum();
    if (uses.isEmpty() || free < 0) {
      return Optional.empty();
    }
    Stowage stowage = new Stowage(hold, cargo.clone(), free);
    stowage.batches.removeIf(batch -> batch.trips == 0);
    for (CuttingStock.Use use : uses) {
      Batch batch = new Batch(use.trips(), new double[cargo.length], 0, 0);
      for (int k = 0; k < cargo.length; k++) {
        stowage.add(batch, k, use.pattern().units()[k]);
        stowage.cargo[k] -= use.pattern().units()[k] * (double) use.trips();
      }
      stowage.batches.add(0, batch);
    }
    return stowage.stowWholeUnits(false, trips) && stowage.spreadDivisibleCargo()
        ? Optional.of(stowage.batches)
        : Optional.empty();
  }

  private static Optional<List<Batch>> quickly(Hold hold, double[] cargo, long trips) {
    if (hold.tripsFilled(cargo) > trips * FULL) {
      return Optional.empty();
    }
    for (boolean evenly : new boolean[] {true, false}) {
      Stowage stowage = new Stowage(hold, cargo, trips);
      if (stowage.stowWholeUnits(evenly, trips) && stowage.spreadDivisibleCargo()) {
        return Optional.of(stowage.batches);
      }
    }
    return Optional.empty();
  }

  /** The fewest trips that a way was found for; infinite where the cargo does not fit at all. */
  public static double tripsNeeded(Hold hold, double[] cargo) {
    double filled = hold.tripsFilled(cargo);
    double fewest = Hold.wholeTrips(filled);
    if (fewest == 1
        || fewest > Network.MOST_TRIPS
        || filled <= fewest * (1 - unevenness(hold, cargo))
        || quickly(hold, cargo, (long) fewest).isPresent()) {
      return fewest;
    }
    long tooFew = (long) fewest;
    long enough = tooFew + 1;
    while (quickly(hold, cargo, enough).isEmpty()) {
      long step = 2 * (enough - tooFew);
      tooFew = enough;
      enough += step;
    }
    while (enough - tooFew > 1) {
      long middle = (tooFew + enough) / 2;
      if (quickly(hold, cargo, middle).isPresent()) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return (double) enough;
  }

  /** The most by which a trip is fuller than the average, when units are dealt out evenly. */
  public static double unevenness(Hold hold, double[] cargo) {
    double weight = 0;
    double volume = 0;
    for (int k = 0; k < cargo.length; k++) {
      if (cargo[k] > 0 && hold.inWholeUnits(k)) {
        weight += hold.weight(k);
        volume += hold.volume(k);
      }
    }
    return Math.max(weight, volume);
  }

  /** The largest units first: dealt out evenly, or each into the first trip with room. */
  private boolean stowWholeUnits(boolean evenly, long trips) {
    List<Integer> largestFirst =
        IntStream.range(0, cargo.length)
            .filter(k -> cargo[k] > 0 && hold.inWholeUnits(k))
            .boxed()
            .sorted(Comparator.comparingDouble(hold::fullLoad))
            .toList();
    for (int k : largestFirst) {
      double left = Math.rint(cargo[k]);
      if (evenly) {
        double each = Math.floor(left / (double) trips);
        for (Batch batch : batches) {
          double units = Math.min(each, room(batch, k));
          add(batch, k, units);
          left -= units * (double) batch.trips;
        }
        batches.sort(Comparator.comparingDouble(batch -> Math.max(batch.weight, batch.volume)));
        left = place(k, left, 1);
      }
      if (place(k, left, Double.POSITIVE_INFINITY) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Adds units to trips in order, at most so many to each. Returns the units that are left. */
  private double place(int k, double units, double mostEach) {
    double left = units;
    for (int b = 0; b < batches.size() && left > 0; b++) {
      Batch batch = batches.get(b);
      double each = Math.min(Math.min(mostEach, left), room(batch, k));
      if (each >= 1) {
        long served = (long) Math.min((double) batch.trips, Math.floor(left / each));
        if (served < batch.trips) {
          batches.add(
              b + 1,
              new Batch(batch.trips - served, batch.load.clone(), batch.weight, batch.volume));
          batch.trips = served;
        }
        add(batch, k, each);
        left -= each * (double) served;
      }
    }
    return left;
  }

  /** Gives each trip a share of the divisible cargo, in proportion to the room that it has. */
  private boolean spreadDivisibleCargo() {
    double weight = 0;
    double volume = 0;
    for (int k = 0; k < cargo.length; k++) {
      if (!hold.inWholeUnits(k)) {
        weight += hold.weight(k) * cargo[k];
        volume += hold.volume(k) * cargo[k];
      }
    }
    double[] shares = new double[batches.size()];
    double total = 0;
    for (int b = 0; b < shares.length; b++) {
      Batch batch = batches.get(b);
      shares[b] = Math.min(1, Math.min(fits(batch.weight, weight), fits(batch.volume, volume)));
      total += shares[b] * (double) batch.trips;
    }
    for (int b = 0; b < shares.length && total >= 1; b++) {
      for (int k = 0; k < cargo.length; k++) {
        if (!hold.inWholeUnits(k)) {
          add(batches.get(b), k, cargo[k] * shares[b] / total);
        }
      }
    }
    return total >= 1;
  }

  private double room(Batch batch, int k) {
    return Math.floor(
        Math.min(fits(batch.weight, hold.weight(k)), fits(batch.volume, hold.volume(k))));
  }

  private static double fits(double taken, double size) {
    return size == 0 ? Double.POSITIVE_INFINITY : Math.max(0, FULL - taken) / size;
  }

  private void add(Batch batch, int k, double units) {
    batch.load[k] += units;
    batch.weight += units * hold.weight(k);
    batch.volume += units * hold.volume(k);
  }
}
