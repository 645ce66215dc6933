package org.fairlift.exchange.roads;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;

/** Thins a graph that is too large to keep to the quickest routes between places, and detours. */
final class QuickestRoutes {
  /** The quickest routes, and then twice the quickest that shun those found before. */
  private static final int ROUNDS = 3;

  private static final float SHUNNED = 4;
  private static final int NEIGHBOURS = 8;

  /** So many places have routes to and from all others, which gives the long routes. */
  private static final int HUBS = 6;

  private static final double UNKNOWN_KMH = 30;

  private final WayGraph graph;
  private final BitSet usable;
  private final BitSet places;
  private final float[] hours;
  private final float[] best;
  private final int[] arcTo;
  private final int[] searchOf;
  private final int[] tracedIn;
  private int search;

  /** The places are vertices, and the usable are edges. */
  QuickestRoutes(WayGraph graph, BitSet usable, BitSet places) {
    this.graph = graph;
    this.usable = usable;
    this.places = places;
    hours = new float[graph.edges()];
    for (int edge = 0; edge < hours.length; edge++) {
      Object kmh = graph.edge(edge).way().road().get("speedKmh");
      hours[edge] = (float) (graph.km(edge) / (kmh instanceof Double known ? known : UNKNOWN_KMH));
    }
    best = new float[graph.vertices()];
    arcTo = new int[graph.vertices()];
    searchOf = new int[graph.vertices()];
    tracedIn = new int[graph.vertices()];
  }

  /** Their edges. Detours are added only while there are fewer than so many. */
  BitSet edges(int enough) {
    BitSet kept = new BitSet();
    for (int round = 0; round < ROUNDS && kept.cardinality() < enough; round++) {
      BitSet found = new BitSet();
      // A place is both ends of its edge.
      places.stream().forEach(place -> search(place, 0, 2 * NEIGHBOURS, found));
      searchFromHubs(found);
      kept.or(found);
      for (int edge = 0; edge < hours.length; edge++) {
        if (found.get(edge)) {
          hours[edge] *= SHUNNED;
        }
        if (Conditions.restricts(graph.edge(edge).way().condition())) {
          hours[edge] *= 1000;
        }
      }
    }
    return kept;
  }

  /** Each hub is the place farthest from those before it, so every island gets one. */
  private void searchFromHubs(BitSet found) {
    int[] all = places.stream().toArray();
    float[] away = new float[all.length];
    Arrays.fill(away, Float.POSITIVE_INFINITY);
    int next = 0;
    for (int hubs = 0; all.length > 0 && (hubs < HUBS || Float.isInfinite(away[next])); hubs++) {
      search(all[next], 1, all.length, found);
      search(all[next], 0, all.length, found);
      next = 0;
      for (int i = 0; i < all.length; i++) {
        if (searchOf[all[i]] == search) {
          away[i] = Math.min(away[i], best[all[i]]);
        }
        next = away[i] > away[next] ? i : next;
      }
    }
  }

  /**
   * Dijkstra's search, until it has met so many places. With {@code reverse} 1 it runs backwards.
   */
  private void search(int start, int reverse, int most, BitSet found) {
    search++;
    tracedIn[start] = search;
    PriorityQueue<Long> queue = new PriorityQueue<>();
    reach(start, 0, -1, queue);
    for (int met = 0; met < most && !queue.isEmpty(); ) {
      long entry = queue.remove();
      int vertex = (int) entry;
      if (Float.intBitsToFloat((int) (entry >> 32)) > best[vertex]) {
        continue;
      }
      if (places.get(vertex)) {
        met++;
        for (int at = vertex; tracedIn[at] != search; at = graph.tail(arcTo[at])) {
          tracedIn[at] = search;
          found.set(arcTo[at] / 2);
        }
      }
      for (int arc = graph.firstArc(vertex); arc >= 0; arc = graph.nextArc(arc)) {
        if (usable.get(arc / 2) && graph.allows(arc ^ reverse)) {
          reach(graph.head(arc), best[vertex] + hours[arc / 2], arc, queue);
        }
      }
    }
  }

  private void reach(int vertex, float time, int arc, PriorityQueue<Long> queue) {
    if (searchOf[vertex] != search || time < best[vertex]) {
      searchOf[vertex] = search;
      best[vertex] = time;
      arcTo[vertex] = arc;
      // The bits of floats that are not negative sort as the floats do.
      queue.add(((long) Float.floatToIntBits(time) << 32) | vertex);
    }
  }
}
