package org.fairlift.solver.network;

import static org.fairlift.solver.network.NetworkTuning.FIRST_PIECES;
import static org.fairlift.solver.network.NetworkTuning.WHOLE_UNIT_NOISE;

import java.util.Arrays;

/**
 * How shortfall changes with the quantity that one centre gives, or takes, of one commodity. It is
 * convex, made of straight pieces, and 0 at 0. Immutable.
 */
public final class Curve {
  /** The curve of a centre that can move nothing. */
  public static final Curve NONE = new Curve(new double[0], new double[0]);

  private final double[] ends;
  private final double[] slopes;
  private final double[] valuesAtStart;

  /** Takes over the arrays: where each piece ends, and its slope. Both rise. */
  public Curve(double[] ends, double[] slopes) {
    this.ends = ends;
    this.slopes = slopes;
    valuesAtStart = new double[ends.length];
    for (int p = 1; p < ends.length; p++) {
      valuesAtStart[p] = valuesAtStart[p - 1] + slopes[p - 1] * length(p - 1);
    }
  }

  public int pieces() {
    return ends.length;
  }

  public double start(int piece) {
    return piece == 0 ? 0 : ends[piece - 1];
  }

  public double end(int piece) {
    return ends[piece];
  }

  public double length(int piece) {
    return ends[piece] - start(piece);
  }

  public double slope(int piece) {
    return slopes[piece];
  }

  /** The most that can be moved. */
  public double limit() {
    return ends.length == 0 ? 0 : ends[ends.length - 1];
  }

  /** The piece that the next unit after this quantity falls in; {@link #pieces} at the limit. */
  public int pieceAfter(double quantity) {
    int low = 0;
    int high = ends.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ends[middle] <= quantity) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The slope of the next unit after this quantity, or of the last piece beyond the limit. */
  public double slopeAfter(double quantity) {
    return ends.length == 0 ? 0 : slopes[Math.min(pieceAfter(quantity), ends.length - 1)];
  }

  /** The change in shortfall. The last piece runs on beyond the limit. */
  public double value(double quantity) {
    if (quantity <= 0 || ends.length == 0) {
      return 0;
    }
    int piece = Math.min(pieceAfter(quantity), ends.length - 1);
    return valuesAtStart[piece] + slopes[piece] * (quantity - start(piece));
  }

  /** The same for a quantity above 0 whose {@link #pieceAfter} is known. */
  public double value(double quantity, int pieceAfter) {
    int piece = Math.min(pieceAfter, ends.length - 1);
    return piece < 0 ? 0 : valuesAtStart[piece] + slopes[piece] * (quantity - start(piece));
  }

  /** Chords over the pieces whose slopes differ by less than this share of the steepest. */
  public Curve roughly(double share) {
    Builder chords = new Builder();
    int from = 0;
    for (int p = 0; p < ends.length; p++) {
      if (p == ends.length - 1 || slopes[p + 1] - slopes[from] > share * Math.abs(slopes[from])) {
        double rise = valuesAtStart[p] + slopes[p] * length(p) - valuesAtStart[from];
        chords.add(ends[p], from == p ? slopes[p] : rise / (ends[p] - start(from)));
        from = p + 1;
      }
    }
    return chords.build();
  }

  /** The least quantity from which on the slope is at least this steep, or the limit. */
  public double quantityAtSlope(double slope) {
    int low = 0;
    int high = ends.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (slopes[middle] < slope) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return start(low);
  }

  /** The same curve, ending at this quantity if it went further. */
  public Curve upTo(double quantity) {
    if (quantity >= limit()) {
      return this;
    }
    if (quantity <= 0) {
      return NONE;
    }
    int last = pieceAfter(Math.nextDown(quantity));
    double[] kept = Arrays.copyOf(ends, last + 1);
    kept[last] = quantity;
    return new Curve(kept, Arrays.copyOf(slopes, last + 1));
  }

  /**
   * A curve of few pieces that is never below this one: exact near the quantity, with ever longer
   * chords further off. A plan that keeps a limit on it keeps that limit on the true curve.
   */
  public Curve sharpNear(double quantity, int exactPieces) {
    int centre = pieceAfter(quantity);
    Builder chords = new Builder();
    double from = 0;
    for (int p = 0; p < ends.length; p++) {
      int distance = Math.abs(p + 1 - centre);
      if (distance <= exactPieces || Integer.bitCount(distance) == 1 || p == ends.length - 1) {
        chords.add(
            ends[p],
            from == start(p) ? slopes[p] : (value(ends[p]) - value(from)) / (ends[p] - from));
        from = ends[p];
      }
    }
    return chords.build();
  }

  /** The curve that is the same at whole quantities, and straight between them. */
  Curve atWholeUnits() {
    Builder chords = new Builder();
    double last = Math.floor(limit() + WHOLE_UNIT_NOISE);
    double from = 0;
    for (double end : ends) {
      for (double to : new double[] {Math.floor(end), Math.min(last, Math.ceil(end))}) {
        if (to > from) {
          chords.add(to, (value(to) - value(from)) / (to - from));
          from = to;
        }
      }
    }
    return chords.build();
  }

  /** Gathers pieces from left to right, and passes over those of no length. */
  public static final class Builder {
    private double[] ends = new double[FIRST_PIECES];
    private double[] slopes = new double[FIRST_PIECES];
    private int size;

    public void add(double end, double slope) {
      if (end <= (size == 0 ? 0 : ends[size - 1])) {
        return;
      }
      if (size > 0 && slopes[size - 1] >= slope) {
        ends[size - 1] = end;
        return;
      }
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, 2 * size);
        slopes = Arrays.copyOf(slopes, 2 * size);
      }
      ends[size] = end;
      slopes[size++] = slope;
    }

    public Curve build() {
      return new Curve(Arrays.copyOf(ends, size), Arrays.copyOf(slopes, size));
    }
  }
}
