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
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.GetFrontRequest;
import org.fairlift.v1.GetOverviewRequest;
import org.fairlift.v1.GetSituationRequest;
import org.fairlift.v1.GetSituationResponse;
import org.fairlift.v1.ListMovementsRequest;
import org.fairlift.v1.WatchFrontRequest;
import org.jspecify.annotations.Nullable;

/**
 * The HTTP twins of {@link PlanGrpc}. A situation and a front come bare, so that the saved body is
 * a file that the commands read.
 */
@Path("/v1/operations/{operation}")
@Produces(MediaType.APPLICATION_JSON)
public class PlanHttp {
  private final PlanQueries queries;

  PlanHttp(PlanQueries queries) {
    this.queries = queries;
  }

  @GET
  @Path("situation")
  public Response getSituation(@PathParam("operation") String operation, @Context UriInfo uri) {
    var request = QueryFields.fill(GetSituationRequest.newBuilder().setOperation(operation), uri);
    GetSituationResponse found = queries.getSituation(request.build());
    return Response.ok(JsonAnswers.of(found.getSituation()))
        .header("Fairlift-Revision", found.getRevision())
        .build();
  }

  @GET
  @Path("front")
  public String getFront(@PathParam("operation") String operation, @Context UriInfo uri) {
    var request = QueryFields.fill(GetFrontRequest.newBuilder().setOperation(operation), uri);
    return JsonAnswers.of(queries.getFront(request.build()).getFront());
  }

  @GET
  @Path("overview")
  public String getOverview(@PathParam("operation") String operation, @Context UriInfo uri) {
    var request = QueryFields.fill(GetOverviewRequest.newBuilder().setOperation(operation), uri);
    return JsonAnswers.of(queries.getOverview(request.build()).getOverview());
  }

  @GET
  @Path("movements")
  public String listMovements(@PathParam("operation") String operation, @Context UriInfo uri) {
    var request = QueryFields.fill(ListMovementsRequest.newBuilder().setOperation(operation), uri);
    return JsonAnswers.of(queries.listMovements(request.build()));
  }

  @GET
  @Path("events")
  @Produces(MediaType.SERVER_SENT_EVENTS)
  public Multi<OutboundSseEvent> watchFront(
      @PathParam("operation") String operation,
      @HeaderParam("Last-Event-ID") @Nullable String lastEventId,
      @Context UriInfo uri,
      @Context Sse sse) {
    var request = QueryFields.fill(WatchFrontRequest.newBuilder().setOperation(operation), uri);
    EventStream.resumesAfter(lastEventId).ifPresent(request::setAfterSequence);
    return EventStream.of(queries.watchFront(request.build()), FrontSummary::getSequence, sse);
  }
}
