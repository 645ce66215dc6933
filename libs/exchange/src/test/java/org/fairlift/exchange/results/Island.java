package org.fairlift.exchange.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.model.situation.SituationBuilder.ALL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.check.Verdict;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Shipment;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Junction;
import org.fairlift.model.situation.Position;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.model.situation.Vehicle;

/**
 * A camp needs 10 tents of 100 kg, and a port has 7. A truck carries 3, by way of a ford in 2 hours
 * if it is dry; in the wet a helicopter must fly. Level 1 sends all 7, and level 3 sends 3.
 */
public final class Island {
  public static final double NONE = Double.POSITIVE_INFINITY;

  private Island() {}

  public static SituationBuilder situation() {
    return Situation.builder()
        .name("Island")
        .centre(new Centre("port", "Port", new Position(-17, 178), false, false))
        .centre(new Centre("0017", "Camp", new Position(-18, 179), false, false))
        .junction(new Junction("ford", new Position(-17, 179)))
        .commodity(new Commodity("tent", "Tents", "pieces", 100, 0.5, true))
        .stock("port", "tent", 7)
        .demand(ALL, "0017", "tent", 10)
        .road(new Road("R1", "port", "ford", 60, NONE, false))
        .road(new Road("R2", "0017", "ford", 40, NONE, false))
        .airDistance("port", "0017", 100)
        .roadScenario("dry", 0.75)
        .roadScenario("wet", 0.25)
        .availability("wet", "R2", 0)
        .vehicle(new Vehicle("truck", Vehicle.Mode.ROAD, 350, 2, 50, 1, 5, NONE, NONE, 2))
        .vehicle(new Vehicle("heli", Vehicle.Mode.AIR, 700, 4, 100, 1, NONE, 8, NONE, 10));
  }

  public static Results results(SituationBuilder given) {
    Situation situation = given.build();
    List<Load> uneven = List.of(new Load(2, tents(3)), new Load(1, tents(1)));
    Front front =
        new Front(
            Fairness.EVEN,
            Method.FAST,
            List.of(new Notice("short", "Tents are short.")),
            List.of(plan(situation, 1, 7, 3, uneven), plan(situation, 3, 3, 1, List.of())));
    assertThat(PlanChecker.faultsOf(situation, front)).isEmpty();
    return Results.of(situation, front);
  }

  private static Plan plan(Situation situation, int level, int sent, int trucks, List<Load> loads) {
    List<Shipment> shipments =
        List.of(new Shipment("port", "tent", -sent), new Shipment("0017", "tent", sent));
    List<Movement> movements = new ArrayList<>();
    movements.add(new Movement("dry", "port", "0017", "truck", trucks, tents(sent), loads));
    movements.add(new Movement("wet", "port", "0017", "heli", 1, tents(sent), List.of()));
    Verdict real =
        new PlanChecker(situation, Fairness.EVEN)
            .judge(new Plan(level, null, 0, 0, 0, 0, shipments, movements));
    return new Plan(
        level,
        null,
        real.shortfall(),
        real.hours(),
        real.cost(),
        real.cost(),
        shipments,
        movements);
  }

  private static Map<String, Double> tents(double count) {
    return Map.of("tent", count);
  }
}
