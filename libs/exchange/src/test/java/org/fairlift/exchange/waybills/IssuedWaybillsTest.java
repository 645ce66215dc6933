package org.fairlift.exchange.waybills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.protobuf.Timestamp;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairlift.exchange.languages.Language;
import org.fairlift.exchange.languages.Languages;
import org.fairlift.exchange.results.Island;
import org.fairlift.exchange.results.TripSchedule;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.v1.Departure;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IssuedWaybillsTest {
  private static final Timestamp NOON = Timestamp.newBuilder().setSeconds(12 * 3600).build();

  private final Situation island =
      Island.situation()
          .organisation("Island Aid")
          .road(new Road("shortcut", "port", "0017", 1, Island.NONE, false))
          .build();

  private final Departure.Builder record =
      Departure.newBuilder()
          .setId("W-0007")
          .setEdition(1)
          .setIssuedTime(NOON)
          .setState("issued")
          .setFrom("port")
          .setTo("0017")
          .setVehicle("truck")
          .putCargo("tent", 1)
          .addAllRoute(List.of("R1", "R2"));

  private static String html(
      List<IssuedWaybill> issued, @Nullable TripSchedule plan, List<Movement> drafts)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Waybills.write(issued, plan, drafts, out);
    return out.toString(UTF_8);
  }

  private String html() throws IOException {
    return html(List.of(new IssuedWaybill(island, record.build())), null, List.of());
  }

  private String page() throws IOException {
    return WaybillPages.of(html()).get(0);
  }

  @Test
  void aWaybillSaysWhatWasRecordedThoughAQuickerRoadIsOpen() throws IOException {
    record.setDriver("<Driver>").setPlate("AB 123");

    assertThat(page())
        .contains("Island Aid", "W-0007 Edition 1 Issued 1970-01-01 12:00 UTC")
        .contains(
            "Driver or pilot &lt;Driver&gt; Plate or tail no. AB 123", "Tents 1 piece 100 0.5")
        .contains("100 km one way. By R1 to ford (60 km), then R2 to Camp (40 km).")
        .doesNotContain("shortcut", "travel", "replaces", "Organisation");
  }

  @Test
  void aWaybillOfATourShowsItsAssetDropCallsAndLocalTimes() throws IOException {
    record
        .setAsset("<truck-2>")
        .setTour("T-0006")
        .setDrop(2)
        .setDrops(3)
        .addAllCalls(List.of("mill", "0017"))
        .setPlannedLeaveTime(NOON)
        .setPlannedArriveTime(Timestamp.newBuilder().setSeconds(14 * 3600 - 10));
    var waybill = new IssuedWaybill(island, record.build(), ZoneId.of("Asia/Shanghai"));

    assertThat(WaybillPages.of(html(List.of(waybill), null, List.of())).get(0))
        .contains("&lt;truck-2&gt;, tour T-0006, drop 2 of 3", "It calls first at mill.")
        .contains("Leaves 1970-01-01 20:00", "Arrives 1970-01-01 22:00", "Asia/Shanghai")
        .contains("Issued 1970-01-01 20:00 +08:00")
        .contains("By R1 to ford");
  }

  private String html(Language language) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Waybills.write(
        List.of(new IssuedWaybill(island, record.build())), null, List.of(), language, out);
    return out.toString(UTF_8);
  }

  @Test
  void aFrenchWaybillHasItsFormAndItsRouteInFrench() throws IOException {
    String html = html(Languages.builtIn().get("fr"));

    assertThat(html).contains("<html lang=\"fr\" dir=\"ltr\">");
    assertThat(WaybillPages.of(html).get(0))
        .contains("Lettre de voiture", "Expéditeur", "W-0007 Édition 1", "Total de 1 ligne")
        .contains("Par R1 jusqu’à ford (60 km), puis R2 jusqu’à Camp (40 km).")
        .doesNotContain("Sender", "Received", "holds");
  }

  @Test
  void aUsersTextsStayText(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("ar.properties"),
        "language.direction = rtl\nwaybill.sender = <i>100%s $1\n");
    record.setDriver("{waybill.title} {0}");

    assertThat(html(Languages.with(folder).get("ar")))
        .contains(
            "dir=\"rtl\"",
            "<th>&lt;i&gt;100%s $1</th>",
            "<th>Consignee</th>",
            "<bdi>{waybill.title} {0}</bdi>");
  }

  @Test
  void itsStateAndEditionAreOnThePage() throws IOException {
    record.setEdition(2).setWarning("R2 <is> closed.");
    assertThat(page()).contains("Do not travel. R2 &lt;is&gt; closed.", "replaces all earlier");
    assertThat(html()).contains("\"overprint\">Do not travel<");
    record.setState("cancelled");
    assertThat(html()).contains("\"overprint\">Void<").doesNotContain("closed");
    record.clearWarning().setState("under-way").setLeftTime(NOON);
    assertThat(page()).contains("under way. It left 1970-01-01 12:00 UTC");
    record.setState("received");
    assertThat(page()).contains("This load was received.");
  }

  @Test
  void whatTheSituationLacksIsPrintedByItsId() throws IOException {
    record.putCargo("soap", 1.23456).setRoute(0, "gone").setVehicle("mule").setFrom("farm");

    assertThat(page())
        .contains("Sender farm", "Vehicle mule", "Route By gone, then R2 to Camp (40 km).")
        .contains("soap 1.235 units ? ?", "Total of 2 lines ? ?");
  }

  @Test
  void onlyAnAircraftWithNoRoadsFlies() throws IOException {
    record.clearRoute();
    assertThat(page()).contains("No route is recorded");
    record.setVehicle("heli");
    assertThat(page()).contains("100 km one way. Direct flight.");
  }

  @Test
  void draftsFollowWithTheirOwnLoadsAndNoCode() throws IOException {
    TripSchedule plan = Island.results(Island.situation()).schedule(1, "dry");
    List<Movement> rest = List.of(plan.runs().get(0).movement().part(1, 2));

    String html = html(List.of(new IssuedWaybill(island, record.build())), plan, rest);

    assertThat(html).containsOnlyOnce("<svg").doesNotContain(plan.series());
    assertThat(WaybillPages.of(html))
        .satisfiesExactly(
            page -> assertThat(page).contains("W-0007").doesNotContain("Draft"),
            page -> assertThat(page).contains("Draft, not for travel", "Tents 3 pieces"),
            page -> assertThat(page).contains("fairlift issue", "Tents 1 piece "));
  }

  @Test
  void noPagesAndTooManyAreBothExplained() throws IOException {
    var many = Collections.nCopies(20_001, new IssuedWaybill(island, record.build()));

    assertThat(WaybillPages.of(html(List.of(), null, List.of())))
        .singleElement()
        .asString()
        .contains("No waybills");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> html(many, null, List.of()))
        .withMessageContaining("20001 pages");
  }

  @Test
  void anotherLibraryReadsTheNumberFromTheCode() throws IOException, ReaderException {
    for (String number : List.of("W-0007", "L3-9F41C2-0012")) {
      record.setId(number);

      assertThat(new QRCodeReader().decode(drawn(html())).getText()).isEqualTo(number);
    }
  }

  /** Fills the bars of the SVG, each of which is drawn leftwards from its top right corner. */
  private static BinaryBitmap drawn(String html) {
    int scale = 4;
    int side = 40 * scale;
    int[] pixels = new int[side * side];
    Arrays.fill(pixels, 0xFFFFFF);
    Matcher bar = Pattern.compile("M(\\d+) (\\d+)v1h-(\\d+)v-1z").matcher(html);
    while (bar.find()) {
      for (int line = 0; line < scale; line++) {
        int y = Integer.parseInt(bar.group(2)) * scale + line;
        int right = y * side + Integer.parseInt(bar.group(1)) * scale;
        Arrays.fill(pixels, right - Integer.parseInt(bar.group(3)) * scale, right, 0);
      }
    }
    return new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(side, side, pixels)));
  }
}
