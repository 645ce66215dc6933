package org.fairlift.exchange.results;

import java.util.List;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.timetable.Tour;

/**
 * What one waybill of a timetable covers: the part of a drop that was loaded at one stop.
 *
 * @param number its waybill's, such as {@code T-9F41C2-0007}; in an operation the ledger's, or
 *     {@link #NOT_ISSUED}
 * @param state that of its waybill in the ledger; empty if it has none there
 */
public record Delivery(
    String number,
    Duty duty,
    Tour tour,
    Tour.Drop drop,
    int loadStop,
    List<Item> cargo,
    String state) {
  static final String NOT_ISSUED = "not issued";

  public Delivery {
    cargo = List.copyOf(cargo);
  }

  public boolean hasLeft() {
    return state.equals("under-way") || hasArrived();
  }

  public boolean hasArrived() {
    return state.equals("received");
  }

  public Centre from() {
    return duty.visits().get(loadStop).centre();
  }

  public Centre to() {
    return duty.visits().get(drop.stop()).centre();
  }

  public double arrives() {
    return duty.visits().get(drop.stop()).arrives();
  }
}
