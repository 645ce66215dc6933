package org.fairlift.solver.search;

import static org.fairlift.solver.search.SearchTuning.UNMET_BOUND_FACTOR;

import java.util.ArrayList;
import java.util.List;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.jspecify.annotations.Nullable;

/** The consignments of a search, with running totals and a way to take back the last changes. */
final class SearchState {
  private record Change(Consignment consignment, boolean added) {}

  final CentreStock[][] stocks;
  final FleetUsage fleet;

  /** The change in penalised shortfall since the last {@link #commit}. */
  double shortfallChange;

  /** The change in the trips' charge since the last {@link #commit}. */
  double chargeChange;

  double cost;

  private final Network network;
  private final List<List<Consignment>> arriving = new ArrayList<>();
  private final List<List<Consignment>> leaving = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private final StockJournal journal = new StockJournal();
  private final double unmoved;

  SearchState(Network network, FleetUsage fleet) {
    this.network = network;
    this.fleet = fleet;
    stocks = new CentreStock[network.centres][network.commodities];
    double unmet = 0;
    for (int k = 0; k < network.commodities; k++) {
      double boundPenalty = boundPenalty(k);
      for (int c = 0; c < network.centres; c++) {
        Leeway leeway = network.leeway(c, k);
        stocks[c][k] = new CentreStock(leeway, boundPenalty);
        unmet += boundPenalty * (leeway.mustGive() + leeway.mustTake());
      }
    }
    unmoved = network.unmovedShortfall() + unmet;
    for (int c = 0; c < network.centres; c++) {
      arriving.add(new ArrayList<>());
      leaving.add(new ArrayList<>());
    }
  }

  List<Consignment> into(int centre) {
    return arriving.get(centre);
  }

  List<Consignment> outOf(int centre) {
    return leaving.get(centre);
  }

  List<Consignment> all() {
    List<Consignment> all = new ArrayList<>();
    arriving.forEach(all::addAll);
    return all;
  }

  @Nullable Consignment find(int from, int to) {
    for (Consignment consignment : arriving.get(to)) {
      if (consignment.from() == from) {
        return consignment;
      }
    }
    return null;
  }

  /** Shortfall, with unmet bounds and overdrafts counted in. */
  double shortfall() {
    double total = unmoved;
    for (CentreStock[] centre : stocks) {
      for (CentreStock stock : centre) {
        total += stock.change();
      }
    }
    return total;
  }

  void add(Consignment consignment) {
    changes.add(new Change(consignment, true));
    enter(consignment, 1);
  }

  void remove(Consignment consignment) {
    changes.add(new Change(consignment, false));
    enter(consignment, -1);
  }

  void commit() {
    changes.clear();
    journal.clear();
    shortfallChange = 0;
    chargeChange = 0;
  }

  void rollBack() {
    for (int n = changes.size() - 1; n >= 0; n--) {
      book(changes.get(n).consignment(), changes.get(n).added() ? -1 : 1);
    }
    journal.restore();
    commit();
  }

  private void enter(Consignment consignment, int sign) {
    book(consignment, sign);
    double[] cargo = consignment.cargo();
    CentreStock[] origin = stocks[consignment.from()];
    CentreStock[] destination = stocks[consignment.to()];
    for (int k = 0; k < cargo.length; k++) {
      if (cargo[k] > 0) {
        journal.note(origin[k], destination[k]);
        shortfallChange += origin[k].give(cargo[k], sign) + destination[k].take(cargo[k], sign);
      }
    }
    chargeChange += sign * fleet.charge(consignment);
  }

  private void book(Consignment consignment, int sign) {
    update(arriving.get(consignment.to()), consignment, sign);
    update(leaving.get(consignment.from()), consignment, sign);
    for (Consignment.Leg leg : consignment.legs()) {
      fleet.book(leg, sign);
    }
    cost += sign * consignment.cost();
  }

  private static void update(List<Consignment> list, Consignment consignment, int sign) {
    if (sign > 0) {
      list.add(consignment);
    } else {
      // What is taken back was mostly added last.
      int at = list.size() - 1;
      while (list.get(at).from() != consignment.from() || list.get(at).to() != consignment.to()) {
        at--;
      }
      list.set(at, list.get(list.size() - 1));
      list.remove(list.size() - 1);
    }
  }

  /** More than any unit of the commodity is worth anywhere. */
  private double boundPenalty(int k) {
    double steepest = 0;
    for (int c = 0; c < network.centres; c++) {
      Leeway leeway = network.leeway(c, k);
      steepest =
          Math.max(
              steepest,
              Math.max(
                  -leeway.taking().slopeAfter(0), leeway.giving().slopeAfter(Double.MAX_VALUE)));
    }
    return steepest > 0 ? UNMET_BOUND_FACTOR * steepest : 1 / Math.max(1, network.movable(k));
  }
}
