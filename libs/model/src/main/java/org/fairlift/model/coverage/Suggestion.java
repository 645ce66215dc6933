package org.fairlift.model.coverage;

/**
 * The level to take for someone who has no reason to take another.
 *
 * @param reason whole sentences, which name the level
 */
public record Suggestion(int level, String reason) {}
