package org.fairlift.exchange.roads;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fairlift.exchange.roads.RoadLine.Trait;
import org.fairlift.model.situation.Position;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the edges of a graph that can matter between some places. */
final class NeededWays {
  private final WayGraph graph;
  private final BitSet kept = new BitSet();
  private final BitSet atPlaces = new BitSet();

  NeededWays(WayGraph graph, List<Position> places, double reachKm) {
    this.graph = graph;
    int[] component = graph.components();
    double[] km = new double[graph.vertices()];
    for (int edge = 0; edge < graph.edges(); edge++) {
      if (component[graph.tail(2 * edge)] == component[graph.head(2 * edge)]) {
        kept.set(edge);
        km[component[graph.tail(2 * edge)]] += graph.km(edge);
      }
    }
    double stubKm = Math.min(CentreJoins.STUB_KM, Arrays.stream(km).max().orElse(0));
    BitSet stubs = new BitSet();
    kept.stream().filter(edge -> km[component[graph.tail(2 * edge)]] < stubKm).forEach(stubs::set);
    findEdgesAt(places, reachKm, stubs);
    BitSet reached = new BitSet();
    atPlaces.stream().forEach(edge -> reached.set(component[graph.tail(2 * edge)]));
    for (int edge = 0; edge < graph.edges(); edge++) {
      if (!reached.get(component[graph.tail(2 * edge)])) {
        kept.clear(edge);
      }
    }
    dropDeadEnds();
  }

  BitSet edges() {
    return kept;
  }

  /** Keeps only the quickest routes, and detours while there are fewer than so many edges. */
  void thin(int enough) {
    BitSet places = new BitSet();
    atPlaces.stream()
        .flatMap(edge -> Arrays.stream(new int[] {graph.tail(2 * edge), graph.head(2 * edge)}))
        .forEach(places::set);
    kept.and(new QuickestRoutes(graph, kept, places).edges(enough));
    kept.or(atPlaces);
  }

  /**
   * For each place the nearest edge, the nearest to stop on, and the nearest such that is no stub.
   */
  private void findEdgesAt(List<Position> places, double reachKm, BitSet stubs) {
    STRtree index = new STRtree();
    for (int p = 0; p < places.size(); p++) {
      Position at = places.get(p);
      double degrees = reachKm / LineIntersections.KM_A_DEGREE;
      for (int turn = -360; turn <= 360; turn += 360) {
        Envelope reach = new Envelope(new Coordinate(at.lon() + turn, at.lat()));
        reach.expandBy(degrees / StrictMath.cos(Math.toRadians(at.lat())), degrees);
        index.insert(reach, p);
      }
    }
    double[] least = new double[3 * places.size()];
    int[] nearest = new int[least.length];
    Arrays.fill(least, reachKm);
    Arrays.fill(nearest, -1);
    for (int edge = kept.nextSetBit(0); edge >= 0; edge = kept.nextSetBit(edge + 1)) {
      List<Position> points = graph.points(2 * edge);
      Envelope box = new Envelope();
      points.forEach(point -> box.expandToInclude(point.lon(), point.lat()));
      int ranks =
          graph.edge(edge).way().traits().contains(Trait.NO_STOPPING) ? 1 : stubs.get(edge) ? 2 : 3;
      for (Object found : index.query(box)) {
        int p = (Integer) found;
        Position at = places.get(p);
        double km =
            Distance.pointToSegmentString(
                LineIntersections.flat(at, at),
                points.stream()
                    .map(point -> LineIntersections.flat(point, at))
                    .toArray(Coordinate[]::new));
        for (int i = 3 * p; i < 3 * p + ranks; i++) {
          if (km < least[i]) {
            least[i] = km;
            nearest[i] = edge;
          }
        }
      }
    }
    Arrays.stream(nearest).filter(edge -> edge >= 0).forEach(atPlaces::set);
  }

  private void dropDeadEnds() {
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int arc = onlyArc(vertex);
          arc >= 0 && !atPlaces.get(arc / 2);
          arc = onlyArc(graph.head(arc))) {
        kept.clear(arc / 2);
      }
    }
  }

  /** The one kept arc that leaves a vertex; -1 where there are none or several. */
  private int onlyArc(int vertex) {
    int only = -1;
    for (int arc = graph.firstArc(vertex); arc >= 0; arc = graph.nextArc(arc)) {
      if (kept.get(arc / 2)) {
        if (only >= 0) {
          return -1;
        }
        only = arc;
      }
    }
    return only;
  }
}
