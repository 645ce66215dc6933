package org.fairlift.services.plan;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.fairlift.model.reports.Observations;
import org.fairlift.services.access.KnownCentres;
import org.fairlift.services.plan.solves.Situations;

/** The centres in this service's copy of each operation. */
@Singleton
class PlannedCentres implements KnownCentres {
  private final Situations situations;

  PlannedCentres(Situations situations) {
    this.situations = situations;
  }

  @Override
  public Optional<Observations> newest(String operation) {
    long revision = situations.newestRevision(operation);
    return revision == 0
        ? Optional.empty()
        : Optional.of(situations.observations(operation, revision));
  }
}
