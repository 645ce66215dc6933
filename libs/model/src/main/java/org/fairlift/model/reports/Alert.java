package org.fairlift.model.reports;

/**
 * Something that a coordinator should look into.
 *
 * @param code a fixed name for programs
 * @param subject the id of the centre, vehicle, dispatch or movement that it is about
 */
public record Alert(String code, String subject, String message) {}
