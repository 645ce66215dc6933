package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.CARGO_NOISE;
import static org.fairlift.solver.fast.FastTuning.PATTERN_ROUNDING_GAP;
import static org.fairlift.solver.fast.FastTuning.PATTERN_ROUNDING_SEARCH;
import static org.fairlift.solver.fast.FastTuning.PATTERN_TRIPS_WITHHELD;
import static org.fairlift.solver.fast.FastTuning.UNITS_ASTRAY;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairlift.solver.network.Hold;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.pricing.PricedLp;
import org.fairlift.solver.programmes.Programme;
import org.fairlift.solver.programmes.Scales;
import org.fairlift.solver.programmes.ShipmentRows;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Schedule;

/**
 * Gets a schedule out of the priced programme where units are large. Its columns are then loads
 * that really fit, so each lane keeps its mix of cargo, to a unit or two, and takes a trip or so
 * more.
 */
final class PatternRounding {
  private final LevelProblem problem;
  private final Network network;

  PatternRounding(LevelProblem problem) {
    this.problem = problem;
    network = problem.network();
  }

  /** Hands in a schedule, and tries with more of the fleet held back until one is valid. */
  void round(List<Lane> used) {
    for (double withheld : PATTERN_TRIPS_WITHHELD) {
      List<Haul> hauls =
          PricedLp.cheapestHauls(
              network, problem.limit(), problem.near(), used, withheld, problem.deadline());
      Optional<Schedule> whole = hauls.isEmpty() ? Optional.empty() : inWholeUnits(byLane(hauls));
      if (whole.isEmpty() || problem.incumbent().offer(whole.get()) || isBeaten(whole.get())) {
        return;
      }
    }
  }

  private static List<Haul> byLane(List<Haul> hauls) {
    return List.copyOf(
        hauls.stream()
            .collect(Collectors.toMap(Haul::lane, haul -> haul, Haul::plus, TreeMap::new))
            .values());
  }

  private boolean isBeaten(Schedule schedule) {
    return problem.incumbent().meetsLimit()
        && problem.incumbent().best().orElseThrow().cost() <= schedule.cost();
  }

  private Optional<Schedule> inWholeUnits(List<Haul> hauls) {
    try (Programme programme = Programme.mixedInteger()) {
      Scales scales = new Scales(network);
      ShipmentRows shipments = new ShipmentRows(network, programme, scales);
      for (int c = 0; c < network.centres; c++) {
        for (int k = 0; k < network.commodities; k++) {
          shipments.add(c, k, network.leeway(c, k).giving(), network.leeway(c, k).taking());
          if (shipments.isUndecided(c, k)) {
            shipments.giveOrTake(c, k);
          }
        }
      }
      shipments.limitShortfall(problem.limit());
      List<Map<Integer, MPVariable>> cargoes = new ArrayList<>();
      hauls.forEach(haul -> cargoes.add(carry(haul, programme, shipments, scales)));
      programme.limitSearch(PATTERN_ROUNDING_GAP, PATTERN_ROUNDING_SEARCH);
      if (!programme.solve(problem.deadline()).solved()) {
        return Optional.empty();
      }
      List<Haul> whole = new ArrayList<>();
      for (int n = 0; n < hauls.size(); n++) {
        double[] cargo = new double[network.commodities];
        cargoes
            .get(n)
            .forEach((k, carried) -> cargo[k] = quantity(k, carried.solutionValue(), scales));
        whole.add(new Haul(hauls.get(n).lane(), Math.ceil(hauls.get(n).trips()), cargo));
      }
      return Optional.of(new Schedule(network, whole));
    }
  }

  /** Each cargo may stray a little from the fractional one, and pays for the room that it takes. */
  private Map<Integer, MPVariable> carry(
      Haul haul, Programme programme, ShipmentRows shipments, Scales scales) {
    Hold hold = network.hold(haul.lane().vehicle());
    Map<Integer, MPVariable> cargo = new TreeMap<>();
    for (int k = 0; k < network.commodities; k++) {
      double planned = haul.cargo()[k];
      if (planned > 0) {
        boolean counted = network.inWholeUnits(k);
        double unit = counted ? 1 : scales.quantity(k);
        MPVariable carried =
            counted
                ? programme.wholeVariable(
                    Math.max(0, Math.floor(planned) - UNITS_ASTRAY),
                    Math.ceil(planned) + UNITS_ASTRAY)
                : programme.variable(0, planned / unit);
        shipments.carry(haul.lane(), k, carried, unit / scales.quantity(k));
        programme
            .objective()
            .setCoefficient(
                carried,
                network.tripCost(haul.lane()) * unit * Math.max(hold.weight(k), hold.volume(k)));
        cargo.put(k, carried);
      }
    }
    return cargo;
  }

  private double quantity(int k, double value, Scales scales) {
    return network.inWholeUnits(k)
        ? Math.rint(value)
        : value > CARGO_NOISE ? value * scales.quantity(k) : 0;
  }
}
