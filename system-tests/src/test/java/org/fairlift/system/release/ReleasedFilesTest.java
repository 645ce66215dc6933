package org.fairlift.system.release;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.fairlift.cli.Run;
import org.fairlift.exchange.json.FrontJson;
import org.fairlift.exchange.json.ReportJson;
import org.fairlift.exchange.json.ReportLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The files of each release are read whole. */
@ParameterizedClass
@MethodSource("org.fairlift.system.release.Release#all")
class ReleasedFilesTest {
  private final Release release;
  private final ReleasedReader reader;

  ReleasedFilesTest(Release release) throws IOException {
    this.release = release;
    this.reader = release.reader();
  }

  @ParameterizedTest
  @CsvSource({
    "situation.json, situation.json, Situation",
    "situation.xlsx, situation.json, Situation",
    "report.json, report.json, Report",
    "report.xlsx, report.json, Report"
  })
  void anInputKeepsEveryValue(String file, String asJson, String message) throws IOException {
    Run converted = Run.fairlift("convert", release.file(file), "-");
    assertThat(converted.exitCode()).as(converted.err()).isZero();
    assertThat(reader.changes(message, text(asJson), converted.out())).isEmpty();
  }

  @Test
  void aFrontKeepsEveryValueAndPassesTheCheck() throws IOException {
    String again = FrontJson.write(FrontJson.read(Files.readAllBytes(release.file("front.json"))));
    assertThat(reader.changes("Front", text("front.json"), again)).isEmpty();

    Run check = Run.fairlift("check", release.file("situation.xlsx"), release.file("front.json"));
    assertThat(check.exitCode()).as(check.out() + check.err()).isZero();
  }

  @Test
  void aLogHoldsTheReportsThatTheReleaseTookFromIt() throws IOException {
    Map<String, String> taken =
        release.answer("ListReportsResponse").findValues("report").stream()
            .collect(toMap(report -> report.get("id").asText(), JsonNode::toString));
    List<ReportLog.Entry> log = ReportLog.read(Files.readAllBytes(release.file("log.jsonl")));

    assertThat(log).hasSameSizeAs(Files.readAllLines(release.file("log.jsonl")));
    for (ReportLog.Entry entry : log) {
      String read = ReportJson.write(entry.report());
      assertThat(reader.changes("Report", taken.get(entry.report().id()), read))
          .as("line %d", entry.line())
          .isEmpty();
    }
    assertThat(log).anyMatch(entry -> entry.sentTime().isAfter(entry.report().observedTime()));
  }

  @Test
  void theComparisonPassesOverAdditionsAlone() throws IOException {
    String was = "{\"level\": 2, \"alerts\": [{\"code\": \"a\"}]}";
    String more = "{\"level\": 2, \"new\": 1, \"alerts\": [{\"code\": \"b\"}, {\"code\": \"a\"}]}";
    assertThat(reader.changes("OperationStatus", was, more)).isEmpty();
    assertThat(reader.changes("OperationStatus", was, "{\"level\": 3, \"outdated\": true}"))
        .containsExactly(
            "/alerts has lost {\"code\":\"a\"}",
            "/level was 2 and is 3",
            "/outdated was absent and is true");
  }

  private String text(String name) throws IOException {
    return Files.readString(release.file(name));
  }
}
