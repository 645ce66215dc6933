package org.fairlift.solver.formulation;

/**
 * The tuning numbers of the transport model and the filling of spare room. Most are not derived but
 * chosen, so a line says what its value trades against what.
 */
final class FormulationTuning {
  // The model.

  /**
   * Pieces of shortfall kept exact on each side of the expected shipment: more are truer, and add
   * columns.
   */
  static final int EXACT_PIECES = 6;

  /**
   * Rows count units of which up to so many share a trip: smaller units waste little room, and each
   * count adds rows.
   */
  static final int MOST_LARGE_UNITS = 6;

  /** Scaled quantities are near 1, so below this they are rounding noise. */
  static final double NOISE = 1e-9;

  /** A rounded size that is larger only by rounding noise is not worth a row. */
  static final double LEAST_SIZE_GAIN = 1e-9;

  /**
   * A unit this near an exact fraction of a trip is taken to be one, so that a load that just fits
   * is not ruled out.
   */
  static final double EXACT_FIT_NOISE = 1e-6;

  // Spare room.

  /** Beyond so many hauls, whole units take too long to count out by a mixed-integer programme. */
  static final int MOST_COUNTED_HAULS = 400;

  /**
   * For each haul: making units whole displaces little cargo, and a narrow range keeps the search
   * short.
   */
  static final int MOST_ADDED_TRIPS = 2;

  /** The gap in cost at which adding trips stops: that at which the default method stops too. */
  static final double ADDED_TRIPS_GAP = 2e-3;

  /**
   * The gap in shortfall at which filling stops: tighter, since it decides whether the level's
   * limit is met.
   */
  static final double FILL_GAP = 2e-4;

  /**
   * SCIP's settings for a search that runs for many plans: few nodes and cuts, no restart, and
   * cheap branching.
   */
  static final String BRIEF_SEARCH =
      "limits/totalnodes = 100\npresolving/maxrestarts = 0\nseparating/maxroundsroot = 3\nbranching/pscost/priority = 100000";

  private FormulationTuning() {}
}
