package org.fairlift.system.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.SharedUp;
import org.fairlift.system.support.Valley;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.ListFrontsRequest;
import org.fairlift.v1.OperationServiceGrpc;
import org.junit.jupiter.api.Test;

/** {@code fairlift prune}. */
class PruneIT {
  @Test
  void keepsTheNewestFrontsTheLastWithPlansAndEveryReport() throws Exception {
    try (Client client = Client.of(SharedUp.folder())) {
      client.checkedFront("unpruned", client.put("unpruned", Valley.situation()));
      client.checkedFront("unpruned", client.submit("unpruned", Valley.count(1, 90)));
      var situation = Valley.situation().toBuilder();
      situation.getSettingsBuilder().setFairness("paper");
      client.checkedFront("pruned", client.put("pruned", situation.build()));
      for (int second = 1; second <= 3; second++) {
        client.checkedFront("pruned", client.submit("pruned", Valley.count(second, 100)));
      }
      var first = client.situation("pruned", 1);
      assertThat(SharedUp.fairlift("prune", "pruned", "--keep", 2).out())
          .isEqualTo("Deleted 2 fronts.\n");
      assertThat(revisions(client, "pruned")).containsExactly(4L, 3L);
      assertThat(revisions(client, "unpruned")).containsExactly(2L, 1L);

      // Under paper a shortage has no plan, so the next re-plan starts from revision 4.
      client.submit("pruned", Valley.count(4, 10));
      client.watchUntil("pruned", summary -> summary.getOutcome().equals("impossible"));
      assertThat(
              client
                  .send("POST", "/v1/admin/prune", "{\"operation\": \"pruned\", \"keep\": 1}")
                  .body())
          .isEqualTo("{\"deleted\":1}");
      assertThat(revisions(client, "pruned")).containsExactly(5L, 4L);
      assertThat(client.situation("pruned", 1)).isEqualTo(first);
      assertThat(client.submit("pruned", Valley.count(1, 100))).isEqualTo(2);
    }
  }

  @Test
  void refusesToKeepNoneOrToGuessTheOperation() throws IOException {
    assertThat(SharedUp.fairlift("prune", "--keep", 0).err()).contains("give 1 or more");
    assertThat(SharedUp.fairlift("prune", "nowhere", "--keep", 1).err())
        .contains("no operation 'nowhere'");
    assertThat(SharedUp.fairlift("prune", "", "--keep", 1).err()).contains("operation is missing");
    assertThat(SharedUp.fairlift("prune", "--keep", 1_000_000).out())
        .isEqualTo("Deleted 0 fronts.\n");
  }

  private static List<Long> revisions(Client client, String operation) {
    return OperationServiceGrpc.newBlockingStub(client.channel)
        .listFronts(ListFrontsRequest.newBuilder().setOperation(operation).build())
        .getFrontsList()
        .stream()
        .map(FrontSummary::getRevision)
        .toList();
  }
}
