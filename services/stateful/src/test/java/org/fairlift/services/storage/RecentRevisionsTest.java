package org.fairlift.services.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.tables.Tables;
import org.junit.jupiter.api.Test;

class RecentRevisionsTest {
  private static final Observations ANY =
      Observations.of(new Tables("", Settings.DEFAULT, List.of()));

  private static Revision revision(long number) {
    return new Revision(number, ANY);
  }

  @Test
  void keepsFewAndReachesARecentOneInFewerStepsThanItsAge() {
    int newest = 50_000;
    RecentRevisions recent = new RecentRevisions(revision(1));
    for (int number = 2; number <= newest; number++) {
      recent = recent.with(revision(number));
    }

    Set<Long> kept = new HashSet<>();
    for (int age = 0; age <= RecentRevisions.OLDEST / 2; age++) {
      long start = recent.upTo(newest - age).orElseThrow().number();
      kept.add(start);
      assertThat(newest - age - start).isBetween(0L, age / 2L);
    }
    assertThat(kept).hasSizeLessThan(50);
    assertThat(recent.upTo(newest - RecentRevisions.OLDEST - 1)).isEmpty();
  }

  @Test
  void anOlderOneLeavesTheNewestAsItIs() {
    RecentRevisions recent = new RecentRevisions(revision(900)).with(revision(400));

    assertThat(recent.newest().number()).isEqualTo(900);
    assertThat(recent.upTo(899)).map(Revision::number).contains(400L);
    assertThat(recent.upTo(399)).isEmpty();
  }

  @Test
  void letsGoOfWhatCameBeforeAFreshStart() {
    Revision fresh = new Revision(8, Observations.of(ANY.heading(), Instant.EPOCH));

    assertThat(new RecentRevisions(revision(7)).with(fresh).upTo(7)).isEmpty();
  }
}
