package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.WHOLE_TRIP_NOISE;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.formulation.Scope;
import org.fairlift.solver.formulation.Slot;
import org.fairlift.solver.formulation.TransportModel;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Shipments;
import org.fairlift.solver.programmes.Programme;
import org.fairlift.solver.schedules.Haul;

/**
 * The linear transport model on a pool of lanes, kept so that it can be solved again in a
 * millisecond or so after the bounds on some trips have changed.
 */
final class LaneProgramme implements AutoCloseable {
  final List<Lane> lanes;
  private final Programme programme = Programme.linear();
  private final Network network;
  private final TransportModel model;
  private final Deadline deadline;
  private final double[] least;
  private final double[] most;

  LaneProgramme(
      Network network,
      Set<Lane> pool,
      Shipments near,
      double roomToStow,
      double limit,
      Deadline deadline) {
    this.network = network;
    this.deadline = deadline;
    lanes = List.copyOf(pool);
    model = new TransportModel(network, programme, new Scope(Slot.mixed(lanes), near, roomToStow));
    model.minimiseCost(limit);
    least = new double[lanes.size()];
    most = new double[lanes.size()];
    Arrays.fill(most, Network.MOST_TRIPS);
  }

  static boolean isWhole(double trips) {
    return Math.abs(trips - Math.rint(trips)) <= WHOLE_TRIP_NOISE;
  }

  void keepDirections(Shipments shipments) {
    model.keepDirections(shipments);
  }

  double tripCost(int lane) {
    return network.tripCost(lanes.get(lane));
  }

  void withhold(List<Lane> from, double tripsEach) {
    model.fleet().withhold(from, tripsEach);
  }

  double least(int lane) {
    return least[lane];
  }

  double most(int lane) {
    return most[lane];
  }

  void bound(int lane, double fewest, double mostTrips) {
    if (least[lane] != fewest || most[lane] != mostTrips) {
      least[lane] = fewest;
      most[lane] = mostTrips;
      model.boundTrips(lane, fewest, mostTrips);
    }
  }

  /** The lowest cost within the bounds; infinite where there is no solution or no time. */
  double solve() {
    return model.solve(deadline).solved()
        ? programme.objective().value()
        : Double.POSITIVE_INFINITY;
  }

  double trips(int lane) {
    return Math.max(least[lane], Math.min(most[lane], model.trips(lane)));
  }

  double[] trips() {
    return IntStream.range(0, lanes.size()).mapToDouble(this::trips).toArray();
  }

  List<Haul> hauls() {
    return model.hauls();
  }

  long work() {
    return programme.work();
  }

  @Override
  public void close() {
    programme.close();
  }
}
