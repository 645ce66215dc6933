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
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.fairlift.console.OnePage;
import org.fairlift.console.TimetableOverviews;
import org.fairlift.exchange.files.WholeFile;
import org.fairlift.exchange.results.TimetableResults;
import org.fairlift.exchange.results.TimetableSheets;
import org.fairlift.exchange.sheets.WorkbookWriter;
import org.fairlift.exchange.waybills.TimetablePapers;
import org.fairlift.model.situation.Centre;
import org.fairlift.services.access.Caller;
import org.fairlift.services.api.QueryFields;
import org.fairlift.services.api.Refusal;
import org.fairlift.v1.Timetable;

/** The live timetable as files for people. No header holds a user's text. */
@Path("/v1/operations/{operation}")
@Blocking
public class TimetableDownloadsHttp {
  private static final String HTML = "text/html; charset=utf-8";

  private final TimetableQueries queries;

  TimetableDownloadsHttp(TimetableQueries queries) {
    this.queries = queries;
  }

  @GET
  @Path("timetable.html")
  @Compressed
  public Response getTimetablePage(@PathParam("operation") String operation, @Context UriInfo uri) {
    Timetable timetable = find(operation, QueryFields.only(uri, "revision"));
    String page = OnePage.ofTimetable(TimetableOverviews.of(queries.results(operation, timetable)));
    return file(timetable, HTML, "timetable.html", out -> out.write(page.getBytes(UTF_8)));
  }

  @GET
  @Path("timetable.xlsx")
  public Response getTimetableWorkbook(
      @PathParam("operation") String operation, @Context UriInfo uri) {
    Map<String, String> query = QueryFields.only(uri, "revision");
    Timetable timetable = find(operation, query);
    TimetableResults results = queries.results(operation, timetable);
    var sheets = TimetableSheets.of(results, withLedger(operation, results, query));
    return file(
        timetable,
        DownloadsHttp.WORKBOOK,
        "timetable.xlsx",
        out -> WorkbookWriter.write(sheets, out));
  }

  @GET
  @Path("timetable/day-sheets")
  @Compressed
  public Response getDaySheets(@PathParam("operation") String operation, @Context UriInfo uri) {
    Map<String, String> query = QueryFields.only(uri, "revision");
    Timetable timetable = find(operation, query);
    return papers(
        timetable,
        "day-sheets.html",
        TimetablePapers.daySheets(
            withLedger(operation, queries.results(operation, timetable), query)));
  }

  @GET
  @Path("timetable/loading-lists")
  @Compressed
  public Response getLoadingLists(@PathParam("operation") String operation, @Context UriInfo uri) {
    Map<String, String> query = QueryFields.only(uri, "revision", "centre");
    Caller.current().requireCentre(query.getOrDefault("centre", ""));
    Timetable timetable = find(operation, query);
    TimetableResults results = queries.results(operation, timetable);
    return papers(
        timetable,
        "loading-lists.html",
        TimetablePapers.loadingLists(
            withLedger(operation, results, query), centres(results, query), seenByCaller()));
  }

  @GET
  @Path("timetable/arrivals")
  @Compressed
  public Response getArrivals(@PathParam("operation") String operation, @Context UriInfo uri) {
    Map<String, String> query = QueryFields.only(uri, "revision", "centre");
    Caller.current().requireCentre(query.getOrDefault("centre", ""));
    Timetable timetable = find(operation, query);
    TimetableResults results = queries.results(operation, timetable);
    return papers(
        timetable,
        "arrivals.html",
        TimetablePapers.arrivals(withLedger(operation, results, query), centres(results, query)));
  }

  private Timetable find(String operation, Map<String, String> query) {
    String revision = query.get("revision");
    return queries.find(
        operation, revision == null ? null : QueryFields.wholeNumber("revision", revision));
  }

  private TimetableResults withLedger(
      String operation, TimetableResults results, Map<String, String> query) {
    return queries.withLedger(operation, results, !query.containsKey("revision"));
  }

  private static Predicate<Centre> centres(TimetableResults results, Map<String, String> query) {
    String id = query.getOrDefault("centre", "");
    TimetableQueries.requireKnown(
        "centre",
        id,
        results.situation().centres().stream().filter(seenByCaller()).map(Centre::id).toList());
    return centre -> id.isEmpty() || centre.id().equals(id);
  }

  private static Predicate<Centre> seenByCaller() {
    Caller caller = Caller.current();
    return centre -> caller.seesCentre(centre.id());
  }

  private static Response papers(Timetable timetable, String name, TimetablePapers papers) {
    Optional<String> obstacle = papers.obstacle();
    if (obstacle.isPresent()) {
      throw new Refusal(
          Status.Code.FAILED_PRECONDITION, "Cannot print them: " + obstacle.get() + ".");
    }
    return file(timetable, HTML, name, papers::write);
  }

  private static Response file(
      Timetable timetable, String type, String name, WholeFile.Content content) {
    return DownloadsHttp.file(timetable.getRevision(), type, name, content)
        .header("Fairlift-Complete", timetable.getComplete())
        .build();
  }
}
