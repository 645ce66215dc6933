package org.fairlift.exchange.forms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.fairlift.exchange.json.ReportJson;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Report;
import org.fairlift.model.routing.Route;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Position;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Tables;
import org.junit.jupiter.api.Test;

/** On the equator, where a tenth of a degree is 11.12 km. */
class RoadsFromMapsTest {
  private static final String WEST_EAST = line("\"id\": \"A\"", "[0, 0], [0.2, 0]");

  private final CsvSituation saved =
      new CsvSituation()
          .with("centres.csv", "id,lat,lon\nport,0,0\n0017,0.1,0.11\nfar,1,1\n")
          .with(
              "vehicles.csv",
              "id,mode,payloadKg,volumeM3,speedKmh,handlingHours\ntruck,Road,1000,9,50,1\n");

  @Test
  void linesThatCrossMeetAndCentresJoinTheNearest() {
    Reading<Tables> reading =
        withMap(WEST_EAST, line("\"id\": \"B\"", "[0.1, -0.1], [0.1, 0.05], [0.1, 0.2]")).read();
    Route route = route(reading.value()).orElseThrow();
    assertThat(route.roads()).extracting(Road::id).containsExactly("A/1", "B/2", "to 0017");
    assertThat(route.km()).isCloseTo(11.12 + 11.12 + 1.112, within(0.01));
    assertThat(route.line()).contains(new Position(0.05, 0.1));
    assertThat(reading.notices())
        .extracting(Notice::message)
        .singleElement()
        .asString()
        .startsWith("\"far\" is more than 5 km from every line");
  }

  @Test
  void aBridgeDoesNotMeetWhatItCrosses() {
    assertThat(
            route(
                withMap(WEST_EAST, line("\"bridge\": \"yes\"", "[0.1, -0.1], [0.1, 0.2]"))
                    .read()
                    .value()))
        .isEmpty();
  }

  @Test
  void aLineThatStopsAFewMetresShortStillJoins() {
    assertThat(route(withMap(WEST_EAST, line("", "[0.1, 0.0001], [0.1, 0.2]")).read().value()))
        .isPresent();
    assertThat(route(withMap(WEST_EAST, line("", "[0.1, 0.001], [0.1, 0.2]")).read().value()))
        .isEmpty();
  }

  @Test
  void closingALineClosesEveryStretchOfIt() {
    String north = "[0.1, -0.1], [0.1, 0.2]";
    Tables open = withMap(WEST_EAST, line("\"id\": 7", north)).read().value();
    Report closure =
        ReportJson.read(
            "{\"id\": \"r\", \"observedTime\": \"2026-01-01T00:00:00Z\", \"roadConditions\": [{\"road\": \"7\", \"availability\": 0}]}"
                .getBytes(UTF_8));
    assertThat(route(open)).isPresent();
    assertThat(route(Observations.of(open).with(closure).tables())).isEmpty();
    assertThat(route(withMap(WEST_EAST, line("\"currstatus_physical\": 4", north)).read().value()))
        .isEmpty();
    assertThat(route(withMap(WEST_EAST, line("\"oneway\": \"-1\"", north)).read().value()))
        .isEmpty();
  }

  @Test
  void aMapInMetresIsRefused() {
    assertThatThrownBy(withMap(line("", "[500000, 3000000], [500100, 3000000]"))::read)
        .hasMessageContaining(
            "roads row 1 (roads.geojson, line 1), coordinates: must be [longitude, latitude]");
  }

  @Test
  void estimatedRoadsSaySo() {
    Reading<Tables> reading = saved.option("estimateRoads", "2").read();
    Route route = route(reading.value()).orElseThrow();
    assertThat(route.km()).isCloseTo(2 * 16.53, within(0.1));
    assertThat(route.roads()).allMatch(Road::estimated);
    assertThat(reading.notices()).extracting(Notice::code).containsExactly("estimated-roads");
  }

  private CsvSituation withMap(String... features) {
    return saved.with(
        "roads.geojson",
        "{\"type\": \"FeatureCollection\", \"features\": [" + String.join(",", features) + "]}");
  }

  private static String line(String properties, String points) {
    return "{\"type\": \"Feature\", \"properties\": {%s}, \"geometry\": {\"type\": \"LineString\", \"coordinates\": [%s]}}"
        .formatted(properties, points);
  }

  private static Optional<Route> route(Tables tables) {
    Situation situation = tables.toSituation();
    return new Routes(situation)
        .route(0, 0, situation.centreIndex("port"), situation.centreIndex("0017"));
  }
}
