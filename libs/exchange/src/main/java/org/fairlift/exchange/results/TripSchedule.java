package org.fairlift.exchange.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.situation.Situation;

/**
 * The trips of one plan in one road scenario.
 *
 * @param standIn a sentence that says that another level was asked for; else empty
 * @param runs by origin and destination, so that each store's waybills lie together
 * @param series the plan's fingerprint: a checksum of the trips with their routes and cargo, so
 *     that those of another plan get other numbers
 */
public record TripSchedule(
    Results results, Plan plan, Scenario scenario, String standIn, List<Run> runs, String series) {
  public TripSchedule {
    runs = List.copyOf(runs);
  }

  static TripSchedule of(Results results, Plan plan, Scenario scenario, String standIn) {
    Situation situation = results.situation();
    List<Movement> movements =
        plan.movements().stream()
            .filter(movement -> movement.scenario().equals(scenario.id()))
            .sorted(
                Comparator.comparing((Movement m) -> centre(situation, m.from()).name())
                    .thenComparing(Movement::from)
                    .thenComparing(m -> centre(situation, m.to()).name())
                    .thenComparing(Movement::to)
                    .thenComparing(Movement::vehicle))
            .toList();
    List<Run> runs = new ArrayList<>();
    long nextTrip = 1;
    for (Movement movement : movements) {
      runs.add(run(results, movement, nextTrip));
      nextTrip += movement.trips();
    }
    return new TripSchedule(results, plan, scenario, standIn, runs, series(situation, runs));
  }

  public Situation situation() {
    return results.situation();
  }

  public long trips() {
    return runs.stream().mapToLong(Run::trips).sum();
  }

  /**
   * Such as {@code L3-9F41C2-0007}. Trips are counted from 1. No waybill of a {@link Results#isLive
   * live} front bears such a number.
   */
  public String waybillNumber(long trip) {
    return String.format(Locale.ROOT, "L%d-%s-%04d", plan.level(), series, trip);
  }

  private static Run run(Results results, Movement movement, long firstTrip) {
    Situation situation = results.situation();
    int scenario = situation.roadScenarioIndex(movement.scenario());
    int vehicle = situation.vehicleIndex(movement.vehicle());
    int from = situation.centreIndex(movement.from());
    int to = situation.centreIndex(movement.to());
    return new Run(
        movement,
        situation.centres().get(from),
        situation.centres().get(to),
        situation.vehicles().get(vehicle),
        results.routes().route(scenario, vehicle, from, to).orElseThrow(),
        Item.listOf(situation, movement.cargo()),
        firstTrip);
  }

  private static Centre centre(Situation situation, String id) {
    return situation.centres().get(situation.centreIndex(id));
  }

  private static String series(Situation situation, List<Run> runs) {
    CRC32 sum = new CRC32();
    for (Run run : runs) {
      List<String> facts = new ArrayList<>(List.of(run.movement().id()));
      run.route().roads().forEach(road -> facts.add(road.id()));
      run.route().waypoints().forEach(place -> facts.add(place.id()));
      for (Load load : run.loads()) {
        facts.add(Integer.toString(load.trips()));
        for (Item item : Item.listOf(situation, load.cargo())) {
          // In hexadecimal, because the decimal digits of a double differ between releases of Java.
          String quantity = Double.toHexString(item.quantity());
          facts.addAll(List.of(item.commodity().id(), quantity, item.commodity().unit()));
        }
      }
      sum.update(String.join("\0", facts).getBytes(UTF_8));
    }
    return "%06X".formatted(sum.getValue() & 0xFFFFFF);
  }
}
