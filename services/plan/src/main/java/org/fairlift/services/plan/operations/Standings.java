package org.fairlift.services.plan.operations;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import org.fairlift.services.api.Ids;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.fronts.FrontArchive;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.services.plan.solves.Situations;
import org.jspecify.annotations.Nullable;

/**
 * A cache of each operation's current state, its {@link Standing}. All who ask between two changes
 * share one answer.
 */
@Singleton
public class Standings {
  private static final int OPERATIONS_IN_MEMORY = 256;

  private final Situations situations;
  private final FrontArchive fronts;
  private final Cache<String, Standing> latest =
      Caffeine.newBuilder().maximumSize(OPERATIONS_IN_MEMORY).softValues().build();

  Standings(Situations situations, FrontArchive fronts) {
    this.situations = situations;
    this.fronts = fronts;
  }

  /** With its newest front, if it has one. */
  public Standing of(String operation) {
    // The front is read first, so that it is never ahead of the revision.
    long sequence = fronts.newestSequence(Ids.ofOperation(operation));
    Standing known = latest.getIfPresent(operation);
    ServedFront served =
        known != null && known.sequence() == sequence
            ? known.served()
            : fronts.findNewest(operation).orElse(null);
    long revision = newestRevision(operation);
    if (known == null || known.sequence() != sequence || known.revision() != revision) {
      known = standing(operation, revision, served);
      latest.put(operation, known);
    }
    return known;
  }

  /** With any front of it. */
  public Standing of(String operation, ServedFront served) {
    Standing newest = of(operation);
    return newest.sequence() == served.summary().getSequence()
        ? newest
        : standing(operation, newest.revision(), served);
  }

  /** With the last front of one revision. */
  public Standing withFrontOf(String operation, long revision) {
    return of(
        operation,
        fronts
            .findByRevision(Ids.ofOperation(operation), revision)
            .orElseThrow(
                () ->
                    Refusal.notFound(
                            "Operation '%s' has no front for revision %d. Its newest revision is %d."
                                .formatted(operation, revision, newestRevision(operation)))
                        .at("revision")));
  }

  public static Refusal noFrontYet(String operation, Standing standing) {
    return Refusal.notFound(
        "Operation '%s' is at revision %d, and its first front is being planned."
            .formatted(operation, standing.revision()));
  }

  public long newestRevision(String operation) {
    long newest = situations.newestRevision(Ids.ofOperation(operation));
    if (newest == 0) {
      throw Refusal.notFound("There is no operation '%s' yet.".formatted(operation));
    }
    return newest;
  }

  private Standing standing(String operation, long revision, @Nullable ServedFront served) {
    return new Standing(
        revision,
        situations.observations(operation, revision),
        served,
        () -> situations.observations(operation, requireNonNull(served).summary().getRevision()));
  }
}
