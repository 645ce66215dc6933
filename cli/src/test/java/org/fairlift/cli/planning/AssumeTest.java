package org.fairlift.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.cli.Run.fairlift;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssumeTest {
  private static final String FLOOD =
      """
      {"settings": {"levels": 2%s},
       "centres": [{"id": "depot"}, {"id": "town"}, {"id": "ridge"}],
       "commodities": [{"id": "rice", "weightKg": 10, "volumeM3": 0.01}],
       "stock": [{"centre": "depot", "commodity": "rice", "quantity": 100}],
       "demand": [{"centre": "town", "commodity": "rice", "quantity": 50},
                  {"centre": "ridge", "commodity": "rice", "quantity": 50}],
       "roads": [{"id": "main", "from": "depot", "to": "town", "km": 50},
                 {"id": "ford", "from": "depot", "to": "ridge", "km": 50}],
       "roadScenarios": [{"id": "dry", "probability": 0.99}, {"id": "flood", "probability": 0.01}],
       "roadConditions": [{"scenario": "flood", "road": "ford", "availability": 0}],
       "vehicles": [{"id": "van", "mode": "road", "payloadKg": 500, "volumeM3": 9,
                     "speedKmh": 50, "handlingHours": 1}]}
      """;

  @TempDir private Path folder;

  @Test
  void aSavedFrontIsCheckedAndExportedUnderItsAssumption() throws IOException {
    Path file = situation("");
    Path front = folder.resolve("front.json");
    assertThat(done("plan", file, "--assume", "dry", "--json", front))
        .contains("assuming road scenario dry", "These plans assume road scenario dry");
    assertThat(Files.readString(front))
        .contains("\"assume\": \"dry\"", "ridge")
        .doesNotContain("flood");
    assertThat(done("check", file, front)).contains("assumed road scenario dry", "no faults");
    Path waybills = folder.resolve("waybills.html");
    done("export", file, front, "--waybills", waybills);
    assertThat(Files.readString(waybills)).containsPattern("Road scenario .*dry");
  }

  @Test
  void anEmptyOptionClearsTheSettingOfTheFile() throws IOException {
    Path file = situation("dry");
    Path front = folder.resolve("front.json");
    assertThat(done("plan", file, "--assume", "", "--json", front))
        .contains("2 road scenarios", "--assume dry");
    assertThat(Files.readString(front)).doesNotContain("\"assume\"");
    assertThat(done("check", file, front)).contains("no faults").doesNotContain("assumed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.xlsx", "copy.zip", "copy.json"})
  void everyFormKeepsTheSetting(String name) throws IOException {
    done("convert", situation("dry"), folder.resolve(name));
    assertThat(done("plan", folder.resolve(name))).contains("assuming road scenario dry");
  }

  @Test
  void adviceAndValidationSeeOnlyTheAssumedScenario() throws IOException {
    assertThat(done("why", situation(""), "--centre", "ridge")).contains("flood");
    assertThat(done("why", situation(""), "--centre", "ridge", "--assume", "dry"))
        .doesNotContain("flood");
    assertThat(done("validate", situation(""))).contains("flood");
    assertThat(done("validate", situation("dry"))).doesNotContain("flood");
  }

  @Test
  void errorsNameTheirPlace() throws IOException {
    assertRefused(
        "--assume: \"dyr\" is an unknown road scenario; did you mean \"dry\"?",
        "plan",
        situation(""),
        "--assume",
        "dyr");
    assertRefused(
        "assume: \"flod\" is an unknown road scenario; did you mean \"flood\"?",
        "validate",
        situation("flod"));
    assertRefused(
        "--scenario: \"flood\" is not planned for, as \"dry\" is assumed",
        "plan",
        situation("dry"),
        "--scenario",
        "flood");
  }

  private Path situation(String assume) throws IOException {
    return Files.writeString(
        folder.resolve("situation.json"), FLOOD.formatted(", \"assume\": \"" + assume + "\""));
  }

  private static String done(Object... args) {
    Run run = fairlift(args);
    assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCode.DONE);
    return run.out().replaceAll("\\s+", " ");
  }

  private static void assertRefused(String words, Object... args) {
    Run run = fairlift(args);
    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err().replaceAll("\\s+", " ")).contains(words);
  }
}
