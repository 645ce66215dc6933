package org.fairlift.model.advice;

/**
 * A change, with the fairest plan's figures without it and with it.
 *
 * @param helps whether it meets more need, or saves cost, by more than a search's chance
 * @param message the same for people
 */
public record Remedy(
    Change change, Achievement before, Achievement after, boolean helps, String message) {}
