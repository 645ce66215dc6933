package org.fairlift.exchange.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Shipment;
import org.fairlift.model.shortfall.Fairness;
import org.junit.jupiter.api.Test;

class FrontJsonTest {
  private static final Movement UNEVEN =
      new Movement(
          "base",
          "port",
          "ridge",
          "truck",
          2,
          Map.of("tents", 3.0, "rice", 0.1 + 0.2),
          List.of(new Load(1, Map.of("tents", 3.0)), new Load(1, Map.of("rice", 0.1 + 0.2))));
  private static final Front FRONT =
      new Front(
          Fairness.EVEN,
          Method.HF,
          List.of(new Notice("shortage", "<b>玉树</b>")),
          List.of(
              new Plan(
                  1, 0.0, 0, 2, 3, 1, List.of(new Shipment("port", "tents", -3)), List.of(UNEVEN)),
              new Plan(2, null, 1e-9, 0, 0, 0, List.of(), List.of())));

  private static Front read(String json) {
    return FrontJson.read(json.getBytes(UTF_8));
  }

  @Test
  void keepsEveryDigitAndTellsAnEpsilonOfZeroFromNone() {
    assertThat(read(FrontJson.write(FRONT))).isEqualTo(FRONT);
  }

  @Test
  void writesZerosAndEmptyListsButNoLiveFields() {
    assertThat(FrontJson.write(FRONT))
        .contains("\"cost\": 0.0", "\"movements\": []", "\"trips\": 2,")
        .doesNotContain("revision", "complete");
  }

  @Test
  void readsALiveAnswerWithFieldsOfALaterRelease() {
    String live =
        FrontJson.write(
            FrontMessages.toMessage(FRONT).toBuilder().setRevision(7).setComplete(false).build());

    assertThat(live).contains("\"complete\": false");
    assertThat(read("{\"front\": " + live.replaceFirst("\\{", "{\"later\": [1],") + "}"))
        .isEqualTo(FRONT);
  }

  @Test
  void listsEveryValueOfTheWrongTypeWithItsPath() {
    String json =
        """
        {"fairness": "auto", "plans": [{"cost": "much", "shipments": {},
          "movements": [{"trips": 2.5, "cargo": {"rice": true}}]}]}
        """;

    assertThatThrownBy(() -> read(json))
        .hasMessage(
            """
            The front has 5 errors:
              fairness: "auto" must be proportional, even or paper
              plans[0] (line 1), cost: "much" must be a finite number
              plans[0] (line 1), shipments: an object must be a list, in [ ]
              plans[0].movements[0] (line 2), trips: 2.5 must be a whole number
              plans[0].movements[0] (line 2), cargo.rice: true must be a finite number\
            """);
  }
}
