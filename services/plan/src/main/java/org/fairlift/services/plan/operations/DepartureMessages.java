package org.fairlift.services.plan.operations;

import com.google.protobuf.Timestamp;
import java.util.Optional;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.reports.Alert;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.FixedTours;
import org.fairlift.model.reports.Stamp;
import org.fairlift.model.reports.TourDrop;
import org.fairlift.model.reports.Waybill;
import org.fairlift.services.api.Clocks;

/** Dispatches as clients get them. */
final class DepartureMessages {
  private DepartureMessages() {}

  /** With the warning that it has as the operation stands. */
  static org.fairlift.v1.Departure toMessage(Departure departure, Standing standing) {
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
            .putAllReceived(departure.received())
            .setDriver(departure.driver())
            .setPlate(departure.plate())
            .setTimeZone(CommonReplies.timeZone(standing));
    Waybill waybill = departure.waybill();
    if (waybill != null) {
      message
          .addAllRoute(waybill.route())
          .setEdition(waybill.edition())
          .setIssuedTime(time(waybill.issued()));
    }
    if (waybill == null
        || departure.state() == Departure.State.UNDER_WAY
        || departure.state() == Departure.State.RECEIVED) {
      message.setLeftTime(time(departure.left()));
    }
    Optional.ofNullable(departure.arrived())
        .map(DepartureMessages::time)
        .ifPresent(message::setReceivedTime);
    for (Departure.Instalment part : departure.instalments()) {
      message
          .addInstalmentsBuilder()
          .setPart(part.part())
          .setCentre(part.centre())
          .putAllCargo(part.cargo())
          .setTime(time(part.arrived()));
    }
    standing.warning(departure).ifPresent(message::setWarning);
    departure.drop().ifPresent(drop -> addTour(departure, drop, standing, message));
    return message.build();
  }

  private static void addTour(
      Departure load, TourDrop drop, Standing standing, org.fairlift.v1.Departure.Builder message) {
    FixedTours tours = standing.settlement().tours();
    message
        .setAsset(drop.asset())
        .setTour(drop.tour())
        .setDrop(drop.number())
        .setDrops(tours.dropsOf(drop.tour()))
        .addAllCalls(drop.calls())
        .setStartsAt(drop.startsAt())
        .addAllApproach(drop.approach())
        .addAllApproachCalls(drop.approachCalls())
        .setPlannedLeaveTime(Times.toMessage(drop.leaveTime()))
        .setPlannedArriveTime(Times.toMessage(drop.arriveTime()))
        .setLate(tours.isLate(load, Clocks.now()))
        .setBlocked(standing.tourBlocked(load).isPresent());
    tours.expectedArrival(load).map(Times::toMessage).ifPresent(message::setExpectedArriveTime);
  }

  static org.fairlift.v1.Alert toMessage(Alert alert) {
    return org.fairlift.v1.Alert.newBuilder()
        .setCode(alert.code())
        .setSubject(alert.subject())
        .setMessage(alert.message())
        .build();
  }

  private static Timestamp time(Stamp stamp) {
    return Times.toMessage(stamp.observedTime());
  }
}
