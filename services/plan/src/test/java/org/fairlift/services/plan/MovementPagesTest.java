package org.fairlift.services.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.v1.Front;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.ListMovementsRequest;
import org.fairlift.v1.ListMovementsResponse;
import org.fairlift.v1.Movement;
import org.fairlift.v1.Plan;
import org.junit.jupiter.api.Test;

class MovementPagesTest {
  private static final ServedFront SERVED =
      new ServedFront(
          Front.newBuilder()
              .addPlans(
                  Plan.newBuilder()
                      .setLevel(2)
                      .addMovements(move("dry", "a", "b"))
                      .addMovements(move("dry", "a", "c"))
                      .addMovements(move("dry", "b", "d"))
                      .addMovements(move("wet", "a", "b")))
              .addPlans(Plan.newBuilder().setLevel(5))
              .build(),
          FrontSummary.newBuilder().setSequence(9).build());

  private final ListMovementsRequest.Builder request = ListMovementsRequest.newBuilder();

  @Test
  void pagesWhatLeavesOrReachesACentreInOneScenario() {
    ListMovementsResponse first = page(request.setScenario("dry").setCentre("b").setPageSize(1));
    ListMovementsResponse second = page(request.setPageToken(first.getNextPageToken()));

    assertThat(first.getMovementsList()).containsExactly(move("dry", "a", "b"));
    assertThat(first.getLevel()).isEqualTo(2);
    assertThat(first.getTotalSize()).isEqualTo(2);
    assertThat(new MovementPages(request.build()).sequence()).isEqualTo(9);
    assertThat(second.getMovementsList()).containsExactly(move("dry", "b", "d"));
    assertThat(second.getNextPageToken()).isEmpty();
  }

  @Test
  void refusesATokenOfAnotherFilter() {
    request.setPageToken(page(request.setPageSize(1)).getNextPageToken());
    assertThatThrownBy(() -> page(request.setCentre("a"))).hasMessageContaining("pageToken");
  }

  @Test
  void namesTheLevelsThatThereAre() {
    assertThatThrownBy(() -> page(request.setLevel(1))).hasMessageContaining("[2, 5]");
  }

  private static ListMovementsResponse page(ListMovementsRequest.Builder request) {
    return new MovementPages(request.build()).pageOf(SERVED, 2);
  }

  private static Movement move(String scenario, String from, String to) {
    return Movement.newBuilder().setScenario(scenario).setFrom(from).setTo(to).build();
  }
}
