package org.fairlift.services.ingestion;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.fairlift.exchange.forms.Reading;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.access.Caller;
import org.fairlift.services.api.JsonAnswers;
import org.fairlift.services.api.QueryFields;
import org.fairlift.services.api.Uploads;

/** The HTTP twins of {@link IngestionGrpc}. */
@Path("/v1/operations/{operation}")
@Produces(MediaType.APPLICATION_JSON)
public class IngestionHttp {
  private final Intake intake;

  IngestionHttp(Intake intake) {
    this.intake = intake;
  }

  @PUT
  public String putSituation(
      @PathParam("operation") String operation, @Context UriInfo uri, byte[] body) {
    boolean asUpdate = QueryFields.flag(uri, "update");
    Reading<Tables> reading =
        Uploads.inTurn(body, () -> Uploads.withMaps(body, uri, "update").situation());
    return JsonAnswers.sparse(
        intake
            .put(operation, reading.value(), asUpdate, Caller.current().sender())
            .after(reading.notices())
            .ofSituation());
  }

  @POST
  @Path("reports")
  public String submitReport(
      @PathParam("operation") String operation, @Context UriInfo uri, byte[] body) {
    Reading<Report> reading =
        Uploads.inTurn(
            body, () -> Uploads.read(body, uri).report(() -> intake.commodities(operation)));
    return JsonAnswers.sparse(
        intake
            .submit(operation, reading.value(), Caller.current())
            .after(reading.notices())
            .ofReport());
  }
}
