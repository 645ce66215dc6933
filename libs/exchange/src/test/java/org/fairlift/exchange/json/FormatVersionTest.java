package org.fairlift.exchange.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fairlift.exchange.forms.Bundle;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.model.tables.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatVersionTest {
  private static final String SITUATION =
      """
      {%s "centres": [{"id": "port"}], "commodities": [{"id": "rice", "weightKg": 1, "volumeM3": 1}]}
      """;
  private static final String REPORT =
      """
      {%s "id": "r", "observedTime": "2020-01-01T00:00:00Z", "centres": [{"id": "camp"}]}
      """;
  private static final String FRONT = "{%s \"fairness\": \"even\", \"method\": \"fast\"}";
  private static final String NEWER =
      "formatVersion: 2 is newer than this Fairlift reads, which is 1; use a newer Fairlift";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\"formatVersion\": 1,",
        "\"format_version\": \"1\",",
        "\"formatVersion\": null,"
      })
  void whatIsWrittenSaysItsVersion(String version) {
    assertThat(
            List.of(
                SituationJson.write(SituationJson.read(with(SITUATION, version))),
                ReportJson.write(ReportJson.read(with(REPORT, version))),
                FrontJson.write(FrontJson.read(with(FRONT, version)))))
        .allSatisfy(written -> assertThat(written).containsOnlyOnce("\"formatVersion\": 1"));
  }

  @Test
  void aNewerVersionIsTheOnlyErrorTold() {
    String newer = "\"formatVersion\": 2, \"boats\": [], \"plans\": 7,";
    assertThatThrownBy(() -> SituationJson.read(with(SITUATION, newer)))
        .hasMessage("The situation has 1 error:\n  " + NEWER);
    assertThatThrownBy(() -> ReportJson.read(with(REPORT, newer)))
        .hasMessage("The report has 1 error:\n  " + NEWER);
    assertThatThrownBy(() -> FrontJson.read(with(FRONT, newer)))
        .hasMessage("The front has 1 error:\n  " + NEWER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "1.5", "NaN", "Infinity", "\"one\"", "[1]", "true"})
  void aVersionIsAWholeNumber(String version) {
    assertThatThrownBy(
            () -> SituationJson.read(with(SITUATION, "\"formatVersion\": " + version + ",")))
        .hasMessageContaining("must be a whole number from 1");
  }

  @Test
  void messagesAndSheetsAreHeldToItToo() throws IOException {
    Tables tables = SituationJson.read(with(SITUATION, ""));
    var situation = SituationMessages.toMessage(tables).toBuilder();
    assertThat(SituationMessages.fromMessage(situation.setFormatVersion(1).build()))
        .isEqualTo(tables);
    assertThatThrownBy(() -> SituationMessages.fromMessage(situation.setFormatVersion(2).build()))
        .hasMessageContaining(NEWER);
    var report = ReportMessages.toMessage(ReportJson.read(with(REPORT, ""))).toBuilder();
    assertThatThrownBy(
            () -> ReportMessages.fromMessage(report.setFormatVersion(2).build()).requireSound())
        .hasMessageContaining(NEWER);
    assertThat(sheets(1).situation().value()).isEqualTo(tables);
    assertThatThrownBy(() -> sheets(2).situation()).hasMessageContaining("use a newer Fairlift");
  }

  private static Bundle sheets(int version) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var file :
          Map.of(
                  "centres.csv",
                  "id\nport",
                  "commodities.csv",
                  "id,weightKg,volumeM3\nrice,1,1",
                  "settings.csv",
                  "formatVersion," + version)
              .entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return Bundle.ofFile("", bytes.toByteArray(), ReadingOptions.NONE);
  }

  private static byte[] with(String document, String members) {
    return document.replace("%s", members).getBytes(UTF_8);
  }
}
