package org.fairlift.services.plan.operations;

import java.util.List;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.reports.Alert;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Stamp;

/** Dispatches as clients get them. */
final class DepartureMessages {
  private DepartureMessages() {}

  /** The alerts are those of its operation. */
  static org.fairlift.v1.Departure toMessage(Departure departure, List<Alert> alerts) {
    var message =
        org.fairlift.v1.Departure.newBuilder()
            .setId(departure.id())
            .setFrom(departure.from())
            .setTo(departure.to())
            .setVehicle(departure.vehicle())
            .setTrips(departure.trips())
            .putAllCargo(departure.cargo())
            .setMovement(departure.movement())
            .setState(departure.state().id())
            .setLeftTime(Times.toMessage(departure.left().observedTime()))
            .putAllReceived(departure.received());
    Stamp arrived = departure.arrived();
    if (arrived != null) {
      message.setReceivedTime(Times.toMessage(arrived.observedTime()));
    }
    alerts.stream()
        .filter(
            alert ->
                alert.code().equals("dispatch-blocked") && alert.subject().equals(departure.id()))
        .forEach(alert -> message.setWarning(alert.message()));
    return message.build();
  }
}
