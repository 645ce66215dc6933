package org.fairlift.services.plan.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Settlement;
import org.fairlift.model.reports.Stamp;
import org.fairlift.v1.Waybill;
import org.junit.jupiter.api.Test;

class WaybillBatchTest {
  private static final String SITUATION =
      """
      {"centres": [{"id": "port"}, {"id": "cross", "hub": true}, {"id": "camp"}],
       "commodities": [{"id": "rice", "weightKg": 1, "volumeM3": 0.001}],
       "stock": [{"centre": "port", "commodity": "rice", "quantity": 100}],
       "roads": [{"id": "in", "from": "port", "to": "cross", "km": 50}, {"id": "out", "from": "cross", "to": "camp", "km": 50}],
       "vehicles": [{"id": "van", "mode": "road", "payloadKg": 100, "volumeM3": 9, "speedKmh": 50, "handlingHours": 1, "trips": 4}]}
      """;

  @Test
  void roundsEachWaybillAndKeepsTheTotal() {
    assertThat(batch(trips("port", "camp", 3, 100)).waybills())
        .extracting(waybill -> waybill.getCargoOrThrow("rice"))
        .containsExactlyInAnyOrder(33.33, 33.34, 33.33);
  }

  @Test
  void aHubsOnwardTripIsIssuedOnlyWithTheTripThatBringsItsCargo() {
    Movement onward = trips("cross", "camp", 1, 60);
    assertThat(batch(onward).heldBack().get(onward.id())).contains("needs 60", "has 0");

    assertThat(batch(onward, trips("port", "cross", 1, 60)).waybills())
        .extracting(Waybill.Builder::getFrom)
        .containsExactly("port", "cross");
  }

  @Test
  void holdsBackWhatTheStoreOrTheFleetCannotCover() {
    WaybillBatch shortOfRice = batch(trips("port", "camp", 3, 120));
    assertThat(shortOfRice.waybills()).hasSize(2);
    assertThat(shortOfRice.heldBack().values()).singleElement().asString().contains("has 20");

    WaybillBatch shortOfTrips = batch(trips("port", "camp", 5, 50));
    assertThat(shortOfTrips.waybills()).hasSize(4);
    assertThat(shortOfTrips.heldBack().values())
        .containsExactly("its vehicle type has no trips or hours left");
  }

  @Test
  void theTripThatIsLeftOpenIsTheOneThatNobodyHasBooked() {
    List<Load> loads =
        List.of(new Load(1, Map.of("rice", 10.0)), new Load(1, Map.of("rice", 90.0)));
    Movement planned = new Movement("base", "port", "camp", "van", 2, Map.of("rice", 100.0), loads);

    OpenTrips open = new OpenTrips(List.of(planned), List.of(booked(planned.id(), 90)));
    assertThat(open.in("base"))
        .singleElement()
        .extracting(Movement::cargo)
        .isEqualTo(Map.of("rice", 10.0));
    assertThat(open.isServedOtherwise("camp")).isFalse();
    assertThat(new OpenTrips(List.of(planned), List.of(booked("", 90))).isServedOtherwise("camp"))
        .isTrue();
  }

  private static Departure booked(String movement, double rice) {
    return new Departure(
        "A",
        "port",
        "camp",
        "van",
        1,
        Map.of("rice", rice),
        null,
        movement,
        Departure.State.UNDER_WAY,
        Stamp.SITUATION,
        null,
        Map.of());
  }

  private static Movement trips(String from, String to, int trips, double rice) {
    return new Movement("base", from, to, "van", trips, Map.of("rice", rice), List.of());
  }

  private static WaybillBatch batch(Movement... movements) {
    Settlement settlement =
        Observations.of(SituationJson.read(SITUATION.getBytes(UTF_8))).settlement();
    WaybillBatch batch = new WaybillBatch(settlement, settlement.tables().toSituation(), 100);
    batch.add(List.of(movements));
    return batch;
  }
}
