package org.fairlift.exchange.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Struct;
import com.google.protobuf.util.JsonFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.fairlift.exchange.results.Island;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Junction;
import org.fairlift.model.situation.Position;
import org.fairlift.model.situation.SituationBuilder;
import org.junit.jupiter.api.Test;

class MovementMapTest {
  private final SituationBuilder island = Island.situation();

  private String map(String scenario) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MovementMap.write(Island.results(island).schedule(1, scenario), out);
    Struct.Builder parsed = Struct.newBuilder();
    JsonFormat.parser().merge(out.toString(UTF_8), parsed);
    assertThat(parsed.getFieldsOrThrow("features").getListValue().getValuesList())
        .hasSize(3)
        .allSatisfy(
            feature ->
                assertThat(feature.getStructValue().getFieldsMap())
                    .containsOnlyKeys("type", "properties", "geometry"));
    return out.toString(UTF_8);
  }

  @Test
  void trucksFollowTheRoadsAndAircraftFlyStraight() throws IOException {
    assertThat(map("dry"))
        .contains("\"Point\",\"coordinates\":[178.0,-17.0]", "\"roads\":[\"R1\",\"R2\"]")
        .contains("\"LineString\",\"coordinates\":[[178.0,-17.0],[179.0,-17.0],[179.0,-18.0]]")
        .contains("\"metBefore\":0.0,\"metAfter\":0.7", "\"notices\":[]");
    assertThat(map("wet")).contains("\"coordinates\":[[178.0,-17.0],[179.0,-18.0]]");
  }

  @Test
  void aLineIsCutAtTheAntimeridian() throws IOException {
    island.centre(new Centre("0017", "Camp", new Position(-19, -178), false, false));

    assertThat(map("wet"))
        .contains(
            "\"MultiLineString\",\"coordinates\":"
                + "[[[178.0,-17.0],[180.0,-18.0]],[[-180.0,-18.0],[-178.0,-19.0]]]");
  }

  @Test
  void aJunctionWithoutCoordinatesIsPassedAndNamed() throws IOException {
    island.junction(new Junction("ford", null));

    assertThat(map("dry"))
        .contains("[[178.0,-17.0],[179.0,-18.0]]", "Drawn in part: no lat and lon for ford.")
        .contains("straight past places without lat and lon: ford.");
  }

  @Test
  void aCentreWithoutCoordinatesIsKeptUndrawnAndItsNameIsNoMarkup() throws IOException {
    island.centre(new Centre("0017", "</script>", null, false, false));

    assertThat(map("dry"))
        .contains("are not drawn (1 of 2)", "from or to them (1 of 1)", "\"geometry\":null")
        .doesNotContain("LineString", "<");
  }
}
