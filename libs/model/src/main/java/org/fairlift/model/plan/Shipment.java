package org.fairlift.model.plan;

/** The net change of one commodity at one centre: above 0 where the centre receives. */
public record Shipment(String centre, String commodity, double net) {}
