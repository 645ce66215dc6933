package org.fairlift.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.fairlift.exchange.json.ReportJson;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.v1.Report;
import org.fairlift.v1.Situation;

/**
 * A camp needs the depot's 100 sacks of rice, which are two trips. A trip takes 2 hours by the
 * bridge and 4 by the pass, so the fairest plan costs 4, or 8 once the bridge is closed.
 */
public final class Valley {
  public static final String JSON =
      """
      {"settings": {"levels": 2},
       "centres": [{"id": "depot"}, {"id": "camp"}],
       "commodities": [{"id": "rice", "weightKg": 10, "volumeM3": 0.01}],
       "stock": [{"centre": "depot", "commodity": "rice", "quantity": 100}],
       "demand": [{"centre": "camp", "commodity": "rice", "quantity": 100}],
       "roads": [{"id": "bridge", "from": "depot", "to": "camp", "km": 50},
                 {"id": "pass", "from": "depot", "to": "camp", "km": 150}],
       "vehicles": [{"id": "van", "mode": "road", "payloadKg": 500, "volumeM3": 9,
                     "speedKmh": 50, "handlingHours": 1}]}
      """;
  public static final String BRIDGE_CLOSED =
      """
      {"id": "closed", "observedTime": "2020-05-01T10:00:00Z",
       "roadConditions": [{"road": "bridge", "availability": 0}]}
      """;

  private Valley() {}

  public static Situation situation() {
    return SituationMessages.toMessage(SituationJson.read(JSON.getBytes(UTF_8)));
  }

  public static Report report(String json) {
    return ReportMessages.toMessage(ReportJson.read(json.getBytes(UTF_8)));
  }

  /** A count at the depot, observed this many seconds into 1970. */
  public static Report count(int second, double sacks) {
    Report.Builder report = Report.newBuilder().setId("count-" + second);
    report.getObservedTimeBuilder().setSeconds(second);
    report.addStockBuilder().setCentre("depot").setCommodity("rice").setQuantity(sacks);
    return report.build();
  }
}
