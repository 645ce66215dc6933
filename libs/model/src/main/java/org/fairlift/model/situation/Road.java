package org.fairlift.model.situation;

/**
 * A road between two centres or junctions.
 *
 * @param speedKmh the highest speed that it allows; infinite where none is known
 */
public record Road(String id, String from, String to, double km, double speedKmh, boolean oneWay) {}
