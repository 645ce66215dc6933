package org.fairlift.services.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.Status;
import io.quarkus.vertx.http.Compressed;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.fairlift.console.OnePage;
import org.fairlift.console.Overviews;
import org.fairlift.exchange.files.WholeFile;
import org.fairlift.exchange.maps.MovementMap;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.exchange.results.FrontSheets;
import org.fairlift.exchange.results.Results;
import org.fairlift.exchange.results.TripSchedule;
import org.fairlift.exchange.sheets.CsvWriter;
import org.fairlift.exchange.sheets.WorkbookWriter;
import org.fairlift.exchange.waybills.Waybills;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.situation.Scenario;
import org.fairlift.services.api.QueryFields;
import org.fairlift.services.api.Refusal;
import org.fairlift.v1.Front;
import org.fairlift.v1.GetFrontRequest;
import org.fairlift.v1.GetSituationRequest;

/** A front as files for people. No header holds a user's text. */
@Path("/v1/operations/{operation}")
@Blocking
public class DownloadsHttp {
  private static final String WORKBOOK =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private final PlanDesk desk;

  DownloadsHttp(PlanDesk desk) {
    this.desk = desk;
  }

  @GET
  @Path("front.xlsx")
  public Response getWorkbook(@PathParam("operation") String operation, @Context UriInfo uri) {
    Front front = front(operation, QueryFields.only(uri, "revision"));
    var sheets = FrontSheets.of(results(operation, front));
    return file(front, WORKBOOK, "front.xlsx", out -> WorkbookWriter.write(sheets, out));
  }

  @GET
  @Path("front.zip")
  public Response getCsv(@PathParam("operation") String operation, @Context UriInfo uri) {
    Front front = front(operation, QueryFields.only(uri, "revision"));
    var sheets = FrontSheets.of(results(operation, front));
    return file(front, "application/zip", "front.zip", out -> CsvWriter.writeZip(sheets, out));
  }

  @GET
  @Path("front.geojson")
  @Compressed
  public Response getMap(@PathParam("operation") String operation, @Context UriInfo uri) {
    Map<String, String> query = QueryFields.only(uri, "revision", "level", "scenario");
    Front front = front(operation, query);
    TripSchedule schedule = schedule(operation, results(operation, front), query);
    String name = "level-" + schedule.plan().level() + ".geojson";
    return file(front, "application/geo+json", name, out -> MovementMap.write(schedule, out));
  }

  @GET
  @Path("front.html")
  @Compressed
  public Response getPage(@PathParam("operation") String operation, @Context UriInfo uri) {
    Map<String, String> query = QueryFields.only(uri, "revision", "level", "scenario");
    Front front = front(operation, query);
    TripSchedule first = schedule(operation, results(operation, front), query);
    String page =
        OnePage.of(
            Overviews.of(first.situation(), front, level -> true),
            first.plan().level(),
            first.scenario().id());
    return file(
        front, "text/html; charset=utf-8", "front.html", out -> out.write(page.getBytes(UTF_8)));
  }

  @GET
  @Path("waybills")
  @Compressed
  public Response getWaybills(@PathParam("operation") String operation, @Context UriInfo uri) {
    Map<String, String> query = QueryFields.only(uri, "revision", "level", "scenario");
    Front front = front(operation, query);
    TripSchedule schedule = schedule(operation, results(operation, front), query);
    Waybills.obstacle(schedule)
        .ifPresent(
            obstacle -> {
              throw Refusal.badInput("The waybills cannot be made: " + obstacle + ".");
            });
    front.getPlansList().stream()
        .filter(plan -> plan.getLevel() == schedule.plan().level())
        .flatMap(plan -> plan.getMovementsList().stream())
        .filter(
            movement ->
                movement.hasWarning() && movement.getScenario().equals(schedule.scenario().id()))
        .findFirst()
        .ifPresent(
            blocked -> {
              throw new Refusal(
                  Status.Code.FAILED_PRECONDITION,
                  "These waybills are out of date; wait for the new front. From '%s' to '%s': %s"
                      .formatted(blocked.getFrom(), blocked.getTo(), blocked.getWarning()));
            });
    String name = "waybills-level-" + schedule.plan().level() + ".html";
    return file(front, "text/html; charset=utf-8", name, out -> Waybills.write(schedule, out));
  }

  private Front front(String operation, Map<String, String> query) {
    var request = GetFrontRequest.newBuilder().setOperation(operation);
    String revision = query.get("revision");
    if (revision != null) {
      request.setRevision(QueryFields.wholeNumber("revision", revision));
    }
    Front front = desk.getFront(request.build()).getFront();
    if (front.getPlansCount() == 0) {
      throw Refusal.notFound("The front has no plan. Its notices say why.");
    }
    return front;
  }

  /** With the situation that the front was planned for, which may no longer be the newest. */
  private Results results(String operation, Front front) {
    var request =
        GetSituationRequest.newBuilder().setOperation(operation).setRevision(front.getRevision());
    var situation = desk.getSituation(request.build()).getSituation();
    return Results.of(SituationMessages.fromMessage(situation).toSituation(), front);
  }

  /** An empty field, as a form sends it, asks for the default. */
  private TripSchedule schedule(String operation, Results results, Map<String, String> query) {
    String scenario = query.getOrDefault("scenario", "");
    if (!scenario.isEmpty() && results.situation().roadScenarioIndex(scenario) < 0) {
      throw Refusal.notFound(
          "There is no road scenario '%s'. There are %s."
              .formatted(
                  scenario,
                  results.situation().roadScenarios().stream().map(Scenario::id).toList()));
    }
    return results.schedule(
        level(operation, results, query.getOrDefault("level", "")),
        scenario.isEmpty() ? null : scenario);
  }

  private int level(String operation, Results results, String text) {
    List<Integer> levels = results.front().plans().stream().map(Plan::level).toList();
    long wanted =
        text.isEmpty()
            ? desk.followedLevel(operation, levels)
            : QueryFields.wholeNumber("level", text);
    return levels.stream()
        .filter(level -> level.longValue() == wanted)
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.notFound(
                    "The front has no level %d. Its levels are %s.".formatted(wanted, levels)));
  }

  /** Made whole before it is sent, so that a failure is an error and not half a file. */
  private static Response file(Front front, String type, String name, WholeFile.Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      content.writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String disposition = name.startsWith("waybills") ? "inline" : "attachment";
    return Response.ok(bytes.toByteArray(), type)
        .header(
            "Content-Disposition",
            "%s; filename=\"revision-%s-%s\"".formatted(disposition, front.getRevision(), name))
        .header("Content-Security-Policy", Waybills.CONTENT_POLICY + "; frame-ancestors 'none'")
        .header("X-Content-Type-Options", "nosniff")
        .header("Cache-Control", "no-store")
        .header("Fairlift-Revision", front.getRevision())
        .header("Fairlift-Complete", front.getComplete())
        .build();
  }
}
