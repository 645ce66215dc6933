package org.fairlift.exchange.messages;

import java.util.List;
import java.util.Optional;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Shipment;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.PlanSummary;

/** Fronts and their parts to and from protobuf. Whether a plan is right is the checker's job. */
public final class FrontMessages {
  private FrontMessages() {}

  /**
   * Another program's front may name a method of its own, which reads as the default.
   *
   * @throws BadInputException where the front names no known measure of fairness
   */
  public static Front fromMessage(org.fairlift.v1.Front front) {
    Problem unknown =
        Problem.of(
            Place.TOP, "fairness", front.getFairness(), "must be proportional, even or paper");
    return new Front(
        Fairness.find(front.getFairness())
            .orElseThrow(() -> new BadInputException("front", List.of(unknown))),
        Method.find(front.getMethod()).orElse(Method.FAST),
        front.getNoticesList().stream().map(FrontMessages::fromMessage).toList(),
        front.getPlansList().stream().map(FrontMessages::fromMessage).toList(),
        front.getAssume());
  }

  public static Notice fromMessage(org.fairlift.v1.Notice notice) {
    return new Notice(notice.getCode(), notice.getMessage());
  }

  public static Plan fromMessage(org.fairlift.v1.Plan plan) {
    return new Plan(
        plan.getLevel(),
        plan.hasEpsilon() ? plan.getEpsilon() : null,
        plan.getShortfall(),
        plan.getHours(),
        plan.getCost(),
        plan.getCostBound(),
        plan.getShipmentsList().stream()
            .map(s -> new Shipment(s.getCentre(), s.getCommodity(), s.getNet()))
            .toList(),
        plan.getMovementsList().stream().map(FrontMessages::fromMessage).toList());
  }

  public static Movement fromMessage(org.fairlift.v1.Movement movement) {
    return new Movement(
        movement.getScenario(),
        movement.getFrom(),
        movement.getTo(),
        movement.getVehicle(),
        movement.getTrips(),
        movement.getCargoMap(),
        movement.getLoadsList().stream()
            .map(load -> new Load(load.getTrips(), load.getCargoMap()))
            .toList());
  }

  /** The live fields are left unset. */
  public static org.fairlift.v1.Front toMessage(Front front) {
    var message =
        org.fairlift.v1.Front.newBuilder()
            .setFairness(front.fairness().id())
            .setMethod(front.method().id());
    if (!front.assume().isEmpty()) {
      message.setAssume(front.assume());
    }
    front.notices().forEach(notice -> message.addNotices(toMessage(notice)));
    front.plans().forEach(plan -> message.addPlans(toMessage(plan)));
    return message.build();
  }

  public static org.fairlift.v1.Notice toMessage(Notice notice) {
    return org.fairlift.v1.Notice.newBuilder()
        .setCode(notice.code())
        .setMessage(notice.message())
        .build();
  }

  public static org.fairlift.v1.Plan toMessage(Plan plan) {
    var message =
        org.fairlift.v1.Plan.newBuilder()
            .setLevel(plan.level())
            .setShortfall(plan.shortfall())
            .setHours(plan.hours())
            .setCost(plan.cost())
            .setCostBound(plan.costBound());
    Double epsilon = plan.epsilon();
    if (epsilon != null) {
      message.setEpsilon(epsilon);
    }
    for (Shipment shipment : plan.shipments()) {
      message.addShipments(
          org.fairlift.v1.Shipment.newBuilder()
              .setCentre(shipment.centre())
              .setCommodity(shipment.commodity())
              .setNet(shipment.net()));
    }
    plan.movements().forEach(movement -> message.addMovements(toMessage(movement)));
    return message.build();
  }

  public static org.fairlift.v1.Movement toMessage(Movement movement) {
    var message =
        org.fairlift.v1.Movement.newBuilder()
            .setScenario(movement.scenario())
            .setFrom(movement.from())
            .setTo(movement.to())
            .setVehicle(movement.vehicle())
            .setTrips(movement.trips())
            .putAllCargo(movement.cargo());
    for (Load load : movement.loads()) {
      message.addLoads(
          org.fairlift.v1.Load.newBuilder().setTrips(load.trips()).putAllCargo(load.cargo()));
    }
    return message.build();
  }

  /** With its id. */
  public static org.fairlift.v1.Movement toLiveMessage(Movement movement) {
    return toMessage(movement).toBuilder().setId(movement.id()).build();
  }

  /** Its figures alone. */
  public static PlanSummary toSummary(Plan plan) {
    PlanSummary.Builder figures =
        PlanSummary.newBuilder()
            .setLevel(plan.level())
            .setShortfall(plan.shortfall())
            .setHours(plan.hours())
            .setCost(plan.cost())
            .setCostBound(plan.costBound());
    Optional.ofNullable(plan.epsilon()).ifPresent(figures::setEpsilon);
    return figures.build();
  }
}
