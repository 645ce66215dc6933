package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairlift.model.reports.Relief.at;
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
  private final Relief relief = new Relief();
  private Tables sent = Relief.draft().validate();
  private int minute = 100;

  @Test
  void anUntouchedCellUndoesNoReport() {
    relief.count(10, "depot", 700).dispatch(20, "A", 40).send(30, Table.FOLLOW, "level", 2);
    relief.send(30, Table.ROAD_CONDITIONS, "road", "low", "availability", 0);
    Tables before = relief.known.tables();
    update(sent);
    assertThat(relief.noticeCodes()).containsExactly("unchanged");
    assertThat(relief.known.tables()).isEqualTo(before);

    update(with(sent, Table.DEMAND, "centre", "camp", "commodity", "rice", "quantity", 300));
    assertThat(relief.notices)
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("demand of rice at camp: 300");
    assertThat(relief.stocks()).containsExactly(660.0, 40.0);
    assertThat(relief.planned("camp").expectedDemand()).isEqualTo(300);
    assertThat(relief.known.rows(Table.ROAD_CONDITIONS)).hasSize(1);
    assertThat(relief.known.following().level()).isEqualTo(2);
  }

  @Test
  void anEditedStockIsACountAndSaysWhichReportItReplaces() {
    relief.count(10, "depot", 700).dispatch(20, "A", 40);
    update(with(sent, Table.STOCK, "centre", "depot", "commodity", "rice", "quantity", 650));

    assertThat(relief.stocks()).containsExactly(650.0, 40.0);
    assertThat(relief.noticeCodes()).containsExactly("updated", "replaced");
  }

  @Test
  void thePlannedSituationSentBackCountsNothingTwice() {
    Tables planned = relief.dispatch(20, "A", 40).adjust(30, "depot", "lost", 5).known.tables();
    update(planned);

    assertThat(relief.known.tables()).isEqualTo(planned);
    assertThat(relief.receive(200, "A", 40).stocks()).containsExactly(955.0, 40.0);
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
    assertThat(relief.dispatch(20, "A", 40).planned("depot").reserve()).isEqualTo(600);

    update(Relief.draft().validate());
    assertThat(relief.planned("depot"))
        .returns(0.0, Holding::reserve)
        .returns(960.0, Holding::stock);
  }

  @Test
  void aDeletedRoadTakesItsReportedConditionsWithIt() {
    relief.send(30, Table.ROAD_CONDITIONS, "road", "bridge", "availability", 0);
    update(
        new Tables(
            "",
            sent.settings(),
            sent.rows().stream().filter(row -> !row.text("id").equals("bridge")).toList()));

    assertThat(relief.known.rows(Table.ROADS)).hasSize(2);
    assertThat(relief.known.rows(Table.ROAD_CONDITIONS)).isEmpty();
  }

  @Test
  void aCentreThatALoadIsBoundForCannotBeDeleted() {
    relief.dispatch(20, "A", 40);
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
      SituationDraft draft = Relief.draft();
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

      assertThat(relief.known.tables().rows()).containsExactlyInAnyOrderElementsOf(sent.rows());
      assertThat(relief.known.name()).isEqualTo("round " + round);
    }
  }

  private void update(Tables situation) {
    SituationUpdate update =
        SituationUpdate.between(sent, situation, relief.known, "update-" + minute, at(minute++));
    Admission admission = update.admit(relief.known, relief.now);
    assertThat(update.replay(relief.known).tables()).isEqualTo(admission.after().tables());
    relief.known = admission.after();
    relief.notices = admission.notices();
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
