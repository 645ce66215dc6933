package org.fairlift.solver.network;

import static org.fairlift.solver.network.NetworkTuning.FIRST_DELIVERY_SHARE;
import static org.fairlift.solver.network.NetworkTuning.MOST_FIRST_DELIVERY_LOSS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Obliges a plan to bring something to each centre that holds nothing of what it needs.
 *
 * <p>Shortfall weighs a centre by its need. So a camp of two families, whose fair share is a
 * fraction of a tent, gets nothing at the lowest shortfall, and one that is a little larger is the
 * first to be dropped to save a trip.
 */
final class FirstDeliveries {
  /** A quantity to oblige, and what it adds to the lowest shortfall. */
  private record Delivery(int centre, int commodity, double quantity, double loss) {}

  private final Network network;
  private final double[][] ideal;

  /** By commodity, what the least useful unit of the ideal shipments is worth. */
  private final double[] price;

  private double lowest;

  private FirstDeliveries(Network network) {
    this.network = network;
    ideal = new double[network.commodities][];
    price = new double[network.commodities];
    lowest = network.unmovedShortfall();
    for (int k = 0; k < network.commodities; k++) {
      Allocation allocation = Allocation.within(network, k);
      double total = allocation.idealTotal();
      ideal[k] = allocation.shipments(total);
      lowest += allocation.change(total);
      price[k] = Double.POSITIVE_INFINITY;
      for (int c = 0; c < network.centres; c++) {
        if (ideal[k][c] > 0) {
          Curve taking = network.leeway(c, k).taking();
          price[k] = Math.min(price[k], -taking.slopeAfter(Math.max(0, ideal[k][c] - 1)));
        }
      }
    }
  }

  /** The leeway with those obligations, by centre and commodity; empty where there are none. */
  static Optional<Leeway[][]> of(Network network) {
    List<Delivery> deliveries = new FirstDeliveries(network).affordable();
    Leeway[][] leeway = new Leeway[network.centres][network.commodities];
    for (int c = 0; c < network.centres; c++) {
      int centre = c;
      Arrays.setAll(leeway[c], k -> network.leeway(centre, k));
    }
    for (Delivery first : deliveries) {
      Leeway free = leeway[first.centre()][first.commodity()];
      leeway[first.centre()][first.commodity()] =
          new Leeway(free.giving(), free.taking(), 0, first.quantity());
    }
    return deliveries.isEmpty() ? Optional.empty() : Optional.of(leeway);
  }

  private List<Delivery> affordable() {
    List<Delivery> cheapestFirst =
        IntStream.range(0, network.centres)
            .filter(this::holdsNothing)
            .boxed()
            .flatMap(centre -> cheapestFor(centre).stream())
            .sorted(Comparator.comparingDouble(Delivery::loss))
            .toList();
    double allowed = MOST_FIRST_DELIVERY_LOSS * lowest;
    double[] left = IntStream.range(0, network.commodities).mapToDouble(network::movable).toArray();
    List<Delivery> chosen = new ArrayList<>();
    for (Delivery first : cheapestFirst) {
      if (first.loss() <= Math.max(0, allowed) && first.quantity() <= left[first.commodity()]) {
        allowed -= first.loss();
        left[first.commodity()] -= first.quantity();
        chosen.add(first);
      }
    }
    return chosen;
  }

  private boolean holdsNothing(int centre) {
    return IntStream.range(0, network.commodities)
        .mapToObj(k -> network.situation().holding(centre, k))
        .noneMatch(holding -> holding.stock() > 0 && holding.highestDemand() > 0);
  }

  private Optional<Delivery> cheapestFor(int centre) {
    return IntStream.range(0, network.commodities)
        .boxed()
        .flatMap(k -> delivery(centre, k).stream())
        .min(Comparator.comparingDouble(Delivery::loss));
  }

  private Optional<Delivery> delivery(int centre, int k) {
    Curve taking = network.leeway(centre, k).taking();
    if (ideal[k][centre] > 0) {
      double quantity = network.inWholeUnits(k) ? 1 : FIRST_DELIVERY_SHARE * ideal[k][centre];
      return Optional.of(new Delivery(centre, k, quantity, 0));
    }
    // A centre of priority 0 gains nothing from a unit, and is owed none.
    return network.inWholeUnits(k) && taking.limit() >= 1 && taking.value(1) < 0
        ? Optional.of(new Delivery(centre, k, 1, Math.max(0, price[k] + taking.value(1))))
        : Optional.empty();
  }
}
