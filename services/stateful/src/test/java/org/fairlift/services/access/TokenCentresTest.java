package org.fairlift.services.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.model.reports.Observations;
import org.fairlift.services.api.Refusal;
import org.fairlift.v1.Notice;
import org.junit.jupiter.api.Test;

class TokenCentresTest {
  private static final String SITUATION =
      """
      {"centres": [{"id": "harbour"}, {"id": "camp"}],
       "commodities": [{"id": "rice", "weightKg": 1, "volumeM3": 0.001}],
       "vehicles": [{"id": "van", "mode": "road", "payloadKg": 100, "volumeM3": 9, "speedKmh": 50, "handlingHours": 1}]}
      """;

  @Test
  void aMistypedCentreIsRefusedWithTheNearestId() {
    var known = List.of(Observations.of(SituationJson.read(SITUATION.getBytes(UTF_8))));

    assertThat(TokenCentres.check("flood", List.of("camp", "harbour"), known)).isEmpty();
    assertThatThrownBy(() -> TokenCentres.check("flood", List.of("camp", "harbor"), known))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("\"harbor\"", "\"flood\"", "\"harbour\"");
  }

  @Test
  void aTokenForAnOperationThatIsYetToComeGetsAWarning() {
    assertThat(TokenCentres.check("flood", List.of("camp"), List.of()))
        .extracting(Notice::getCode)
        .containsExactly("centres-unchecked");
  }
}
