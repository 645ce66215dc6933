package org.fairlift.exchange.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Timestamp;
import com.google.protobuf.UnknownFieldSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.fairlift.exchange.json.ReportJson;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.model.reports.Balance;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Table;
import org.fairlift.v1.Removals;
import org.fairlift.v1.Situation;
import org.fairlift.v1.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MessagesTest {
  private static Report report(String json) {
    return ReportJson.read(json.getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("org.fairlift.model.tables.Table#ofSituations")
  void theSchemaHasEachColumnWithPresenceOutsideTheKey(Table table) {
    for (Descriptor holder :
        List.of(
            Situation.getDescriptor(),
            org.fairlift.v1.Report.getDescriptor(),
            Removals.getDescriptor())) {
      List<FieldDescriptor> fields =
          holder.getFields().stream()
              .filter(field -> field.getJsonName().equals(table.id()))
              .flatMap(field -> field.getMessageType().getFields().stream())
              .toList();

      assertThat(fields.stream().map(FieldDescriptor::getJsonName))
          .isEqualTo(table.columns().stream().map(Column::name).toList());
      assertThat(fields.stream().map(FieldDescriptor::hasPresence))
          .isEqualTo(table.columns().stream().map(column -> !column.isKey()).toList());
    }
  }

  @Test
  void refusesAFieldOfALaterReleaseAndATimeOutOfRange() {
    var message =
        org.fairlift.v1.Report.newBuilder()
            .setId("r1")
            .setObservedTime(Timestamp.newBuilder().setSeconds(Long.MAX_VALUE))
            .setUnknownFields(
                UnknownFieldSet.newBuilder()
                    .addField(99, UnknownFieldSet.Field.newBuilder().addVarint(1).build())
                    .build());

    assertThat(ReportMessages.fromMessage(message.build()).problems())
        .extracting(Problem::column)
        .containsExactly("observedTime", "field 99");
  }

  @Test
  void aStoredSnapshotStillKnowsWhatIsLate() throws IOException {
    Observations state =
        Observations.of(
                SituationJson.read(Files.readAllBytes(Path.of("../../examples/yushu.json"))))
            .with(
                report(
                    """
                    {"id": "new", "observedTime": "2026-01-02T00:00:00.000000001Z",
                     "centres": [{"id": "jiegu", "name": "Gyegu", "hub": true}],
                     "remove": {"stock": [{"centre": "jiegu", "commodity": "tent"}]}}
                    """));
    Report late =
        report(
            """
            {"id": "old", "observedTime": "2026-01-02T00:00:00Z",
             "centres": [{"id": "jiegu", "name": "Yushu", "hub": false}],
             "stock": [{"centre": "jiegu", "commodity": "tent", "quantity": 5}]}
            """);

    byte[] stored = SnapshotMessages.toMessage(state).toByteArray();
    Observations restored = SnapshotMessages.fromMessage(Snapshot.parseFrom(stored));

    assertThat(SnapshotMessages.toMessage(restored).toByteArray()).isEqualTo(stored);
    assertThat(restored.with(late).tables()).isEqualTo(state.tables());
  }

  @Test
  void aStoredSnapshotHoldsTheWholeLedger() throws IOException {
    Observations state =
        Observations.of(
                SituationJson.read(Files.readAllBytes(Path.of("../../examples/yushu.json"))),
                Instant.EPOCH)
            .with(
                report(
                    """
                    {"id": "day", "observedTime": "2026-01-02T00:00:00Z",
                     "stock": [{"centre": "jiegu", "commodity": "tent", "quantity": 5}],
                     "waybills": [{"id": "W-1", "from": "batang", "to": "jiegu", "vehicle": "truck",
                                   "cargo": {"tent": 9}, "edition": 2, "route": ["a", "b"]}],
                     "dispatches": [{"id": "W-1", "time": "2026-01-01T00:00:00Z"}],
                     "receipts": [{"dispatch": "W-1", "part": "1", "cargo": {"tent": 4}}, {"dispatch": "B", "cargo": {}}],
                     "adjustments": [{"id": "a", "centre": "batang", "commodity": "tent", "quantity": 1, "reason": "lost"}],
                     "alerts": [{"code": "overdue", "subject": "W-1", "acknowledged": ["1f"]}]}
                    """));

    Snapshot stored = Snapshot.parseFrom(SnapshotMessages.toMessage(state).toByteArray());
    Observations restored = SnapshotMessages.fromMessage(stored);

    for (Table table : Table.values()) {
      assertThat(restored.traces(table)).isEqualTo(state.traces(table));
    }
    assertThat(restored.heading()).isEqualTo(state.heading());
    assertThat(restored.acceptedTime()).contains(Instant.EPOCH);
    assertThat(Departures.of(restored)).hasSize(1).isEqualTo(Departures.of(state));
    assertThat(Balance.of(restored)).isEqualTo(Balance.of(state));
    assertThat(stored.getTablesList())
        .as("what a service of format 1 reads")
        .extracting(Snapshot.Table::getName)
        .contains("receipts")
        .doesNotContain("waybills", "adjustments", "alerts", "dispatches");
  }
}
