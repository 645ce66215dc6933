package org.fairlift.exchange.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SnapshotMessages;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Tables;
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

  @Test
  void dispatchesAndReceiptsSurviveJsonMessagesAndSnapshots() {
    Report report =
        ReportJson.read(
            """
      {"id": "r", "observedTime": "2026-01-01T00:00:00Z", "follow": [{"level": 2, "scenario": ""}],
       "dispatches": [{"id": "d", "from": "a", "to": "b", "vehicle": "v", "trips": 1, "cargo": {"rice": "2.5"}}],
       "receipts": [{"dispatch": "d", "cargo": {}}]}"""
                .getBytes(UTF_8));
    Observations known =
        Observations.of(new Tables("", Settings.DEFAULT, List.of()))
            .withAccepted(ReportMessages.fromMessage(ReportMessages.toMessage(report)));
    Observations stored = SnapshotMessages.fromMessage(SnapshotMessages.toMessage(known));
    assertThat(stored.following().level()).isEqualTo(2);
    assertThat(Departures.of(stored))
        .isEqualTo(Departures.of(known))
        .singleElement()
        .returns(Map.of("rice", 2.5), Departure::cargo)
        .returns(Departure.State.RECEIVED, Departure::state)
        .returns(Map.of(), Departure::received);
  }
}
