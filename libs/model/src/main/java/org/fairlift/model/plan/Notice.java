package org.fairlift.model.plan;

/**
 * Something that the reader of a front should know.
 *
 * @param code a fixed name for programs, such as {@code cut-off}
 * @param message the same for people, with the names and amounts
 */
public record Notice(String code, String message) {}
