package org.fairlift.exchange.messages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairlift.model.advice.Achievement;
import org.fairlift.model.advice.Cause;
import org.fairlift.model.advice.Change;
import org.fairlift.model.advice.Explanation;
import org.fairlift.model.advice.Focus;
import org.fairlift.model.advice.Remedies;
import org.fairlift.model.advice.Remedy;
import org.fairlift.model.advice.Shortage;
import org.fairlift.model.advice.Sweep;
import org.fairlift.model.advice.SweepOrder;
import org.fairlift.model.advice.Sweeps;
import org.fairlift.v1.CausePart;
import org.fairlift.v1.PlanFigures;
import org.fairlift.v1.SweepPoint;
import org.fairlift.v1.SweepRequest;
import org.fairlift.v1.SweepResponse;
import org.fairlift.v1.WhyResponse;
import org.jspecify.annotations.Nullable;

/** Explanations, remedies and sweeps to protobuf. */
public final class AdviceMessages {
  private AdviceMessages() {}

  /** The revision is left unset. Remedies are null where none were asked for. */
  public static WhyResponse toMessage(Explanation explanation, @Nullable List<Remedy> remedies) {
    WhyResponse.Builder message =
        WhyResponse.newBuilder()
            .setLevel(explanation.level())
            .setMessage(
                explanation.message() + (remedies == null ? "" : " " + Remedies.verdict(remedies)))
            .addAllCauses(parts(explanation.causes()));
    for (Shortage shortage : explanation.shortages()) {
      message
          .addShortagesBuilder()
          .setCentre(shortage.centre())
          .setCommodity(shortage.commodity())
          .setNeed(shortage.need())
          .setUnmet(shortage.unmet())
          .setCause(shortage.cause().id())
          .addAllParts(parts(shortage.parts()))
          .setMessage(shortage.message());
    }
    if (remedies != null) {
      remedies.forEach(remedy -> message.addRemedies(toMessage(remedy)));
    }
    return message.build();
  }

  /** The revision is left unset. */
  public static SweepResponse toMessage(List<Sweep> sweeps) {
    SweepResponse.Builder message = SweepResponse.newBuilder();
    for (Sweep sweep : sweeps) {
      message
          .addStudiesBuilder()
          .setStudy(sweep.study().id())
          .setVaried(sweep.varied())
          .setCentre(sweep.focus().centre())
          .setCommodity(sweep.focus().commodity())
          .setFocus(sweep.focusName())
          .addAllPoints(sweep.points().stream().map(AdviceMessages::toMessage).toList())
          .setMessage(sweep.message());
    }
    return message.build();
  }

  /** Whether the order is sound is for {@link Sweeps} to say. */
  public static SweepOrder fromMessage(SweepRequest request) {
    return new SweepOrder(
        request.getStudy(),
        new Focus(request.getCentre(), request.getCommodity()),
        request.getRoad(),
        request.getVehicle(),
        request.getValuesList(),
        request.getLevels());
  }

  private static SweepPoint toMessage(Sweep.Point point) {
    var front = FrontMessages.toMessage(point.front());
    SweepPoint.Builder message =
        SweepPoint.newBuilder().setLabel(point.label()).addAllNotices(front.getNoticesList());
    Optional.ofNullable(point.value()).ifPresent(message::setValue);
    point.levels().forEach(level -> message.addLevels(toMessage(level)));
    if (front.getPlansCount() > 0) {
      message
          .setFairness(front.getFairness())
          .addAllShipments(front.getPlans(0).getShipmentsList());
    }
    return message.build();
  }

  private static org.fairlift.v1.Remedy toMessage(Remedy remedy) {
    var message =
        org.fairlift.v1.Remedy.newBuilder()
            .setHelps(remedy.helps())
            .setBefore(toMessage(remedy.before()))
            .setAfter(toMessage(remedy.after()))
            .setMessage(remedy.message());
    if (remedy.change() instanceof Change.MoreFleet more) {
      message
          .getMoreFleetBuilder()
          .setVehicle(more.vehicle())
          .setTrips(more.trips())
          .setHours(more.hours());
    } else if (remedy.change() instanceof Change.OpenRoads open) {
      message.getOpenRoadsBuilder().addAllRoads(open.roads());
    } else if (remedy.change() instanceof Change.MoreStock more) {
      message
          .getMoreStockBuilder()
          .setCentre(more.centre())
          .setCommodity(more.commodity())
          .setQuantity(more.quantity());
    }
    return message.build();
  }

  private static PlanFigures toMessage(Achievement plan) {
    return PlanFigures.newBuilder()
        .setLevel(plan.level())
        .setShortfall(plan.shortfall())
        .setNeedMet(plan.needMet())
        .setFocusNeedMet(plan.focusNeedMet())
        .setHours(plan.hours())
        .setCost(plan.cost())
        .putAllTrips(plan.trips())
        .build();
  }

  private static List<CausePart> parts(Map<Cause, Double> parts) {
    return parts.entrySet().stream()
        .map(
            part ->
                CausePart.newBuilder()
                    .setCause(part.getKey().id())
                    .setAmount(part.getValue())
                    .build())
        .toList();
  }
}
