package org.fairlift.system.operation;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.fairlift.cli.Run;
import org.fairlift.system.support.Chromium;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.Program;
import org.fairlift.system.support.SharedUp;
import org.fairlift.system.support.Valley;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The console in headless Chromium, against {@code fairlift up}. */
class ConsoleIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)></script>";
  private static final String WITH_VAN =
      Valley.JSON.replace(
          "\"vehicles\":",
          "\"fleet\": [{\"id\": \"van-1\", \"vehicle\": \"van\", \"base\": \"depot\"}], \"vehicles\":");

  /** The camp closes early, so it is the first drop of the one tour. */
  private static final String TWO_DROPS =
      """
      {"settings": {"levels": 2},
       "centres": [{"id": "depot"}, {"id": "camp", "opens": "06:00", "closes": "09:00"},
                   {"id": "farm"}],
       "commodities": [{"id": "rice", "weightKg": 10, "volumeM3": 0.01}],
       "stock": [{"centre": "depot", "commodity": "rice", "quantity": 40}],
       "demand": [{"centre": "camp", "commodity": "rice", "quantity": 20},
                  {"centre": "farm", "commodity": "rice", "quantity": 20}],
       "roads": [{"id": "lane", "from": "depot", "to": "camp", "km": 50},
                 {"id": "bridge", "from": "camp", "to": "farm", "km": 100},
                 {"id": "pass", "from": "camp", "to": "farm", "km": 150}],
       "vehicles": [{"id": "van", "mode": "road", "payloadKg": 500, "volumeM3": 9,
                     "speedKmh": 50, "handlingHours": 1}],
       "fleet": [{"id": "van-1", "vehicle": "van", "base": "depot"}]}
      """;

  @TempDir private Path folder;
  private BrowserContext context;
  private Page page;
  private final List<String> complaints = new ArrayList<>();

  @BeforeEach
  void open() {
    context = Chromium.browser().newContext();
    context.setDefaultTimeout((double) Program.PATIENCE.toMillis());
    page = context.newPage();
    page.onPageError(complaints::add);
    page.onDialog(dialog -> complaints.add("A script opened a dialog"));
    page.onConsoleMessage(
        message ->
            complaints.addAll(
                message.text().contains("Content Security Policy")
                    ? List.of(message.text())
                    : List.of()));
    page.onRequest(
        request ->
            complaints.addAll(
                request.url().matches("(http://127\\.0\\.0\\.1:|file:|blob:|data:).*")
                    ? List.of()
                    : List.of(request.url())));
  }

  @AfterEach
  void close() {
    if (context != null) {
      context.close();
    }
    Assertions.assertThat(complaints).isEmpty();
  }

  @Test
  void aCoordinatorLoadsASituationPicksALevelClosesARoadAndDispatches() throws IOException {
    Path tables = folder.resolve("flood");
    Run.fairlift("init", tables);
    page.navigate(SharedUp.console());
    button("New operation").click();
    page.waitForDownload(() -> page.getByText("Download the template").click())
        .saveAs(folder.resolve("flood.xlsx"));
    page.getByLabel("Name of the operation").fill("console");
    page.getByLabel("Workbook, zip").setInputFiles(zipWithMisspeltCentre(tables));
    button("Start it").click();
    assertThat(page.getByRole(AriaRole.ALERT).locator("tbody tr").first().locator("td"))
        .containsText(new String[] {"stock", "A2", "centre", "depto"});
    page.getByLabel("Workbook, zip").setInputFiles(folder.resolve("flood.xlsx"));
    button("Start it").click();
    assertThat(page.locator("#name")).hasText("console");
    assertThat(page.locator("#status")).hasText("Revision 1: up to date");

    page.getByLabel(Pattern.compile("^Level 2:")).press("Enter");
    button("Follow level 2").click();
    assertThat(page.locator("#follow")).containsText("Following level 2");
    assertThat(page.locator("#status")).hasText("Revision 2: up to date");

    page.locator("[data-road=river-road]").click();
    button("What if? See the effect first").click();
    assertThat(page.locator("dialog .note")).containsText(Pattern.compile("[Ll]evel \\d"));
    button("Report it").click();
    assertThat(page.locator("#status")).hasText("Revision 3: up to date");
    assertThat(page.locator("#changes")).containsText("road river-road closed");

    page.locator("[data-centre=river]").click();
    assertThat(page.locator("dialog")).containsText("Riverside lacks");
    button("Close").click();

    button("Dispatch").first().click();
    page.getByLabel("Your own reference").fill("WB-1");
    button("It has left").click();
    button("Waybills").click();
    button("Receive").click();
    button("Confirm the receipt").click();
    assertThat(page.locator("#waybills")).containsText(Pattern.compile("WB-1.*received"));

    button("Download").click();
    Assertions.assertThat(
            page.waitForDownload(() -> page.getByText("Draft waybills of level").click()).path())
        .content()
        .contains("<title>Waybills");
  }

  @Test
  void aDayOfWaybillsOnAPhoneEndsInABalanceThatCloses() throws IOException {
    Path valley =
        Files.writeString(
            folder.resolve("valley.json"),
            Valley.JSON
                .replace("\"levels\": 2", "\"levels\": 2, \"fairness\": \"even\"")
                .replace("\"weightKg\"", "\"unit\": \"sacks\", \"weightKg\""));
    SharedUp.fairlift("submit", "by-console", valley);
    page.setViewportSize(360, 740);
    page.navigate(SharedUp.console().replace("/#", "/?operation=by-console&page=waybills#"));
    assertThat(page.locator("#status")).hasText("Revision 1: up to date");

    button("Issue waybills").click();
    button("Issue them").click();
    assertThat(page.locator("dialog")).containsText("W-0001 to W-0002");
    Page paper = page.waitForPopup(() -> button("Print them").click());
    assertThat(paper.locator("body > section")).containsText(new String[] {"W-0001", "W-0002"});
    assertThat(paper.locator("body > section").last()).hasCSS("break-before", "page");
    paper.close();

    button("Plan").click();
    button("Roads").click();
    button("bridge").click();
    button("Report it").click();
    button("Waybills").click();
    press(load("W-0002"), "Void");
    button("Void it").click();
    press(load("W-0001"), "Reissue");
    button("Reissue it").click();
    assertThat(page.locator("dialog")).containsText("Route: pass.");
    button("Close").click();

    press(load("W-0001"), "It has left");
    page.getByLabel("rice, in sacks").fill("29.6");
    page.getByLabel("Driver").fill(MARKUP);
    button("Confirm the departure").click();
    press(load("W-0001"), "Receive");
    page.getByLabel("rice, in sacks").fill("1");
    page.getByLabel("Is more to come?").selectOption("more");
    button("Confirm the receipt").click();
    assertThat(load("W-0001")).containsText(Pattern.compile("Arrived at camp: rice 1 sack(?!s)"));
    press(load("W-0001"), "More");
    assertThat(page.locator("dialog")).containsText(MARKUP);
    button("Correct the receipt").click();
    page.getByLabel("rice, in sacks").fill("1.2");
    button("Send the correction").click();
    assertThat(load("W-0001")).containsText("rice 1.2 sacks");

    context.setOffline(true);
    press(load("W-0001"), "Receive");
    assertThat(page.getByLabel("rice, in sacks")).hasValue("28.4");
    page.getByLabel("rice, in sacks").fill("30.4");
    button("Confirm the receipt").click();
    assertThat(load("W-0001")).containsText("To be sent");
    context.setOffline(false);
    assertThat(page.locator("#answers .warn")).containsText("Accepted: Receipt of W-0001");
    button("Dismiss").click();
    button("Acknowledge").click();
    assertThat(page.locator("#alerts")).isEmpty();

    button("Upload").click();
    page.getByLabel("Workbook, zip").setInputFiles(valley);
    page.getByLabel("Send it as").selectOption("afresh");
    button("Upload it").click();
    assertThat(page.locator("dialog")).containsText("This cannot be undone");
    button("Back").click();
    page.getByLabel("Send it as").selectOption("update");
    button("Upload it").click();
    button("Dismiss").click();

    button("Stock").click();
    page.locator("#stock select").selectOption("camp");
    button("Count or adjust").click();
    page.locator("dialog").getByLabel(Pattern.compile("^What")).selectOption("distributed");
    page.getByLabel("Quantity").fill("10");
    button("Send the report").click();
    assertThat(page.locator(".stock-card h2")).hasText("rice: 21.6 sacks in store");
    assertThat(page.locator("table[aria-label=Balance] tbody .figure"))
        .hasText(new String[] {"100", "22 over-received", "92", "0", "10", "0", "0", "✓ 102"});
    Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
  }

  @Test
  void aReportMadeWithoutAConnectionIsSentOnceWhenItIsBack() throws IOException {
    String widerThanAPhone = MARKUP + "W".repeat(40);
    Path valley =
        Files.writeString(
            folder.resolve("valley.json"), Valley.JSON.replace("camp", widerThanAPhone));
    // A second operation brings the list of operations into the header.
    SharedUp.fairlift("submit", "the-tent-next-door-which-has-a-very-long-name", valley);
    SharedUp.fairlift("submit", "tent", valley);
    page.setViewportSize(360, 740);
    page.navigate(SharedUp.console().replace("/#", "/?operation=tent#"));
    assertThat(page.locator("#status")).hasText("Revision 1: up to date");
    assertThat(page.locator("#table")).containsText(MARKUP);
    assertThat(page.locator("#legend")).containsText("A diagram");
    Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);

    context.setOffline(true);
    assertThat(page.locator("#status")).containsText("No connection");
    button("Report").click();
    page.locator("dialog").getByLabel(Pattern.compile("^Centre")).selectOption("depot");
    page.locator("dialog").getByLabel("Commodity").selectOption("rice");
    page.getByLabel("Quantity").fill("50");
    button("Send the report").click();
    assertThat(page.locator("dialog")).isHidden();
    assertThat(page.locator("#alerts")).containsText("1 report kept on this device");

    context.setOffline(false);
    assertThat(page.locator("#status")).hasText("Revision 2: up to date");
    assertThat(page.locator("#alerts")).isEmpty();
    Assertions.assertThat(SharedUp.fairlift("history", "tent").out())
        .containsOnlyOnce("stock of rice at depot: 50");
  }

  @Test
  void signingOutLeavesNothingInTheBrowser() throws IOException {
    SharedUp.fairlift(
        "submit", "left", Files.writeString(folder.resolve("valley.json"), Valley.JSON));
    page.navigate(SharedUp.console().replace("/#", "/?operation=left#"));
    assertThat(page.locator("#table")).containsText("camp");
    Assertions.assertThat(page.evaluate("JSON.stringify(localStorage)").toString())
        .contains("camp");

    button("Sign out").click();

    assertThat(page.locator("#welcome")).containsText("Sign in");
    Assertions.assertThat(page.evaluate("localStorage.length + sessionStorage.length"))
        .isEqualTo(0);
    page.getByLabel("Token")
        .fill(
            SharedUp.fairlift("token", "create", "guest", "--role", "read", "--operation", "left")
                .out());
    button("Sign in").click();
    assertThat(page.locator("#table")).containsText("camp");
    button("Issue").click();
    button("Issue them").click();
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("Your token does not allow this");
  }

  @Test
  void aCoordinatorIssuesATourCorrectsAFigureAndHandsOutALink() throws IOException {
    Path valley = Files.writeString(folder.resolve("valley.json"), WITH_VAN);
    SharedUp.fairlift("submit", "by-chart", valley);
    page.navigate(SharedUp.console().replace("/#", "/?operation=by-chart&page=timetable#"));
    assertThat(page.locator("#tours-state")).containsText(": up to date");

    button("van-1").click();
    button("Issue its next tour").click();
    button("Issue the waybills").click();
    assertThat(page.locator("dialog")).containsText("1 waybill issued");
    button("Close").click();
    assertThat(page.locator("#tours-chart .fixed")).hasAttribute("data-state", "issued");
    button("Out of service").click();
    button("Report it").click();
    assertThat(button("Back in service")).isVisible();

    button("Plan").click();
    page.locator("#map [data-centre=camp]").click();
    page.getByTitle("Correct the priority of rice").click();
    page.locator("dialog").getByLabel("Priority").fill("3");
    button("Send the correction").click();
    assertThat(page.locator("#changes")).containsText("priorities camp rice");

    button("Field links").click();
    page.locator("dialog").getByLabel(Pattern.compile("^Centre")).selectOption("camp");
    page.getByLabel("For whom").fill("storekeeper");
    button("Make the link").click();
    assertThat(page.getByLabel("Link", new Page.GetByLabelOptions().setExact(true)))
        .hasValue(Pattern.compile("/field/#operation=by-chart&centre=camp&token=."));
    assertThat(page.getByAltText("The link as a QR code")).isVisible();
    button("Back").click();
    button("Revoke").click();
    button("Revoke it").click();
    assertThat(page.locator("dialog tbody")).containsText("revoked");
  }

  @Test
  void aTourUnderWayStaysOnTheMapThroughAClosureAndABreakdown() throws Exception {
    SharedUp.fairlift("submit", "on-tour", Files.writeString(folder.resolve("s.json"), TWO_DROPS));
    page.navigate(SharedUp.console().replace("/#", "/?operation=on-tour&page=timetable#"));
    assertThat(page.locator("#tours-state")).containsText(": up to date");
    SharedUp.fairlift("issue", "on-tour");
    button("Issued").click();
    button("It has left").click();
    button("Confirm the departure").click();
    assertThat(button("Receive W-0001")).isVisible();
    assertThat(page.locator("#tours-map .fixed-tour")).hasCount(2);

    SharedUp.fairlift(
        "report", "on-tour", Files.writeString(folder.resolve("r.json"), Valley.BRIDGE_CLOSED));
    assertThat(page.locator("#tours-legend")).containsText("tour blocked");
    button("Reissue").click();
    button("Reissue it").click();
    assertThat(page.locator("dialog")).containsText("W-0002 is now edition 2");
    button("Close").click();

    button("van-1").click();
    button("Out of service").click();
    button("Report it").click();
    button("Back in service").click();
    assertThat(page.locator("dialog")).containsText("It goes on with W-0001, W-0002");
    button("Report it").click();
    assertThat(button("Out of service")).isVisible();
    try (Client client = Client.of(SharedUp.folder())) {
      String situation = client.get("/v1/operations/on-tour/situation").body();
      Assertions.assertThat(new ObjectMapper().readTree(situation).at("/fleet/0/at").asText())
          .isEqualTo("farm");
    }
  }

  @Test
  void theOnePageOpensWithNoServer() throws IOException {
    Path html = folder.resolve("front.html");
    Path valley =
        Files.writeString(folder.resolve("valley.json"), Valley.JSON.replace("camp", MARKUP));
    Assertions.assertThat(Run.fairlift("plan", valley, "--fairness", "even", "--html", html).err())
        .isEmpty();
    page.navigate(html.toUri().toString());
    assertThat(page.locator("#table tbody")).containsText(MARKUP + "rice 100");
    assertThat(page.locator("#map .cargo")).hasCount(1);
    assertThat(page.locator("#map .arrow").first()).isVisible();
    page.getByLabel("Find a centre").fill("DÉP");
    assertThat(page.locator("#map .found button")).hasText(new String[] {"depot"});
    page.getByLabel(Pattern.compile("^Level 2:")).click();
    assertThat(page.locator("#table tbody")).containsText("rice 50");
  }

  @Test
  void aTimetablesPageShowsTheTourOfAChosenBar() throws IOException {
    Path html = folder.resolve("timetable.html");
    Path valley =
        Files.writeString(folder.resolve("valley.json"), WITH_VAN.replace("camp", MARKUP));
    Assertions.assertThat(Run.fairlift("timetable", valley, "--html", html).err()).isEmpty();
    page.navigate(html.toUri().toString());
    assertThat(page.locator("#table tbody tr")).hasCount(2);
    assertThat(page.locator("#map .tour")).hasCount(2);

    page.locator("#chart [data-kind=unloading]").last().click();

    assertThat(page.locator("#table tbody tr")).hasCount(1);
    assertThat(page.locator("#table tbody")).containsText("van-1, tour 2");
    assertThat(page.locator("#map .stop")).hasCount(2);
    assertThat(page.locator("#chart .pointed"))
        .containsText("to 11:00. Unloading at " + MARKUP + ": rice 50.");
  }

  private Path zipWithMisspeltCentre(Path tables) throws IOException {
    Path zip = folder.resolve("wrong.zip");
    Run.fairlift("convert", tables, zip);
    try (FileSystem inside = FileSystems.newFileSystem(zip)) {
      Files.writeString(inside.getPath("stock.csv"), "centre,commodity,quantity\ndepto,rice,5\n");
    }
    return zip;
  }

  private Locator load(String number) {
    return page.locator("#waybills tr", new Page.LocatorOptions().setHasText(number));
  }

  private static void press(Locator within, String name) {
    within.getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(name)).click();
  }

  private Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }
}
