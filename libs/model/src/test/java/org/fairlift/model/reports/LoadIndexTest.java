package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is kept up report by report agrees with a pass over all loads. */
class LoadIndexTest {
  static IntStream seeds() {
    return IntStream.range(0, 12);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void inAnyOrderOfReportsAndAfterARestart(int seed) {
    Random random = new Random(seed);
    SimulatedOperation simulated = new SimulatedOperation(random, 80);
    List<Report> sent = new ArrayList<>(simulated.reports);
    for (int i = 0; i < 4; i++) {
      sent.add(
          TestOperation.report(
              "size" + i,
              random.nextInt(80),
              Table.VEHICLES,
              "id",
              "truck",
              "payloadKg",
              10 + random.nextInt(90)));
    }
    Collections.shuffle(sent, random);
    TestOperation operation = new TestOperation(FixedToursTest.withFleet());
    simulated.waybills.forEach(operation::send);

    for (Report report : sent) {
      Observations before = operation.known;
      Observations after = operation.send(report).known;
      check(before, random.nextInt(10) == 0 ? restored(after) : after, report.stamp());
    }
  }

  @Test
  void aLateWeightShowsThatAReceivedLoadWasTooHeavy() {
    TestOperation operation = new TestOperation().dispatch(10, "a", 100).receive(20, "a", 100);
    operation.dispatch(30, "b", 100).receive(50, "b", 100);

    operation.send(40, Table.COMMODITIES, "id", "rice", "weightKg", 2);

    assertThat(operation.alerts()).extracting(Alert::subject).containsExactly("b");
    assertThat(operation.alertCodes()).containsExactly("overloaded");
  }

  @Test
  void theLastWaybillIsTheHighestNumberEvenIfVoid() {
    TestOperation operation = new TestOperation().dispatch(1, "W-99999", 1);
    assertThat(Departures.lastWaybill(operation.known)).isEmpty();

    operation.issue(2, "W-10000", "depot", "camp", "bridge");
    operation.issue(3, "W-9999", "depot", "camp", "bridge");
    operation.send(4, Table.DISPATCHES, "id", "W-10000", "cancelled", true);

    assertThat(Departures.lastWaybill(restored(operation.known))).contains("W-10000");
  }

  private static void check(Observations before, Observations known, Stamp time) {
    List<Departure> all = Departures.of(known);
    LoadIndex index = known.postings().index();
    assertThat(Departures.open(known)).isEqualTo(all.stream().filter(Departure::isOpen).toList());
    List<Departure> earlier = Departures.of(before);
    assertThat(Departures.changed(before, known))
        .isEqualTo(all.stream().filter(load -> !earlier.contains(load)).toList());
    assertThat(alerts(known, Departures.openOrDoubted(known))).isEqualTo(alerts(known, all));
    assertThat(Departures.awaited(known))
        .isEqualTo(
            known.traces(Table.RECEIPTS).keySet().stream()
                .map(key -> key.parts().get(0))
                .filter(id -> Departures.find(known, id).isEmpty())
                .distinct()
                .toList());
    assertThat(index.openOrUnderWayAt(time).sorted().toList())
        .isEqualTo(
            all.stream()
                .filter(
                    load ->
                        load.isOpen()
                            || (!load.left().isAfter(time)
                                && load.arrived() != null
                                && load.arrived().isAfter(time)))
                .map(Departure::id)
                .toList());
    assertThat(Departures.receivedBy(known, "camp").toList())
        .isEqualTo(
            all.stream()
                .filter(load -> load.arrived() != null && load.to().equals("camp"))
                .sorted(
                    Comparator.comparing(Departure::arrived)
                        .thenComparing(Departure::id)
                        .reversed())
                .toList());

    List<Departure> later =
        all.stream()
            .filter(load -> load.state() != Departure.State.CANCELLED)
            .filter(load -> load.state() == Departure.State.ISSUED || load.left().isAfter(time))
            .toList();
    assertThat(index.vehicles().trips("truck", time))
        .isEqualTo(later.stream().filter(load -> load.drop().isEmpty()).count());
    assertThat(index.vehicles().hours("truck", time, load -> 2.5)).isEqualTo(2.5 * later.size());
    assertThat((long) index.tours().count("truck", time))
        .isEqualTo(
            later.stream()
                .flatMap(load -> load.drop().stream())
                .map(TourDrop::tour)
                .distinct()
                .count());
  }

  private static List<Alert> alerts(Observations known, List<Departure> loads) {
    return loads.stream().flatMap(load -> LoadAlerts.of(known, load).stream()).toList();
  }

  private static Observations restored(Observations known) {
    Map<Table, Map<Key, Trace>> stored = new EnumMap<>(Table.class);
    for (Table table : Table.values()) {
      stored.put(table, known.traces(table));
    }
    return Observations.restore(known.heading(), TestOperation.START, stored);
  }
}
