package org.fairlift.system.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.util.Timestamps;
import java.util.List;
import java.util.Random;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.v1.Report;
import org.fairlift.v1.Situation;

/** A made-up situation that is quick to plan, and news of it that changes the best plan. */
final class Flood {
  private static final List<String> CAMPS = List.of("north", "south");
  private static final String JSON =
      """
      {"settings": {"levels": 2},
       "centres": [{"id": "depot"}, {"id": "north"}, {"id": "south"}],
       "commodities": [{"id": "rice", "weightKg": 10, "volumeM3": 0.01}],
       "stock": [{"centre": "depot", "commodity": "rice", "quantity": 50000}],
       "demand": [{"centre": "north", "commodity": "rice", "quantity": 40000},
                  {"centre": "south", "commodity": "rice", "quantity": 40000}],
       "roads": [{"id": "north", "from": "depot", "to": "north", "km": 50},
                 {"id": "south", "from": "depot", "to": "south", "km": 80},
                 {"id": "pass", "from": "depot", "to": "north", "km": 150},
                 {"id": "ridge", "from": "north", "to": "south", "km": 60}],
       "vehicles": [{"id": "van", "mode": "road", "payloadKg": 500, "volumeM3": 9,
                     "speedKmh": 50, "handlingHours": 1}]}
      """;

  private Flood() {}

  static Situation situation() {
    return SituationMessages.toMessage(SituationJson.read(JSON.getBytes(UTF_8)));
  }

  /** A count, a need, a road or a dispatch, observed in the last minute. */
  static Report news(String id, Random random) {
    Report.Builder report =
        Report.newBuilder()
            .setId(id)
            .setObservedTime(
                Timestamps.fromMillis(System.currentTimeMillis() - random.nextInt(60_000)));
    String camp = CAMPS.get(random.nextInt(CAMPS.size()));
    int sacks = random.nextInt(30_000, 60_000);
    switch (random.nextInt(4)) {
      case 0 -> report.addStockBuilder().setCentre("depot").setCommodity("rice").setQuantity(sacks);
      case 1 -> report.addDemandBuilder().setCentre(camp).setCommodity("rice").setQuantity(sacks);
      case 2 -> report.addRoadConditionsBuilder().setRoad(camp).setAvailability(sacks % 2);
      default ->
          report
              .addDispatchesBuilder()
              .setId(id)
              .setFrom("depot")
              .setTo(camp)
              .setVehicle("van")
              .setTrips(1)
              .putCargo("rice", 1 + sacks % 20);
    }
    return report.build();
  }
}
