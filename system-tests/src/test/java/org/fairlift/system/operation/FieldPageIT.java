package org.fairlift.system.operation;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Sizes;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.fairlift.system.support.Chromium;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.Program;
import org.fairlift.system.support.SharedUp;
import org.fairlift.system.support.Valley;
import org.junit.jupiter.api.Test;

/** The field page on a phone's screen, against {@code fairlift up}. */
class FieldPageIT {
  private static final String OPERATION = "/v1/operations/field";
  private static final String CAMP = "مخيم <img src=x onerror=alert(1)>";
  private static final int KIB = 1024;

  /** Chromium has a detector only on some systems, and this machine may have no camera. */
  private static final String CAMERA_THAT_SEES_A_WAYBILL =
      """
      window.BarcodeDetector = class { detect = async () => [{rawValue: "W-0001"}]; };
      navigator.mediaDevices.getUserMedia = async () => {
        const canvas = document.createElement("canvas");
        setInterval(() => canvas.getContext("2d").fillRect(0, 0, 1, 1), 50);
        return canvas.captureStream();
      };
      """;

  private final List<String> errors = new ArrayList<>();
  private Client client;
  private Page page;

  @Test
  void storekeepersReportWithNoSignalAndEachReportCountsOnce() throws Exception {
    var phoneSize = new Browser.NewContextOptions().setViewportSize(360, 740).setLocale("en-GB");
    try (BrowserContext phone = Chromium.browser().newContext(phoneSize);
        Client admin = Client.of(SharedUp.folder())) {
      client = admin;
      phone.setDefaultTimeout((double) Program.PATIENCE.toMillis());
      phone.addInitScript(CAMERA_THAT_SEES_A_WAYBILL);
      call(
          "PUT",
          OPERATION,
          Valley.JSON.replace(
              "{\"id\": \"camp\"}", "{\"id\": \"camp\", \"name\": \"" + CAMP + "\"}"));
      client.checkedFront("field", 1);
      client.checkedFront(
          "field", call("POST", OPERATION + "/waybills", "{}").get("revision").asLong());
      Assertions.assertThat(client.get(OPERATION + "/waybills?lang=es").body())
          .contains("Carta de porte");

      theDepotSendsAWaybillOverFewBytes(phone);
      JsonNode token = token("camp");
      theCampReportsOfflineAndRestarts(phone, token);
      theReportsGoOnceThoughAnAnswerIsLost(phone);
      theRestOfALoadHasNoTime();

      call("DELETE", "/v1/admin/tokens/" + token.at("/token/id").asText(), "");
      page.reload();
      assertThat(page.locator("#home")).containsText("This link no longer works");
      page.getByLabel("Language").selectOption("fr");
      assertThat(page.locator("#stock h2")).hasText("En stock");
      Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
      Assertions.assertThat(errors).isEmpty();
    }
  }

  private void theDepotSendsAWaybillOverFewBytes(BrowserContext phone) throws Exception {
    List<Request> firstLoad = new ArrayList<>();
    openTab(phone);
    page.onRequest(firstLoad::add);
    page.navigate(link("depot") + "&token=" + token("depot").get("secret").asText());
    assertThat(page.locator("#to-load")).containsText("For " + CAMP + "W-0001");
    Assertions.assertThat(page.url()).isEqualTo(link("depot"));
    Assertions.assertThat(List.copyOf(firstLoad).stream().mapToInt(FieldPageIT::bytes).sum())
        .isBetween(10 * KIB, 150 * KIB);

    Response refresh =
        page.waitForResponse(
            "**/centres/depot", () -> page.evaluate("dispatchEvent(new Event('online'))"));
    Assertions.assertThat(refresh.status()).isEqualTo(304);
    Assertions.assertThat(bytes(refresh.request())).isBetween(1, KIB);

    press("It has left");
    page.locator("#screen .card", new Page.LocatorOptions().setHasText("W-0001")).click();
    press("Yes, it has left");
    assertThat(page.locator("#reports .gone")).containsText("Left: W-0001");
    assertThat(page.locator("#to-load")).not().containsText("W-0001");
    page.evaluate("navigator.serviceWorker.ready.then(() => true)");
  }

  private void theCampReportsOfflineAndRestarts(BrowserContext phone, JsonNode token)
      throws Exception {
    openTab(phone);
    page.navigate(link("camp") + "&token=" + token.get("secret").asText());
    assertThat(page.locator("#coming")).containsText(Pattern.compile("W-0001.*On its way"));
    phone.setOffline(true);
    assertThat(page.locator("#status")).containsText("No connection");

    press("It has come");
    press("Scan the QR code");
    page.getByLabel("Came").fill("47");
    page.getByLabel("Of that, damaged").fill("2");
    press("Yes, it has come");
    press("It has come");
    page.getByLabel("number").fill("99");
    press("Find it");
    press("Yes, it has come");
    press("Count the stock");
    page.getByLabel("rice").fill("1,500");
    press("Send the count");
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("two ways");
    page.getByLabel("rice").fill("44,5");
    press("Send the count");
    press("A road is closed");
    page.locator("#screen .card", new Page.LocatorOptions().setHasText("pass")).click();
    press("Yes, it is closed");
    press("A road is closed");
    assertThat(page.locator("#screen .card:disabled")).containsText("pass");

    openTab(phone);
    page.navigate(link("camp"));
    assertThat(page.locator("#reports .warn")).hasCount(4);
    assertThat(page.locator("#coming")).containsText("W-0002");
    assertThat(page.locator("#coming")).not().containsText("W-0001");
  }

  private void theReportsGoOnceThoughAnAnswerIsLost(BrowserContext phone) throws Exception {
    Instant back = Instant.now();
    AtomicBoolean answerLost = new AtomicBoolean();
    phone.route(
        "**/reports",
        route -> {
          route.fetch();
          route.abort();
          answerLost.set(true);
        },
        new BrowserContext.RouteOptions().setTimes(1));
    phone.setOffline(false);
    page.waitForCondition(answerLost::get);
    page.evaluate("dispatchEvent(new Event('online'))");

    assertThat(page.locator("#reports .gone:visible")).hasCount(3);
    assertThat(page.locator("#reports .stop")).containsText(Pattern.compile("Refused.*W-0099"));
    assertThat(page.locator("#stock")).containsText("rice44.5");
    JsonNode reports = call("GET", OPERATION + "/history?afterRevision=3", "").get("reports");
    Assertions.assertThat(reports.valueStream().map(entry -> entry.get("report")))
        .allMatch(report -> Instant.parse(report.get("observedTime").asText()).isBefore(back))
        .extracting(
            report ->
                List.of(report.has("receipts"), report.has("stock"), report.has("roadConditions"))
                    .indexOf(true))
        .containsExactly(2, 1, 0);
    JsonNode rice = call("GET", OPERATION + "/balance", "").at("/commodities/0");
    Assertions.assertThat(List.of("lostOnTheWay", "lost", "corrected"))
        .map(term -> rice.get(term).asDouble())
        .containsExactly(3.0, 5.0, 0.5);
  }

  private void theRestOfALoadHasNoTime() throws Exception {
    call("POST", OPERATION + "/dispatches", "{\"id\": \"W-0002\"}");
    press("It has come");
    page.locator("#screen .card", new Page.LocatorOptions().setHasText("W-0002")).click();
    page.getByLabel("Came").fill("30");
    page.getByLabel("will come later").check();
    press("Yes, it has come");
    assertThat(page.locator("#stock")).containsText("rice74.5");
    assertThat(page.locator("#coming"))
        .containsText(Pattern.compile("W-0002No time yet.*The rest is to come.*rice20"));
  }

  private void openTab(BrowserContext phone) {
    if (page != null) {
      page.close();
    }
    page = phone.newPage();
    page.onPageError(errors::add);
    page.onDialog(dialog -> errors.add("A script opened a dialog"));
  }

  private static int bytes(Request request) {
    Sizes sizes = request.sizes();
    return sizes.requestHeadersSize + sizes.responseHeadersSize + sizes.responseBodySize;
  }

  private static String link(String centre) throws Exception {
    return SharedUp.console().replaceFirst("#.*", "field/#operation=field&centre=" + centre);
  }

  private JsonNode token(String centre) throws Exception {
    return call(
        "POST",
        "/v1/admin/tokens",
        "{\"name\": \"%1$s\", \"role\": \"report\", \"operation\": \"field\", \"centres\": [\"%1$s\"]}"
            .formatted(centre));
  }

  private JsonNode call(String method, String path, String json) throws Exception {
    HttpResponse<String> answer = client.send(method, path, json);
    Assertions.assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
    return new ObjectMapper().readTree(answer.body());
  }

  private void press(String name) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true))
        .click();
  }
}
