package org.fairlift.exchange.roads;

import java.util.List;
import java.util.Map;
import org.fairlift.model.situation.Position;
import org.fairlift.model.tables.Place;

/**
 * A road as a map draws it.
 *
 * @param id shared by the lines that make one road
 * @param aloft whether it is a bridge or tunnel, which does not meet what it merely crosses
 * @param road the columns that it gives its rows of roads
 * @param condition the columns that it gives their conditions
 */
public record RoadLine(
    String id,
    Place place,
    List<Position> points,
    boolean aloft,
    Map<String, Object> road,
    Map<String, Object> condition) {}
