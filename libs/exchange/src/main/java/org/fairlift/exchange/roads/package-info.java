/**
 * Makes the roads of a situation from the lines of a map, or estimates them from coordinates. Start
 * at {@link org.fairlift.exchange.roads.DrawnRoads}.
 */
package org.fairlift.exchange.roads;
