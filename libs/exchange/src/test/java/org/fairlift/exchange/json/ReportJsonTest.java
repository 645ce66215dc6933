package org.fairlift.exchange.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Problem;
import org.junit.jupiter.api.Test;

class ReportJsonTest {
  @Test
  void followsTheStandardMapping() throws IOException {
    String json =
        """
        {"id": "r1", "observedTime": "2026-04-14T09:30:00.25+08:00", "source": "patrol",
         "roadConditions": [{"road": "low", "availability": 0}],
         "vehicles": [{"id": "truck", "trips": 0}],
         "remove": {"demand": [{"centre": "port", "commodity": "rice"}]}}
        """;
    var standard = org.fairlift.v1.Report.newBuilder();
    JsonFormat.parser().merge(json, standard);

    String written = ReportJson.write(ReportMessages.fromMessage(standard.build()));

    assertThat(ReportMessages.toMessage(ReportJson.read(json.getBytes(UTF_8))))
        .isEqualTo(ReportMessages.toMessage(ReportJson.read(written.getBytes(UTF_8))))
        .isEqualTo(standard.build());
  }

  @Test
  void aReportWithErrorsKeepsThemAndCannotBeSentOn() {
    String json =
        """
        {"observedTime": "yesterday", "settings": {},
         "remove": {"road": [], "roads": [{"id": "low", "km": 3}]}}
        """;

    Report report = ReportJson.read(json.getBytes(UTF_8));

    assertThat(report.problems().stream().map(Problem::message))
        .containsExactly(
            "id: is missing",
            "observedTime: \"yesterday\" must be a time with its zone, such as"
                + " 2026-04-14T09:30:00+08:00",
            "settings: is an unknown table",
            "remove, road: is an unknown table; did you mean \"roads\"?",
            "remove.roads row 1 (line 2), km: is no key; a removal gives keys only");
    assertThatThrownBy(() -> ReportMessages.toMessage(report))
        .isInstanceOf(BadInputException.class);
  }
}
