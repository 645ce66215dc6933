package org.fairlift.services.plan;

import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import org.fairlift.services.api.EventStream;
import org.fairlift.services.api.JsonAnswers;
import org.fairlift.services.api.QueryFields;
import org.fairlift.v1.GetTimetableOverviewRequest;
import org.fairlift.v1.GetTimetableOverviewResponse;
import org.fairlift.v1.GetTimetableRequest;
import org.fairlift.v1.TimetableSummary;
import org.fairlift.v1.WatchTimetableRequest;
import org.jspecify.annotations.Nullable;

/**
 * The HTTP twins of {@link TimetableGrpc}. A timetable comes bare, so that the saved body is a file
 * that {@code fairlift check} reads.
 */
@Path("/v1/operations/{operation}")
@Produces(MediaType.APPLICATION_JSON)
public class TimetableHttp {
  private final TimetableQueries queries;

  TimetableHttp(TimetableQueries queries) {
    this.queries = queries;
  }

  @GET
  @Path("timetable")
  public String getTimetable(@PathParam("operation") String operation, @Context UriInfo uri) {
    var request = QueryFields.fill(GetTimetableRequest.newBuilder().setOperation(operation), uri);
    return JsonAnswers.of(queries.get(request.build()).getTimetable());
  }

  @GET
  @Path("timetable/overview")
  public Response getTimetableOverview(
      @PathParam("operation") String operation, @Context UriInfo uri) {
    var request =
        QueryFields.fill(GetTimetableOverviewRequest.newBuilder().setOperation(operation), uri);
    GetTimetableOverviewResponse found = queries.overview(request.build());
    return Response.ok(JsonAnswers.of(found.getOverview()))
        .header("Fairlift-Revision", found.getRevision())
        .header("Fairlift-Complete", found.getComplete())
        .build();
  }

  @GET
  @Path("timetable/events")
  @Produces(MediaType.SERVER_SENT_EVENTS)
  public Multi<OutboundSseEvent> watchTimetable(
      @PathParam("operation") String operation,
      @HeaderParam("Last-Event-ID") @Nullable String lastEventId,
      @Context UriInfo uri,
      @Context Sse sse) {
    var request = QueryFields.fill(WatchTimetableRequest.newBuilder().setOperation(operation), uri);
    EventStream.resumesAfter(lastEventId).ifPresent(request::setAfterSequence);
    return EventStream.of(queries.watch(request.build()), TimetableSummary::getSequence, sse);
  }
}
