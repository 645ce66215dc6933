package org.fairlift.exchange.waybills;

import org.fairlift.model.situation.Situation;
import org.fairlift.v1.Departure;

/**
 * A waybill of a running operation.
 *
 * @param situation as it was when this edition was issued, so that a reprint reads the same
 */
public record IssuedWaybill(Situation situation, Departure record) {}
