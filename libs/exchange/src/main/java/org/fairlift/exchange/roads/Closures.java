package org.fairlift.exchange.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fairlift.exchange.roads.RoadLine.Trait;
import org.fairlift.model.situation.Position;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells the roads of a map from the points and lines that are drawn on them to restrict them. */
final class Closures {
  /** How far from its road a hand may put a point. */
  static final double POINT_KM = 0.25;

  private static final double LINE_KM = 0.06;

  /** What has a class of its own lies on another line only where it was copied from it. */
  private static final double COPY_KM = 0.002;

  private static final double STEP_KM = 0.025;
  private static final int MOST_STEPS = 200;

  /** A spot on a road, as {@link LineIntersections} counts it. */
  record Spot(RoadLine road, double along, double kmAway) {}

  /** A point may have no spot. */
  record Closure(RoadLine drawn, List<Spot> spots) {}

  private record Segment(RoadLine line, double lineKm, int index, LineSegment shape) {}

  private final List<RoadLine> roads = new ArrayList<>();
  private final List<Closure> closures = new ArrayList<>();
  private final STRtree segments = new STRtree();
  private final Position origin;

  Closures(List<RoadLine> features) {
    origin = features.get(0).points().get(0);
    List<RoadLine> lines = features.stream().filter(line -> line.points().size() > 1).toList();
    if (features.stream().anyMatch(line -> line.points().size() == 1 || mayLieOver(line))) {
      lines.forEach(this::index);
    }
    for (RoadLine line : lines) {
      List<Spot> spots = mayLieOver(line) ? under(line) : List.of();
      if (spots.isEmpty()) {
        roads.add(line);
      } else {
        closures.add(new Closure(line, spots));
      }
    }
    List<RoadLine> over = closures.stream().map(Closure::drawn).toList();
    for (RoadLine point : features) {
      if (point.points().size() == 1) {
        double km = point.traits().contains(Trait.CLASSED) ? COPY_KM : POINT_KM;
        closures.add(
            new Closure(
                point,
                nearest(
                    flat(point.points().get(0)), km, segment -> !over.contains(segment.line()))));
      }
    }
  }

  List<RoadLine> roads() {
    return roads;
  }

  List<Closure> closures() {
    return closures;
  }

  private static boolean mayLieOver(RoadLine line) {
    return line.traits().contains(Trait.CLASSED)
        ? Conditions.slows(line.condition()) && !line.traits().contains(Trait.SURVEYED)
        : Conditions.restricts(line.condition());
  }

  private void index(RoadLine line) {
    double km = line.km();
    for (int i = 0; i + 1 < line.points().size(); i++) {
      LineSegment shape = shape(line, i);
      segments.insert(new Envelope(shape.p0, shape.p1), new Segment(line, km, i, shape));
    }
  }

  /** Empty unless at least half of the line runs along others. */
  private List<Spot> under(RoadLine line) {
    double reach = line.traits().contains(Trait.CLASSED) ? COPY_KM : LINE_KM;
    double km = line.km();
    double kmAlong = 0;
    List<Spot> spots = new ArrayList<>();
    for (int i = 0; i + 1 < line.points().size(); i++) {
      LineSegment shape = shape(line, i);
      int steps = (int) Math.min(MOST_STEPS, Math.ceil(shape.getLength() / STEP_KM));
      for (int step = 0; step < steps; step++) {
        Coordinate at = shape.pointAlong((step + 0.5) / steps);
        List<Spot> found =
            nearest(
                at,
                reach,
                other ->
                    (!mayLieOver(other.line()) || other.lineKm() > km)
                        && other.line().mode().equals(line.mode())
                        && Math.abs(other.shape().projectionFactor(at) - 0.5) <= 0.5
                        && Math.abs(StrictMath.cos(other.shape().angle() - shape.angle())) > 0.7);
        spots.addAll(found);
        kmAlong += found.isEmpty() ? 0 : shape.getLength() / steps;
      }
    }
    return kmAlong >= km / 2 ? spots : List.of();
  }

  /** Several where they are as near as each other, as at a junction. */
  private List<Spot> nearest(Coordinate at, double km, Predicate<Segment> eligible) {
    Envelope reach = new Envelope(at);
    reach.expandBy(km);
    List<?> near = segments.query(reach);
    List<Spot> spots =
        near.stream()
            .map(Segment.class::cast)
            .filter(eligible)
            .map(
                segment ->
                    new Spot(
                        segment.line(),
                        segment.index() + segment.shape().segmentFraction(at),
                        segment.shape().distance(at)))
            .toList();
    double least = spots.stream().mapToDouble(Spot::kmAway).min().orElse(0);
    return spots.stream().filter(spot -> spot.kmAway() <= Math.min(km, least + 1e-4)).toList();
  }

  private LineSegment shape(RoadLine line, int index) {
    return new LineSegment(flat(line.points().get(index)), flat(line.points().get(index + 1)));
  }

  private Coordinate flat(Position at) {
    return LineIntersections.flat(at, origin);
  }
}
