package org.fairlift.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;

/**
 * Every plan of a tiny situation that moves whole numbers, found with no solver: trips are added
 * one at a time, cheapest first, with every load that fits. It ignores limits on hours.
 */
public final class ExhaustiveSearch {
  private record State(List<Integer> net, List<Integer> trips) {}

  private record Step(State state, double cost) {}

  private final Situation situation;
  private final Shortfall measure;
  private final Routes routes;
  private final int commodities;
  private final Map<List<Integer>, Double> costOfNet;

  public ExhaustiveSearch(Situation situation, Fairness fairness) {
    this.situation = situation;
    measure = new Shortfall(situation, fairness);
    routes = new Routes(situation);
    commodities = situation.commodities().size();
    costOfNet = explore(0);
    for (int s = 1; s < situation.roadScenarios().size(); s++) {
      Map<List<Integer>, Double> more = explore(s);
      costOfNet.keySet().retainAll(more.keySet());
      costOfNet.replaceAll((net, cost) -> cost + more.get(net));
    }
  }

  /** Infinite where no plan keeps the limit. */
  public double cheapest(double epsilon) {
    return costOfNet.entrySet().stream()
        .filter(plan -> shortfall(plan.getKey()) <= epsilon * (1 + 1e-7) + 1e-9)
        .mapToDouble(Map.Entry::getValue)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  public double lowestShortfall() {
    return costOfNet.keySet().stream().mapToDouble(this::shortfall).min().orElseThrow();
  }

  private double shortfall(List<Integer> net) {
    double total = 0;
    for (int n = 0; n < net.size(); n++) {
      int c = n / commodities;
      int k = n % commodities;
      double held = situation.holding(c, k).stock() + net.get(n);
      total +=
          held < measure.least(c, k) || held > measure.most(c, k)
              ? Double.POSITIVE_INFINITY
              : measure.term(c, k, held);
    }
    return total;
  }

  private Map<List<Integer>, Double> explore(int scenario) {
    int centres = situation.centres().size();
    Map<List<Integer>, Double> cheapest = new HashMap<>();
    Set<State> seen = new HashSet<>();
    PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingDouble(Step::cost));
    queue.add(
        new Step(
            new State(
                Collections.nCopies(centres * commodities, 0),
                Collections.nCopies(situation.vehicles().size(), 0)),
            0));
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      if (seen.add(step.state())) {
        cheapest.putIfAbsent(step.state().net(), step.cost());
        for (int lane = 0; lane < situation.vehicles().size() * centres * centres; lane++) {
          addTrip(
              step,
              scenario,
              lane / centres / centres,
              lane / centres % centres,
              lane % centres,
              queue);
        }
      }
    }
    return cheapest;
  }

  private void addTrip(
      Step step, int scenario, int v, int from, int to, PriorityQueue<Step> queue) {
    Vehicle vehicle = situation.vehicles().get(v);
    double travel = routes.travelHours(scenario, v, from, to);
    List<Integer> trips = new ArrayList<>(step.state().trips());
    trips.set(v, Double.isFinite(vehicle.trips()) ? trips.get(v) + 1 : 0);
    if (from != to && Double.isFinite(travel) && trips.get(v) <= vehicle.trips()) {
      double cost =
          step.cost()
              + situation.roadScenarios().get(scenario).probability()
                  * vehicle.costPerHour()
                  * vehicle.tripHours(travel);
      load(
          step.state().net(),
          from,
          to,
          0,
          vehicle.payloadKg(),
          vehicle.volumeM3(),
          net -> queue.add(new Step(new State(net, trips), cost)));
    }
  }

  private void load(
      List<Integer> net,
      int from,
      int to,
      int k,
      double kg,
      double m3,
      Consumer<List<Integer>> loaded) {
    if (k == commodities) {
      loaded.accept(net);
      return;
    }
    load(net, from, to, k + 1, kg, m3, loaded);
    Commodity commodity = situation.commodities().get(k);
    int origin = net.get(from * commodities + k);
    int destination = net.get(to * commodities + k);
    boolean maySend =
        situation.holding(from, k).stock() + origin >= 1
            && (origin <= 0 || situation.centres().get(from).hub());
    boolean mayReceive = destination >= 0 || situation.centres().get(to).hub();
    if (maySend && mayReceive && commodity.weightKg() <= kg && commodity.volumeM3() <= m3) {
      List<Integer> after = new ArrayList<>(net);
      after.set(from * commodities + k, origin - 1);
      after.set(to * commodities + k, destination + 1);
      load(after, from, to, k, kg - commodity.weightKg(), m3 - commodity.volumeM3(), loaded);
    }
  }
}
