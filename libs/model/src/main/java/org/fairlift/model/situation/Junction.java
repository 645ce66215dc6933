package org.fairlift.model.situation;

import org.jspecify.annotations.Nullable;

/** A place where roads meet, and nothing is kept. */
public record Junction(String id, @Nullable Position position) {}
