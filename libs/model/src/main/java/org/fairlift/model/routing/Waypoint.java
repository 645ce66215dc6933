package org.fairlift.model.routing;

import org.fairlift.model.situation.Position;
import org.jspecify.annotations.Nullable;

/** A centre or junction on a route. A junction's name is its id. */
public record Waypoint(String id, String name, @Nullable Position position) {}
