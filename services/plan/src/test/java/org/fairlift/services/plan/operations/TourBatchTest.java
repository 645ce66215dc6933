package org.fairlift.services.plan.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.fairlift.exchange.json.ReportJson;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SnapshotMessages;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.reports.Alerts;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Asset;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.timetable.Horizon;
import org.fairlift.model.timetable.Itinerary;
import org.fairlift.model.timetable.Stop;
import org.fairlift.model.timetable.Timetable;
import org.fairlift.v1.Report;
import org.fairlift.v1.Waybill;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Van 1 serves the mill and the camp, and then the mill again. Van 2 serves the camp. */
class TourBatchTest {
  private static final Instant START = Instant.parse("2026-03-01T06:00:00Z");
  private static final String SITUATION =
      """
      {"centres": [{"id": "port"}, {"id": "mill"}, {"id": "camp"}],
       "commodities": [{"id": "rice", "weightKg": 1, "volumeM3": 0.001}],
       "stock": [{"centre": "port", "commodity": "rice", "quantity": 500}],
       "roads": [{"id": "in", "from": "port", "to": "mill", "km": 50}, {"id": "out", "from": "mill", "to": "camp", "km": 50},
                 {"id": "round", "from": "port", "to": "camp", "km": 150}],
       "vehicles": [{"id": "van", "mode": "road", "payloadKg": 100, "volumeM3": 9, "speedKmh": 50, "handlingHours": 1,
                     "trips": 3, "hours": 20}],
       "fleet": [{"id": "van", "vehicle": "van", "base": "port", "count": 2}]}
      """;
  private static final List<Stop> TWO_TOURS =
      List.of(
          stop("port", 0, 0, 100),
          stop("mill", 1.5, 40, 0),
          stop("camp", 3, 60, 0),
          stop("port", 5.5, 0, 70),
          stop("mill", 7, 70, 0),
          stop("port", 8.5, 0, 0));
  private static final List<Stop> ONE_TOUR =
      List.of(stop("port", 0, 0, 100), stop("camp", 2.5, 100, 0), stop("port", 5, 0, 0));

  private Observations planned = Observations.of(SituationJson.read(SITUATION.getBytes(UTF_8)));
  private Observations known = planned;
  private List<Itinerary> itineraries =
      List.of(new Itinerary("van-1", TWO_TOURS), new Itinerary("van-2", ONE_TOUR));
  private int numbers;
  private Instant present = START;

  private static Stop stop(String centre, double hour, double unload, double load) {
    return new Stop(
        centre,
        after(hour),
        after(hour + (unload + load > 0 ? 0.5 : 0)),
        unload > 0 ? Map.of("rice", unload) : Map.of(),
        load > 0 ? Map.of("rice", load) : Map.of());
  }

  private static Instant after(double hours) {
    return START.plusSeconds(Math.round(3600 * hours));
  }

  private TourBatch issue(String asset, String centre, int tours) {
    Timetable timetable =
        new Timetable(
            Fairness.PROPORTIONAL,
            "base",
            new Horizon(START, ZoneOffset.UTC, 1),
            1,
            0,
            0,
            0,
            itineraries,
            List.of(),
            List.of(),
            List.of());
    TourBatch batch = new TourBatch(timetable, planned, known, present, () -> "W-" + ++numbers);
    batch.add(asset, centre, tours, 100, 100);
    Report.Builder report =
        Report.newBuilder().setId("issue-" + numbers).setObservedTime(Times.toMessage(after(-1)));
    batch.waybills().forEach(report::addWaybills);
    known = known.with(ReportMessages.fromMessage(report.build()));
    return batch;
  }

  @Test
  void eachDropGetsAWaybillWithTheWayUpToIt() {
    assertThat(issue("van-1", "", 2).waybills())
        .extracting(
            Waybill.Builder::getTour,
            Waybill.Builder::getDrop,
            one -> String.join(" ", one.getRouteList()),
            Waybill.Builder::getHours)
        .containsExactly(
            tuple("T-1", 1, "in", 2.0), tuple("T-1", 2, "in out", 1.5), tuple("T-3", 1, "in", 4.0));

    Situation now = known.tables().toSituation();
    assertThat(now.fleet().get(0))
        .isEqualTo(new Asset("van-1", "van", "port", "mill", after(7.5), false));
    assertThat(List.of(now.vehicles().get(0).trips(), now.vehicles().get(0).hours()))
        .containsExactly(1.0, 12.5);
    assertThat(new Alerts(known, known.settlement(), List.of()).all(START)).isEmpty();
    assertThat(Departures.of(SnapshotMessages.fromMessage(SnapshotMessages.toMessage(known))))
        .isEqualTo(Departures.of(known));
  }

  @Test
  void aTourIsIssuedUpToAQuarterOfAnHourAfterItWasToBegin() {
    present = after(0.25).plusSeconds(1);
    TourBatch late = issue("", "", 2);
    assertThat(late.waybills()).isEmpty();
    assertThat(late.overdue().orElseThrow()).contains("van-1", "2026-03-01T06:00Z", "15 minutes");

    known = planned;
    present = after(0.25);
    assertThat(issue("", "", 1).tours()).isEqualTo(2);
  }

  @Test
  void theEmptyWayToTheStoreMustNotBeInThePastEither() {
    startWith(SITUATION.replace("\"count\": 2", "\"count\": 2, \"at\": \"camp\""));
    itineraries =
        List.of(
            new Itinerary(
                "van-1",
                List.of(stop("port", 2, 0, 50), stop("mill", 3.5, 50, 0), stop("port", 5, 0, 0))));
    present = after(1);
    assertThat(issue("", "", 1).overdue()).isPresent();
  }

  @Test
  void anAircraftKeepsTheDistanceThatItHasFlownSinceItsLastFuel() {
    startWith(
        SITUATION
            .replace("{\"id\": \"port\"}", "{\"id\": \"port\", \"fuel\": true}")
            .replace("\"mode\": \"road\"", "\"mode\": \"air\", \"rangeKm\": 100")
            .replace(
                "\"vehicles\"",
                """
                "airDistances": [{"from": "port", "to": "mill", "km": 50}, {"from": "mill", "to": "camp", "km": 50},
                                 {"from": "port", "to": "camp", "km": 100}], "vehicles"\
                """));
    issue("van-1", "", 1);
    assertThat(firstAsset()).returns("camp", Asset::at).returns(100.0, Asset::flownKm);

    hear(3.5, "\"receipts\": [{\"dispatch\": \"W-2\", \"cargo\": {\"rice\": 60}}]");
    assertThat(firstAsset().flownKm()).isEqualTo(100);
    hear(4, "\"fleet\": [{\"id\": \"van-1\", \"flownKm\": 0}]");
    assertThat(firstAsset().flownKm()).isZero();
  }

  private void startWith(String situation) {
    planned = Observations.of(SituationJson.read(situation.getBytes(UTF_8)));
    known = planned;
  }

  private void hear(double hour, String rows) {
    String report =
        "{\"id\": \"at-%s\", \"observedTime\": \"%s\", %s}".formatted(hour, after(hour), rows);
    known = known.with(ReportJson.read(report.getBytes(UTF_8)));
  }

  private Asset firstAsset() {
    return known.tables().toSituation().fleet().get(0);
  }

  @Test
  void aCentreChoosesTheAssetsWhoseNextTourLoadsThere() {
    assertThat(issue("", "mill", 1).tours()).isZero();
    assertThat(issue("", "port", 1).tours()).isEqualTo(2);
  }

  @Test
  void aTourIsBookedOnceAndDoesNotHoldBackAnotherAssets() {
    issue("van-1", "", 1);
    TourBatch second = issue("", "", 1);
    assertThat(second.waybills()).extracting(Waybill.Builder::getAsset).containsExactly("van-2");
    assertThat(second.heldBack().get("van-1")).contains("another tour");
  }

  @Test
  void aBetterTimetableOfTheSameRevisionDoesNotDeliverAgain() {
    itineraries = List.of(new Itinerary("van-1", ONE_TOUR));
    issue("", "", 1);
    itineraries = List.of(new Itinerary("van-2", ONE_TOUR));
    assertThat(issue("", "", 1).heldBack().get("van-2")).contains("another load has been sent");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "roadConditions": [{"road": "out", "availability": 0}]              | has closed
          "roadConditions": [{"road": "in", "availability": 0.5}]             | become slower
          "fleet": [{"id": "van-1", "outOfService": true}]                    | out of service
          "fleet": [{"id": "van-1", "at": "mill"}]                            | no longer free
          "fleet": [{"id": "van", "readyTime": "2026-03-01T07:00:00Z"}]       | no longer free
          "stock": [{"centre": "port", "commodity": "rice", "quantity": 90}]  | the store has 90
          "vehicles": [{"id": "van", "payloadKg": 50}]                        | type has changed
          "vehicles": [{"id": "van", "hours": 3}]                             | no trips or hours
          "follow": [{"level": 2}]                                            | another level
          """)
  void newsThatMakesATourUnsafeHoldsAllOfItBack(String rows, String why) {
    String report = "{\"id\": \"news\", \"observedTime\": \"2026-03-01T04:00:00Z\", " + rows + "}";
    known = known.with(ReportJson.read(report.getBytes(UTF_8)));
    TourBatch batch = issue("van-1", "", 2);
    assertThat(batch.waybills()).isEmpty();
    assertThat(batch.heldBack().get("van-1")).contains(why);
  }
}
