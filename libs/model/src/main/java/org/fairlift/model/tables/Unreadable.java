package org.fairlift.model.tables;

/**
 * Stands in a row for a cell that its reader could make nothing of, so that the column is refused
 * for this cause and not also as missing.
 *
 * @param shown what the cell holds
 */
public record Unreadable(Object shown, String cause) {}
