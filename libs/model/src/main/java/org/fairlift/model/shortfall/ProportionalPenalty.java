package org.fairlift.model.shortfall;

import java.util.Arrays;

/**
 * One less the square root of the share of a need that is met, as straight pieces. They join the
 * shares 0 and 0.85⁴⁰, 0.85³⁹, … 1, so each is equally fine beside the share that it covers.
 */
final class ProportionalPenalty {
  static final int PIECES = 41;

  private static final double RATIO = 0.85;
  private static final double[] SHARES = new double[PIECES + 1];
  private static final double[] ROOTS = new double[PIECES + 1];

  static {
    Arrays.setAll(SHARES, n -> n == 0 ? 0 : StrictMath.pow(RATIO, PIECES - n));
    Arrays.setAll(ROOTS, n -> Math.sqrt(SHARES[n]));
  }

  private ProportionalPenalty() {}

  /** From 1 where nothing is met, to 0 where all is. */
  static double at(double shareMet) {
    if (shareMet >= 1) {
      return 0;
    }
    int found = Arrays.binarySearch(SHARES, shareMet);
    int piece = found >= 0 ? found : Math.max(0, -found - 2);
    return 1 - ROOTS[piece] - (shareMet - SHARES[piece]) * steepness(piece);
  }

  /** The share at which a piece ends. */
  static double end(int piece) {
    return SHARES[piece + 1];
  }

  /** How much less steeply the penalty falls beyond a piece than along it. */
  static double dropAtEnd(int piece) {
    return steepness(piece) - (piece + 1 < PIECES ? steepness(piece + 1) : 0);
  }

  private static double steepness(int piece) {
    return 1 / (ROOTS[piece] + ROOTS[piece + 1]);
  }
}
