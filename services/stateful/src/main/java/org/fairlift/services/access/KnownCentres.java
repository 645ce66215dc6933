package org.fairlift.services.access;

import java.util.Optional;
import org.fairlift.model.reports.Observations;

/** Where a service learns the centres of an operation, to check those of a new token. */
public interface KnownCentres {
  /** What is known at its newest revision. Empty for an unknown operation. It may block. */
  Optional<Observations> newest(String operation);
}
