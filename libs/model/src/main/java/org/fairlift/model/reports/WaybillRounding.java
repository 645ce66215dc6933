package org.fairlift.model.reports;

import org.fairlift.model.check.Tolerance;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Table;

/**
 * How far the rounding of waybills may have put each store from what was planned. Under the measure
 * {@code paper}, a store that missed its demand by so little would get a trip for the difference.
 */
public final class WaybillRounding {
  /** A hundredth of a heavier unit would weigh over a kilogram. */
  private static final double HEAVY_UNIT_KG = 100;

  /** Errors go both ways, so those of many waybills add up to no more than those of a few. */
  private static final int MOST_ADDING_UP = 10;

  private final Observations known;

  WaybillRounding(Observations known) {
    this.known = known;
  }

  /** Of a quantity on a waybill, unless its commodity has whole units. */
  public static int decimals(double unitWeightKg) {
    return unitWeightKg > HEAVY_UNIT_KG ? 3 : 2;
  }

  /** In units; 0 where no waybill has been rounded. */
  double at(Key store) {
    int count = known.postings().index().waybills().getOrDefault(store, 0);
    Trace commodity = known.trace(Table.COMMODITIES, Key.of(store.parts().get(1)));
    return count == 0 || (Boolean) commodity.value("wholeUnits", false)
        ? 0
        : Math.min(count, MOST_ADDING_UP)
                * Math.pow(10, -decimals((Double) commodity.value("weightKg", 0.0)))
            + Tolerance.SLACK;
  }
}
