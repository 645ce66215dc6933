package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairlift.model.reports.TestOperation.at;
import static org.fairlift.model.tables.Valley.add;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.SituationDraft;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SituationUpdateTest {
  private final TestOperation operation = new TestOperation();
  private Tables sent = TestOperation.draft().validate();
  private int minute = 100;

  @Test
  void anUntouchedCellUndoesNoReport() {
    operation.count(10, "depot", 700).dispatch(20, "A", 40).send(30, Table.FOLLOW, "level", 2);
    operation.send(30, Table.ROAD_CONDITIONS, "road", "low", "availability", 0);
    Tables before = operation.known.tables();
    update(sent);
    assertThat(operation.noticeCodes()).containsExactly("unchanged");
    assertThat(operation.known.tables()).isEqualTo(before);

    update(with(sent, Table.DEMAND, "centre", "camp", "commodity", "rice", "quantity", 300));
    assertThat(operation.notices)
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("demand of rice at camp: 300");
    assertThat(operation.stocks()).containsExactly(660.0, 40.0);
    assertThat(operation.planned("camp").expectedDemand()).isEqualTo(300);
    assertThat(operation.known.rows(Table.ROAD_CONDITIONS)).hasSize(1);
    assertThat(operation.known.following().level()).isEqualTo(2);
  }

  @Test
  void anEditedStockIsACountAndSaysWhichReportItReplaces() {
    operation.count(10, "depot", 700).dispatch(20, "A", 40);
    update(with(sent, Table.STOCK, "centre", "depot", "commodity", "rice", "quantity", 650));

    assertThat(operation.stocks()).containsExactly(650.0, 40.0);
    assertThat(operation.noticeCodes()).containsExactly("updated", "replaced");
  }

  @Test
  void thePlannedSituationSentBackCountsNothingTwice() {
    Tables planned = operation.dispatch(20, "A", 40).adjust(30, "depot", "lost", 5).known.tables();
    update(planned);

    assertThat(operation.known.tables()).isEqualTo(planned);
    assertThat(operation.receive(200, "A", 40).stocks()).containsExactly(955.0, 40.0);
  }

  @Test
  void anEmptiedCellLeavesTheRestOfItsRowAsItWas() {
    update(
        with(
            sent,
            Table.STOCK,
            "centre",
            "depot",
            "commodity",
            "rice",
            "quantity",
            1000,
            "reserve",
            600));
    assertThat(operation.dispatch(20, "A", 40).planned("depot").reserve()).isEqualTo(600);

    update(TestOperation.draft().validate());
    assertThat(operation.planned("depot"))
        .returns(0.0, Holding::reserve)
        .returns(960.0, Holding::stock);
  }

  @Test
  void aDeletedRoadTakesItsReportedConditionsWithIt() {
    operation.send(30, Table.ROAD_CONDITIONS, "road", "bridge", "availability", 0);
    update(
        new Tables(
            "",
            sent.settings(),
            sent.rows().stream().filter(row -> !row.text("id").equals("bridge")).toList()));

    assertThat(operation.known.rows(Table.ROADS)).hasSize(2);
    assertThat(operation.known.rows(Table.ROAD_CONDITIONS)).isEmpty();
  }

  @Test
  void aCentreThatALoadIsBoundForCannotBeDeleted() {
    operation.dispatch(20, "A", 40);
    List<Row> rows =
        sent.rows().stream().filter(row -> !row.cells().containsValue("camp")).toList();

    assertThatThrownBy(() -> update(new Tables("", sent.settings(), rows)))
        .hasMessageContaining("\"A\" is still under way");
  }

  /** With no report between them, an operation that is updated is the one that was last sent. */
  @ParameterizedTest(name = "seed {0}")
  @MethodSource("org.fairlift.model.reports.AnyOrderTest#seeds")
  void aRunOfUpdatesEndsAtTheLastSituation(int seed) {
    Random random = new Random(seed);
    for (int round = 0; round < 8; round++) {
      SituationDraft draft = TestOperation.draft();
      add(draft.rows(), Table.ROAD_SCENARIOS, "id", "dry", "probability", 1);
      add(draft.rows(), Table.ROAD_SCENARIOS, "id", "wet", "probability", 1 + random.nextInt(2));
      for (String scenario : List.of("", "wet")) {
        if (random.nextBoolean()) {
          String column = random.nextBoolean() ? "availability" : "maxPayloadKg";
          add(
              draft.rows(),
              Table.ROAD_CONDITIONS,
              "scenario",
              scenario,
              "road",
              "low",
              column,
              random.nextInt(3) / 2.0);
        }
      }
      if (random.nextBoolean()) {
        add(
            draft.rows(),
            Table.CENTRES,
            "id",
            "lake",
            random.nextBoolean() ? "hub" : "noLanding",
            true);
        add(
            draft.rows(),
            Table.STOCK,
            "centre",
            "lake",
            "commodity",
            "oil",
            "quantity",
            1 + random.nextInt(2));
      }
      draft.name("round " + round);
      update(draft.validate());

      assertThat(operation.known.tables().rows()).containsExactlyInAnyOrderElementsOf(sent.rows());
      assertThat(operation.known.name()).isEqualTo("round " + round);
    }
  }

  private void update(Tables situation) {
    SituationUpdate update =
        SituationUpdate.between(sent, situation, operation.known, "update-" + minute, at(minute++));
    AcceptedReport accepted = update.admit(operation.known, operation.now);
    assertThat(update.replay(operation.known).tables()).isEqualTo(accepted.after().tables());
    operation.known = accepted.after();
    operation.notices = accepted.notices();
    sent = situation;
  }

  /** The row takes the place of its table's only one. */
  private static Tables with(Tables tables, Table table, Object... namesAndValues) {
    DraftRows edited = new DraftRows();
    add(edited, table, namesAndValues);
    Stream<Row> others = tables.rows().stream().filter(row -> row.table() != table);
    return new Tables(
        "", tables.settings(), Stream.concat(others, edited.rows(table).stream()).toList());
  }
}
