package org.fairlift.exchange.waybills;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.fairlift.model.situation.Situation;
import org.fairlift.v1.Departure;

/**
 * A waybill of a running operation.
 *
 * @param situation as it was when this edition was issued, so that a reprint reads the same
 * @param timeZone that in which its times are printed
 */
public record IssuedWaybill(Situation situation, Departure record, ZoneId timeZone) {
  /** With times in UTC. */
  public IssuedWaybill(Situation situation, Departure record) {
    this(situation, record, ZoneOffset.UTC);
  }
}
