package org.fairlift.solver.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Level;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Schedule;

/** Finds what a cold plan gives the centres that the news is about, and a steady plan does not. */
final class Dues {
  /** A due below this share of its centre's need is slight. */
  private static final double SLIGHT = 0.05;

  /**
   * @param quantity what the steady plan leaves out
   * @param personal whether no other centre can stand in, as one can for a share of new stock
   * @param substantial whether it is more than slight
   * @param worthATrip whether a trip is added for it, where those that are kept have no room
   */
  record Due(
      int centre,
      int commodity,
      double quantity,
      boolean personal,
      boolean substantial,
      boolean worthATrip) {}

  /** A claim, by position. */
  private record Entry(int c, int k, double quantity) {}

  private final Network network;
  private final Level level;
  private final double[][] promised;
  private final Crumbs crumbs;
  private final List<Entry> claims;

  /**
   * @param promised the net changes that the earlier plan has yet to bring
   */
  Dues(Network network, Level level, List<Claim> claims, double[][] promised, Crumbs crumbs) {
    this.network = network;
    this.level = level;
    this.promised = promised;
    this.crumbs = crumbs;
    Situation situation = network.situation();
    this.claims =
        claims.stream()
            .map(
                claim ->
                    new Entry(
                        situation.centreIndex(claim.centre()),
                        situation.commodityIndex(claim.commodity()),
                        claim.quantity()))
            .filter(claim -> claim.c() >= 0 && claim.k() >= 0)
            .toList();
  }

  /** Whether any cold plan could show the plan to owe something. */
  boolean mayBeOwedBy(Schedule plan) {
    return claims.stream().anyMatch(claim -> isOpen(claim, plan));
  }

  /** The same, of what could be worth a trip. A draft does not wait for the rest. */
  boolean mayNeedATripIn(Schedule plan) {
    return claims.stream()
        .filter(claim -> isOpen(claim, plan))
        .anyMatch(
            claim ->
                level.fairest()
                    || claim.quantity() < 0
                    || isSubstantial(claim.c(), claim.k(), claim.quantity()));
  }

  List<Due> owedBy(Schedule plan, Schedule cold) {
    List<Due> dues = new ArrayList<>();
    double[] newStock = new double[network.commodities];
    for (Entry claim : claims) {
      int c = claim.c();
      int k = claim.k();
      if (claim.quantity() < 0) {
        newStock[k] += Math.max(0, Math.min(-claim.quantity(), plan.net(c, k) - cold.net(c, k)));
        continue;
      }
      // Two solves differ by chance, so a centre that was served is due no more than its news.
      double most = promised[c][k] + claim.quantity();
      double lack = Math.min(cold.net(c, k), most) - plan.net(c, k);
      boolean unserved = plan.net(c, k) == 0 && isSubstantial(c, k, lack);
      add(dues, c, k, unserved ? cold.net(c, k) : lack, true, cold);
    }
    for (int k = 0; k < network.commodities; k++) {
      if (newStock[k] > 0) {
        shareOut(dues, k, newStock[k], plan, cold);
      }
    }
    return dues;
  }

  /** All that the centres claim and can take, whatever a cold plan would give them. */
  List<Due> inFull(Schedule plan) {
    List<Due> dues = new ArrayList<>();
    for (Entry claim : claims) {
      double quantity = Math.min(claim.quantity(), room(claim.c(), claim.k(), plan));
      add(dues, claim.c(), claim.k(), quantity, true, plan);
    }
    return dues;
  }

  /** How much more of a commodity the cold plan delivers in all. */
  double moreDelivered(int k, Schedule plan, Schedule cold) {
    return IntStream.range(0, network.centres)
        .mapToDouble(c -> Math.max(0, cold.net(c, k)) - Math.max(0, plan.net(c, k)))
        .sum();
  }

  /** New stock is due to the neediest of those to whom the cold plan gives more. */
  private void shareOut(List<Due> dues, int k, double newStock, Schedule plan, Schedule cold) {
    List<Due> own = dues.stream().filter(due -> due.commodity() == k).toList();
    double left =
        Math.min(newStock, moreDelivered(k, plan, cold))
            - own.stream().mapToDouble(Due::quantity).sum();
    List<Integer> takers =
        IntStream.range(0, network.centres)
            .filter(c -> plan.net(c, k) >= 0 && cold.net(c, k) > plan.net(c, k))
            .filter(c -> own.stream().noneMatch(due -> due.centre() == c))
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    c -> network.leeway(c, k).taking().slopeAfter(plan.net(c, k))))
            .toList();
    for (int c : takers) {
      double share = Math.min(left, cold.net(c, k) - plan.net(c, k));
      add(dues, c, k, share, plan.net(c, k) == 0 && isSubstantial(c, k, share), cold);
      left -= share;
    }
  }

  private void add(List<Due> dues, int c, int k, double lack, boolean personal, Schedule cold) {
    double quantity = network.inWholeUnits(k) ? Math.ceil(lack - 1e-6) : lack;
    if (!crumbs.isCrumb(c, k, quantity)) {
      boolean substantial = isSubstantial(c, k, quantity);
      boolean inFull = crumbs.isCrumb(c, k, room(c, k, cold));
      boolean ideal =
          level.fairest() && (inFull || network.keeps(cold.shortfall(), level.epsilon()));
      dues.add(new Due(c, k, quantity, personal, substantial, substantial || ideal));
    }
  }

  private boolean isOpen(Entry claim, Schedule plan) {
    int c = claim.c();
    int k = claim.k();
    return claim.quantity() < 0
        ? IntStream.range(0, network.centres)
            .anyMatch(taker -> !crumbs.isCrumb(taker, k, room(taker, k, plan)))
        : !crumbs.isCrumb(
            c, k, Math.min(room(c, k, plan), promised[c][k] + claim.quantity() - plan.net(c, k)));
  }

  /** What the centre could still take, or keep. */
  private double room(int c, int k, Schedule plan) {
    Leeway leeway = network.leeway(c, k);
    boolean gives = plan.net(c, k) < 0 && network.situation().holding(c, k).highestDemand() == 0;
    return gives ? 0 : leeway.taking().limit() - plan.net(c, k);
  }

  private boolean isSubstantial(int c, int k, double quantity) {
    return quantity >= SLIGHT * network.situation().holding(c, k).expectedDemand();
  }
}
