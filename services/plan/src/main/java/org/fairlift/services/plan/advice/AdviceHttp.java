package org.fairlift.services.plan.advice;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.fairlift.exchange.forms.Reading;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.model.reports.Report;
import org.fairlift.services.api.JsonAnswers;
import org.fairlift.services.api.JsonRequests;
import org.fairlift.services.api.QueryFields;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.api.Uploads;
import org.fairlift.v1.SweepRequest;
import org.fairlift.v1.WhyRequest;

/** The HTTP twins of {@link AdviceGrpc}. */
@Path("/v1/operations/{operation}")
@Produces(MediaType.APPLICATION_JSON)
public class AdviceHttp {
  private final AdviceQueries queries;

  AdviceHttp(AdviceQueries queries) {
    this.queries = queries;
  }

  @GET
  @Path("why")
  public String why(@PathParam("operation") String operation, @Context UriInfo uri) {
    return JsonAnswers.of(
        queries.why(
            QueryFields.fill(WhyRequest.newBuilder().setOperation(operation), uri).build()));
  }

  @POST
  @Path("what-if")
  public String whatIf(
      @PathParam("operation") String operation, @Context UriInfo uri, byte[] body) {
    Reading<Report> reading =
        Uploads.inTurn(
            body, () -> Uploads.read(body, uri).report(() -> queries.commodities(operation)));
    return JsonAnswers.of(
        queries.whatIf(operation, reading.value()).toBuilder()
            .addAllNotices(reading.notices().stream().map(FrontMessages::toMessage).toList())
            .build());
  }

  /** The body is the request in JSON, and may be empty. */
  @POST
  @Path("sweep")
  public String sweep(@PathParam("operation") String operation, @Context UriInfo uri, byte[] body) {
    if (!uri.getQueryParameters().isEmpty()) {
      throw Refusal.badInput(
          "This call takes its fields in the body, such as {\"study\": \"fleet\"}.");
    }
    SweepRequest.Builder request = JsonRequests.fill(SweepRequest.newBuilder(), body);
    return JsonAnswers.of(queries.sweep(request.setOperation(operation).build()));
  }
}
