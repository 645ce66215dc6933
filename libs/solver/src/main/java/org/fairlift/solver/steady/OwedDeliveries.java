package org.fairlift.solver.steady;

import static org.fairlift.solver.steady.ReplanTuning.SLIGHT_SHARE_OF_NEED;
import static org.fairlift.solver.steady.ReplanTuning.WHOLE_UNIT_NOISE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Level;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Schedule;

/** Finds what a cold plan gives the centres whose need has changed, and a steady plan does not. */
final class OwedDeliveries {
  /**
   * @param quantity what the steady plan leaves out
   * @param centreSpecific whether no other centre can stand in, as one can for a share of new stock
   * @param substantial whether it is more than slight
   * @param worthATrip whether a trip is added for it, where those that are kept have no room
   */
  record OwedDelivery(
      int centre,
      int commodity,
      double quantity,
      boolean centreSpecific,
      boolean substantial,
      boolean worthATrip) {}

  /** A {@link NeedChange}, with positions in place of ids. */
  private record IndexedChange(int c, int k, double quantity) {}

  private final Network network;
  private final Level level;
  private final double[][] pendingNet;
  private final RoundingResidues residues;
  private final List<IndexedChange> needChanges;

  /**
   * @param pendingNet the net changes that the earlier plan has yet to bring
   */
  OwedDeliveries(
      Network network,
      Level level,
      List<NeedChange> needChanges,
      double[][] pendingNet,
      RoundingResidues residues) {
    this.network = network;
    this.level = level;
    this.pendingNet = pendingNet;
    this.residues = residues;
    Situation situation = network.situation();
    this.needChanges =
        needChanges.stream()
            .map(
                change ->
                    new IndexedChange(
                        situation.centreIndex(change.centre()),
                        situation.commodityIndex(change.commodity()),
                        change.quantity()))
            .filter(change -> change.c() >= 0 && change.k() >= 0)
            .toList();
  }

  /** Whether any cold plan could show the plan to owe something. */
  boolean mayBeOwedBy(Schedule plan) {
    return needChanges.stream().anyMatch(change -> isOpen(change, plan));
  }

  /** The same, of what could be worth a trip. A draft does not wait for the rest. */
  boolean mayNeedATripIn(Schedule plan) {
    return needChanges.stream()
        .filter(change -> isOpen(change, plan))
        .anyMatch(
            change ->
                level.fairest()
                    || change.quantity() < 0
                    || isSubstantial(change.c(), change.k(), change.quantity()));
  }

  List<OwedDelivery> owedBy(Schedule plan, Schedule cold) {
    List<OwedDelivery> owed = new ArrayList<>();
    double[] newStock = new double[network.commodities];
    for (IndexedChange change : needChanges) {
      int c = change.c();
      int k = change.k();
      if (change.quantity() < 0) {
        newStock[k] += Math.max(0, Math.min(-change.quantity(), plan.net(c, k) - cold.net(c, k)));
        continue;
      }
      // Two solves differ by chance, so a centre that was served is owed no more than its change in
      // need.
      double most = pendingNet[c][k] + change.quantity();
      double lack = Math.min(cold.net(c, k), most) - plan.net(c, k);
      boolean unserved = plan.net(c, k) == 0 && isSubstantial(c, k, lack);
      add(owed, c, k, unserved ? cold.net(c, k) : lack, true, cold);
    }
    for (int k = 0; k < network.commodities; k++) {
      if (newStock[k] > 0) {
        shareOut(owed, k, newStock[k], plan, cold);
      }
    }
    return owed;
  }

  /** All the added need that the centres can take, whatever a cold plan would give them. */
  List<OwedDelivery> inFull(Schedule plan) {
    List<OwedDelivery> owed = new ArrayList<>();
    for (IndexedChange change : needChanges) {
      double quantity = Math.min(change.quantity(), room(change.c(), change.k(), plan));
      add(owed, change.c(), change.k(), quantity, true, plan);
    }
    return owed;
  }

  /** How much more of a commodity the cold plan delivers in all. */
  double moreDelivered(int k, Schedule plan, Schedule cold) {
    return IntStream.range(0, network.centres)
        .mapToDouble(c -> Math.max(0, cold.net(c, k)) - Math.max(0, plan.net(c, k)))
        .sum();
  }

  /** New stock is owed to the neediest of those to whom the cold plan gives more. */
  private void shareOut(
      List<OwedDelivery> owed, int k, double newStock, Schedule plan, Schedule cold) {
    List<OwedDelivery> own = owed.stream().filter(delivery -> delivery.commodity() == k).toList();
    double left =
        Math.min(newStock, moreDelivered(k, plan, cold))
            - own.stream().mapToDouble(OwedDelivery::quantity).sum();
    List<Integer> takers =
        IntStream.range(0, network.centres)
            .filter(c -> plan.net(c, k) >= 0 && cold.net(c, k) > plan.net(c, k))
            .filter(c -> own.stream().noneMatch(delivery -> delivery.centre() == c))
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    c -> network.leeway(c, k).taking().slopeAfter(plan.net(c, k))))
            .toList();
    for (int c : takers) {
      double share = Math.min(left, cold.net(c, k) - plan.net(c, k));
      add(owed, c, k, share, plan.net(c, k) == 0 && isSubstantial(c, k, share), cold);
      left -= share;
    }
  }

  private void add(
      List<OwedDelivery> owed, int c, int k, double lack, boolean centreSpecific, Schedule cold) {
    double quantity = network.inWholeUnits(k) ? Math.ceil(lack - WHOLE_UNIT_NOISE) : lack;
    if (!residues.isResidue(c, k, quantity)) {
      boolean substantial = isSubstantial(c, k, quantity);
      boolean inFull = residues.isResidue(c, k, room(c, k, cold));
      boolean ideal =
          level.fairest() && (inFull || network.keeps(cold.shortfall(), level.epsilon()));
      owed.add(new OwedDelivery(c, k, quantity, centreSpecific, substantial, substantial || ideal));
    }
  }

  private boolean isOpen(IndexedChange change, Schedule plan) {
    int c = change.c();
    int k = change.k();
    return change.quantity() < 0
        ? IntStream.range(0, network.centres)
            .anyMatch(taker -> !residues.isResidue(taker, k, room(taker, k, plan)))
        : !residues.isResidue(
            c,
            k,
            Math.min(room(c, k, plan), pendingNet[c][k] + change.quantity() - plan.net(c, k)));
  }

  /** What the centre could still take, or keep. */
  private double room(int c, int k, Schedule plan) {
    Leeway leeway = network.leeway(c, k);
    boolean gives = plan.net(c, k) < 0 && network.situation().holding(c, k).highestDemand() == 0;
    return gives ? 0 : leeway.taking().limit() - plan.net(c, k);
  }

  private boolean isSubstantial(int c, int k, double quantity) {
    return quantity >= SLIGHT_SHARE_OF_NEED * network.situation().holding(c, k).expectedDemand();
  }
}
