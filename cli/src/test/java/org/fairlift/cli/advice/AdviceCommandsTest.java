package org.fairlift.cli.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairlift.cli.Run.fairlift;

import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.Run;
import org.fairlift.v1.Remedy;
import org.fairlift.v1.SweepPoint;
import org.fairlift.v1.SweepResponse;
import org.fairlift.v1.WhyResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A camp and a ridge each need 100 sacks, and the depot has 120. A van's trip carries 50, costs 2
 * and keeps it busy for 3 hours. The road to the ridge is closed.
 */
class AdviceCommandsTest {
  private static final String VALLEY =
      """
      {"settings": {"levels": 2, "fairness": "even"},
       "centres": [{"id": "depot"}, {"id": "camp", "name": "<b>Camp</b> & co"}, {"id": "ridge"}],
       "commodities": [{"id": "rice", "weightKg": 10, "volumeM3": 0.01}],
       "stock": [{"centre": "depot", "commodity": "rice", "quantity": 120}],
       "demand": [{"centre": "camp", "commodity": "rice", "quantity": 100},
                  {"centre": "ridge", "commodity": "rice", "quantity": 100}],
       "roads": [{"id": "low", "from": "depot", "to": "camp", "km": 50},
                 {"id": "high", "from": "depot", "to": "ridge", "km": 50}],
       "roadConditions": [{"road": "high", "availability": 0}],
       "vehicles": [{"id": "van", "mode": "road", "payloadKg": 500, "volumeM3": 9,
                     "speedKmh": 50, "handlingHours": 1, "trips": 1}]}
      """;
  private static final String MANY_VANS = VALLEY.replace("\"trips\": 1", "\"trips\": 9");

  @TempDir Path folder;

  @Test
  void partsWhatIsUnmetAmongItsCauses() throws IOException {
    assertThat(causes(why(VALLEY)))
        .containsExactly("ridge: 40 no-stock, 60 no-way-in", "camp: 50 no-fleet");
    assertThat(fairlift("why", save(VALLEY), "--centre", "ridge").out())
        .contains("ridge lacks 100 of rice", "--remedies")
        .doesNotContain("Camp");
  }

  @Test
  void aCheaperLevelIsACauseOfItsOwn() throws IOException {
    String open =
        MANY_VANS.replace("\"availability\": 0", "\"availability\": 1").replace("120", "200");
    assertThat(why(open).getMessage()).isEqualTo("Level 1 leaves no need unmet.");
    assertThat(causes(why(open, "--level", 2, "--fairness", "even")))
        .containsExactlyInAnyOrder("camp: 50 level", "ridge: 50 level");
  }

  @Test
  void stockOnAnotherIslandHasNoWayIn() throws IOException {
    String islands =
        MANY_VANS
            .replace(
                "\"stock\": [",
                "\"stock\": [{\"centre\": \"store\", \"commodity\": \"rice\", \"quantity\": 20},")
            .replace("\"centres\": [", "\"centres\": [{\"id\": \"store\"},")
            .replace(
                "\"roads\": [",
                "\"roads\": [{\"id\": \"lane\", \"from\": \"store\", \"to\": \"ridge\", \"km\": 1},");
    assertThat(causes(why(islands))).containsExactly("ridge: 30 no-stock, 50 no-way-in");
  }

  /** Equal centres get shares of 60 %, to within the piece from 52 to 61 %. */
  @Test
  void explainsRemediesAndSweepsUnderProportional() throws IOException {
    String closed = MANY_VANS.replace("even", "proportional");
    assertThat(causes(why(closed))).containsExactly("ridge: 41 no-stock, 59 no-way-in");

    Remedy best = why(closed, "--remedies", "--centre", "ridge").getRemedies(0);
    assertThat(best.getOpenRoads().getRoadsList()).containsExactly("high");
    assertThat(best.getAfter().getFocusNeedMet()).isCloseTo(0.6, within(0.015));

    String open = closed.replace("\"availability\": 0", "\"availability\": 1");
    assertThat(needMet(open, "--study", "priority", "--centre", "camp", "--values", "2").get(0))
        .isBetween(72L, 85L);
  }

  @Test
  void namesAReserveThatHoldsAllTheStock() throws IOException {
    String reserved = VALLEY.replace("\"quantity\": 120", "\"quantity\": 120, \"reserve\": 120");

    assertThat(fairlift("why", save(reserved), "--centre", "camp").out().replaceAll("\\s+", " "))
        .contains("reserves hold all the stock", "lower reserve");
  }

  @Test
  void oneMoreVanIsADayOfTrips() throws IOException {
    List<Remedy> remedies = why(VALLEY, "--remedies").getRemediesList();
    assertThat(remedies).extracting(Remedy::getHelps).containsExactly(true, false, false);
    assertThat(remedies.get(0).getMessage())
        .startsWith("One more van (4 more trips) would take need met from 25.0% to 50.0%");
  }

  @Test
  void withVansToSpareTheRoadHelpsTheRidge() throws IOException {
    Remedy best = why(MANY_VANS, "--remedies", "--centre", "ridge").getRemedies(0);
    assertThat(best.getOpenRoads().getRoadsList()).containsExactly("high");
    assertThat(best.getBefore().getFocusNeedMet()).isZero();
    assertThat(best.getAfter().getFocusNeedMet()).isCloseTo(0.6, within(1e-3));
  }

  @Test
  void moreStockIsATenthOfTheNeed() throws IOException {
    Remedy best =
        why(MANY_VANS.replace("120", "50"), "--remedies", "--centre", "camp").getRemedies(0);
    assertThat(best.getMoreStock().getQuantity()).isEqualTo(20);
    assertThat(best.getAfter().getFocusNeedMet()).isCloseTo(0.7, within(1e-3));
  }

  @Test
  void sweepsEachThing() throws IOException {
    assertThat(needMet(VALLEY, "--study", "fleet", "--values", "2,0,1"))
        .containsExactly(0L, 25L, 50L);
    assertThat(needMet(MANY_VANS, "--study", "stock", "--values", "0.5,1"))
        .containsExactly(30L, 50L);
    assertThat(
            needMet(
                VALLEY,
                "--study",
                "stock",
                "--centre",
                "ridge",
                "--commodity",
                "rice",
                "--values",
                "0,80"))
        .containsExactly(0L, 80L);
    assertThat(needMet(MANY_VANS, "--study", "availability", "--road", "high", "--values", "0,1"))
        .containsExactly(50L, 60L);
    assertThat(needMet(MANY_VANS, "--study", "disruption", "--levels", 1))
        .containsExactly(50L, 50L, 60L, 60L);
    String open = MANY_VANS.replace("\"availability\": 0", "\"availability\": 1");
    assertThat(needMet(open, "--study", "priority", "--centre", "camp", "--values", "0.01,1,100"))
        .containsExactly(20L, 60L, 100L);
  }

  @Test
  void onePointThatLeavesPaperTakesAllWithIt() throws IOException {
    String enough = MANY_VANS.replace("120", "200").replace("even", "auto");
    var study =
        sweep(enough, "--study", "availability", "--road", "high", "--values", "0,1").getStudies(0);
    assertThat(study.getPointsList())
        .extracting(SweepPoint::getFairness)
        .containsExactly("proportional", "proportional");
    study =
        sweep(
                enough,
                "--study",
                "availability",
                "--road",
                "high",
                "--values",
                "0,1",
                "--fairness",
                "paper")
            .getStudies(0);
    assertThat(study.getPointsList()).extracting(SweepPoint::getLevelsCount).containsExactly(0, 1);
  }

  @Test
  void namesStayTextInThePlot() throws Exception {
    Path plot = folder.resolve("plot.svg");
    Path csv = folder.resolve("sweep.csv");
    Run run =
        fairlift(
            "sweep",
            save(VALLEY),
            "--study",
            "fleet",
            "--values",
            "1,2",
            "--centre",
            "camp",
            "--plot",
            plot,
            "--csv",
            csv);
    assertThat(run.out()).containsIgnoringWhitespaces("need met goes from 25.0% to 50.0%");
    var svg = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(plot.toFile());
    assertThat(svg.getDocumentElement().getTextContent()).contains("<b>Camp</b> & co");
    assertThat(Files.readAllLines(csv))
        .hasSize(3)
        .first()
        .asString()
        .endsWith("\"cost\",\"trips van\"");
  }

  @Test
  void badQuestionsAreRefused() throws IOException {
    Path file = save(VALLEY);
    assertThat(refusal("why", file, "--centre", "rigde"))
        .contains("\"rigde\" is not in the situation; did you mean \"ridge\"?");
    assertThat(refusal("why", file, "--level", 9)).contains("level: 9 is not in the front");
    assertThat(refusal("sweep", file, "--study", "weather"))
        .contains("must be one of priority, stock");
    assertThat(refusal("sweep", file, "--study", "availability", "--values", "2"))
        .contains("2 must be from 0 to 1");
    assertThat(refusal("sweep", file, "--plot", file)).contains("it is the input");
    assertThat(refusal("why", "flood", "--data", folder, "--fairness", "even"))
        .contains("--fairness is for a situation's file");
  }

  private static String refusal(Object... args) {
    Run run = fairlift(args);
    assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCode.BAD_INPUT);
    return run.err();
  }

  private static List<String> causes(WhyResponse answer) {
    return answer.getShortagesList().stream()
        .map(
            shortage ->
                shortage.getPartsList().stream()
                    .map(part -> Math.round(part.getAmount()) + " " + part.getCause())
                    .collect(Collectors.joining(", ", shortage.getCentre() + ": ", "")))
        .toList();
  }

  /** In percent, at each point. */
  private List<Long> needMet(String situation, Object... options) throws IOException {
    return sweep(situation, options).getStudies(0).getPointsList().stream()
        .map(point -> Math.round(100 * point.getLevels(0).getFocusNeedMet()))
        .toList();
  }

  private SweepResponse sweep(String situation, Object... options) throws IOException {
    return ask("sweep", situation, SweepResponse.newBuilder(), options).build();
  }

  private WhyResponse why(String situation, Object... options) throws IOException {
    return ask("why", situation, WhyResponse.newBuilder(), options).build();
  }

  private <B extends Message.Builder> B ask(
      String command, String situation, B answer, Object... options) throws IOException {
    Run run =
        fairlift(
            Stream.concat(
                    Stream.of(command, save(situation), "--json", "-"), Arrays.stream(options))
                .toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    JsonFormat.parser().merge(run.out(), answer);
    return answer;
  }

  private Path save(String situation) throws IOException {
    return Files.writeString(folder.resolve("situation.json"), situation);
  }
}
