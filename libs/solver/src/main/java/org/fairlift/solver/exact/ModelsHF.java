package org.fairlift.solver.exact;

import static org.fairlift.solver.exact.ExactTuning.MODEL_H_SHARE;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Level;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.formulation.Scope;
import org.fairlift.solver.formulation.Slot;
import org.fairlift.solver.formulation.SpareRoom;
import org.fairlift.solver.formulation.TransportModel;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.programmes.Programme;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;

/**
 * The paper's heuristic: model H plans with one commodity to a vehicle, and model F repacks those
 * flows as mixed loads. {@link TransportModel} states the equations of both.
 */
public final class ModelsHF {
  private ModelsHF() {}

  /** Hands in what it finds. It proves nothing, for H rules out plans that are allowed. */
  public static void solve(Network network, Level level, Incumbent incumbent, Deadline deadline) {
    Scope unmixed =
        Scope.of(
            network
                .lanes()
                .flatMap(
                    lane ->
                        IntStream.range(0, network.commodities)
                            .filter(
                                k ->
                                    network.mostCarried(lane.vehicle(), lane.from(), lane.to(), k)
                                        > 0)
                            .mapToObj(k -> new Slot(lane, k)))
                .toList());
    OneProgramme.Found h =
        OneProgramme.cheapest(network, unmixed, level.epsilon(), deadline.share(MODEL_H_SHARE));
    if (!h.outcome().solved() && level.fairest()) {
      h = OneProgramme.fairest(network, unmixed, deadline.share(MODEL_H_SHARE));
    }
    if (h.outcome().solved()) {
      Schedule flows = new Schedule(network, h.hauls());
      incumbent.offer(flows);
      OneProgramme.Found f = repack(network, flows, deadline);
      SpareRoom.offer(
          network, f.outcome().solved() ? f.hauls() : flows.hauls(), incumbent, deadline);
    }
  }

  /** Model F: the cheapest vehicles, of any type, for flows that stay as they are. */
  private static OneProgramme.Found repack(Network network, Schedule flows, Deadline deadline) {
    Set<Lane> lanes = new TreeSet<>();
    for (Lane used : flows.lanes()) {
      network.lanesBetween(used.from(), used.to()).stream()
          .filter(lane -> lane.scenario() == used.scenario())
          .forEach(lanes::add);
    }
    return OneProgramme.search(
        network,
        Scope.of(Slot.mixed(lanes)),
        model -> {
          model.keepFlows(flows);
          model.minimiseCost(Programme.INFINITY);
        },
        deadline);
  }
}
