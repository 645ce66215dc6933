package org.fairlift.services.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UploadBudgetTest {
  private static final long MIB = 1 << 20;

  private final UploadBudget budget = new UploadBudget(10);
  private final UploadBudget.Share first = budget.newShare();
  private final UploadBudget.Share second = budget.newShare();

  @Test
  void requestsShareTheLimitUntilOneIsAnswered() {
    assertThat(first.growTo(6 * MIB)).isTrue();
    assertThat(second.growTo(2 * MIB)).isTrue();
    assertThat(second.growTo(4 * MIB)).isTrue();
    assertThat(second.growTo(4 * MIB + 1)).isFalse();

    first.release();
    first.release();
    assertThat(budget.newShare().growTo(6 * MIB + 1)).isFalse();
    assertThat(budget.newShare().growTo(6 * MIB)).isTrue();
  }

  @Test
  void aCallWithoutATokenMustBeSmall() {
    assertThat(budget.newSmallShare().growTo(UploadBudget.SMALL)).isTrue();
    assertThat(budget.newSmallShare().growTo(UploadBudget.SMALL + 1)).isFalse();
  }

  @Test
  void aRequestAloneMayPassTheLimitAndSmallOnesPassBesideIt() {
    assertThat(first.growTo(32 * MIB)).isTrue();
    assertThat(second.growTo(UploadBudget.SMALL)).isTrue();
    assertThat(second.growTo(UploadBudget.SMALL + 1)).isFalse();
  }
}
