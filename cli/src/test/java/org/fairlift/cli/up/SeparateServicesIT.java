package org.fairlift.cli.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fairlift.services.access.Secrets;
import org.fairlift.v1.FrontSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The four packaged services as four processes, which share nothing but Kafka and a server. */
class SeparateServicesIT {
  private static final String ADMIN = Secrets.fresh();

  @TempDir Path folder;
  private List<String> options;

  @Test
  void planTogetherAndWaitForOneThatIsLate() throws Exception {
    try (OwnPostgres postgres =
            new OwnPostgres(folder.resolve("postgres"), folder.resolve("programs"));
        OwnKafka kafka = new OwnKafka(folder.resolve("kafka"), 0)) {
      options =
          List.of(
              "-Dquarkus.http.port=0",
              "-Dkafka.bootstrap.servers=" + kafka.address(),
              "-Dfairlift.database.url=" + postgres.url(),
              "-Dfairlift.database.username=" + OwnPostgres.USER,
              "-Dfairlift.database.password=" + postgres.password(),
              "-Dfairlift.access.admin-token=" + ADMIN);
      try (Program ingestion = start("ingestion");
          Program plan = start("plan");
          Program rebalancing = start("rebalancing");
          Client reports = connect(ingestion);
          Client fronts = connect(plan);
          Client ladders = connect(rebalancing)) {
        reports.put("valley", Valley.situation());
        new KafkaClient(kafka.address()).read("fairlift.drafts", 1, record -> true);
        for (int second = 1; second <= 20; second++) {
          reports.submit("valley", Valley.count(second, 100));
        }
        long last = reports.submit("valley", Valley.report(Valley.BRIDGE_CLOSED));
        await()
            .atMost(Program.PATIENCE)
            .until(
                () ->
                    fronts.get("/v1/operations/valley/situation?revision=" + last).statusCode()
                        == 200);

        try (Program transport = start("transport");
            Client levels = connect(transport)) {
          assertThat(fronts.checkedFront("valley", last).getPlans(0).getCost()).isEqualTo(8);
          assertThat(fronts.watchUntil("valley", summary -> summary.getRevision() == last))
              .as("the 21 reports that came during the first solve share one more")
              .extracting(FrontSummary::getRevision)
              .containsExactly(1L, last);
          for (Client service : List.of(reports, fronts, ladders, levels)) {
            assertThat(service.get("/q/health/ready").statusCode()).isEqualTo(200);
          }
        }
      }
    }
  }

  private Program start(String service) throws IOException {
    return new Program("services/" + service, folder.resolve(service + ".log"), options);
  }

  private static Client connect(Program service) throws IOException {
    return new Client(
        service.awaitOutput("Listening on: http://(127\\.0\\.0\\.1:\\d+)").group(1), ADMIN);
  }
}
