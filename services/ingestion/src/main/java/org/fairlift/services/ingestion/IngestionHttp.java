package org.fairlift.services.ingestion;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.fairlift.exchange.json.ReportJson;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.services.api.JsonAnswers;
import org.fairlift.v1.PutSituationResponse;
import org.fairlift.v1.SubmitReportResponse;

/** The HTTP twins of {@link IngestionGrpc}. */
@Path("/v1/operations/{operation}")
@Produces(MediaType.APPLICATION_JSON)
public class IngestionHttp {
  private final Intake intake;

  IngestionHttp(Intake intake) {
    this.intake = intake;
  }

  @PUT
  public String putSituation(@PathParam("operation") String operation, byte[] json) {
    long revision = intake.put(operation, SituationJson.read(json));
    return JsonAnswers.of(PutSituationResponse.newBuilder().setRevision(revision).build());
  }

  @POST
  @Path("reports")
  public String submitReport(@PathParam("operation") String operation, byte[] json) {
    long revision = intake.submit(operation, ReportJson.read(json));
    return JsonAnswers.of(SubmitReportResponse.newBuilder().setRevision(revision).build());
  }
}
