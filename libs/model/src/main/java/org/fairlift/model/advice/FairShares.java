package org.fairlift.model.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Situation;

/**
 * What each centre would hold of one commodity at the lowest shortfall, with a fleet without limit.
 * The terms are convex, so the stock goes wherever its next unit is worth most. Where that leaves a
 * choice, the shares stay as near as they can to given holdings, so that a difference from those
 * always has a reason.
 */
final class FairShares {
  private static final double SAME_WORTH = 1e-9;

  private record Lot(int centre, double quantity, double worth) {}

  private final Situation situation;
  private final Shortfall measure;
  private final int commodity;

  FairShares(Situation situation, Shortfall measure, int commodity) {
    this.situation = situation;
    this.measure = measure;
    this.commodity = commodity;
  }

  /** If any centre could supply any other. */
  double[] anywhere(double[] near) {
    return within(List.of(IntStream.range(0, near.length).boxed().toList()), near);
  }

  /** If stock moves only where there are routes. */
  double[] along(Reachability reachability, double[] near) {
    return within(
        reachability.groups(commodity, this::gives, c -> stock(c) < measure.most(c, commodity)),
        near);
  }

  boolean gives(int centre) {
    return stock(centre) > measure.least(centre, commodity);
  }

  private double[] within(Collection<List<Integer>> groups, double[] near) {
    double[] held = new double[near.length];
    for (List<Integer> group : groups) {
      double left = 0;
      List<Lot> lots = new ArrayList<>();
      for (int centre : group) {
        held[centre] = measure.least(centre, commodity);
        left += stock(centre) - held[centre];
        lots.addAll(lots(centre));
      }
      lots.sort(Comparator.comparingDouble(Lot::worth).reversed());
      int next = 0;
      while (next < lots.size() && left > 0) {
        double worth = lots.get(next).worth() * (1 - SAME_WORTH);
        Map<Integer, Double> room = new TreeMap<>();
        for (; next < lots.size() && lots.get(next).worth() >= worth; next++) {
          room.merge(lots.get(next).centre(), lots.get(next).quantity(), Double::sum);
        }
        left -= fill(room, left, held, near);
      }
    }
    return held;
  }

  /** Shares out stock among lots of equal worth, and returns how much they took. */
  private static double fill(Map<Integer, Double> room, double left, double[] held, double[] near) {
    double allRoom = 0;
    double allWanted = 0;
    for (var lot : room.entrySet()) {
      allRoom += lot.getValue();
      allWanted += Math.max(0, Math.min(lot.getValue(), near[lot.getKey()] - held[lot.getKey()]));
    }
    double taken = Math.min(left, allRoom);
    for (var lot : room.entrySet()) {
      int centre = lot.getKey();
      double wanted = Math.max(0, Math.min(lot.getValue(), near[centre] - held[centre]));
      held[centre] +=
          taken <= allWanted
              ? wanted * taken / allWanted
              : wanted + (lot.getValue() - wanted) * (taken - allWanted) / (allRoom - allWanted);
    }
    return taken;
  }

  private List<Lot> lots(int centre) {
    List<Shortfall.Kink> kinks = measure.kinks(centre, commodity);
    double least = measure.least(centre, commodity);
    double top = measure.most(centre, commodity);
    double worth = 0;
    List<Lot> lots = new ArrayList<>();
    for (int i = kinks.size() - 1; i >= -1; i--) {
      double foot = i < 0 ? least : Math.max(least, kinks.get(i).held());
      if (foot < top) {
        lots.add(new Lot(centre, top - foot, worth));
        top = foot;
      }
      worth += i < 0 ? 0 : kinks.get(i).drop();
    }
    return lots;
  }

  private double stock(int centre) {
    return situation.holding(centre, commodity).stock();
  }
}
