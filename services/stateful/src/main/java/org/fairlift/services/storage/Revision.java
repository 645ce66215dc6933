package org.fairlift.services.storage;

import org.fairlift.model.reports.Observations;

/** All that was known of an operation at one revision. */
public record Revision(long number, Observations observations) {}
