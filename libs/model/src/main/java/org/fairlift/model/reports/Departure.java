package org.fairlift.model.reports;

import java.util.List;
import java.util.Map;
import org.fairlift.model.plan.Movement;
import org.jspecify.annotations.Nullable;

/**
 * A load that has left, with all that its reports say of it.
 *
 * @param hours the busy hours of all its trips; null where they follow from the roads
 * @param movement the id of the planned movement that it carries out; empty off the plan
 * @param left the first report of it. A correction does not move the time at which it left.
 * @param arrived the first report of its receipt; null unless it is {@link State#RECEIVED}
 * @param received what really arrived; empty until then
 */
public record Departure(
    String id,
    String from,
    String to,
    String vehicle,
    int trips,
    Map<String, Double> cargo,
    @Nullable Double hours,
    String movement,
    State state,
    Stamp left,
    @Nullable Stamp arrived,
    Map<String, Double> received) {

  /** Of a cancellation and a receipt, the later holds. */
  public enum State {
    UNDER_WAY("under-way"),
    RECEIVED("received"),
    CANCELLED("cancelled");

    private final String id;

    State(String id) {
      this.id = id;
    }

    /** The name in messages. */
    public String id() {
      return id;
    }
  }

  /** As a movement of no road scenario. */
  public Movement toMovement() {
    return new Movement("", from, to, vehicle, trips, cargo, List.of());
  }
}
