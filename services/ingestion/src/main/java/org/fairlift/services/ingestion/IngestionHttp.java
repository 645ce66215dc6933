package org.fairlift.services.ingestion;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairlift.exchange.forms.Bundle;
import org.fairlift.exchange.forms.Reading;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.api.JsonAnswers;
import org.fairlift.services.api.Refusal;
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
  public String putSituation(
      @PathParam("operation") String operation, @Context UriInfo uri, byte[] body) {
    Reading<Tables> reading = upload(body, uri).situation();
    return JsonAnswers.sparse(
        PutSituationResponse.newBuilder()
            .setRevision(intake.put(operation, reading.value()))
            .addAllNotices(notices(reading))
            .build());
  }

  @POST
  @Path("reports")
  public String submitReport(
      @PathParam("operation") String operation, @Context UriInfo uri, byte[] body) {
    Reading<Report> reading = upload(body, uri).report(() -> intake.commodities(operation));
    return JsonAnswers.sparse(
        SubmitReportResponse.newBuilder()
            .setRevision(intake.submit(operation, reading.value()))
            .addAllNotices(notices(reading))
            .build());
  }

  private static Bundle upload(byte[] body, UriInfo uri) {
    if (body.length > 1 && body[0] == '-' && body[1] == '-') {
      throw Refusal.badInput(
          "Send the file as the whole body, not as a form: curl --data-binary @FILE.");
    }
    Map<String, String> options = new HashMap<>();
    uri.getQueryParameters()
        .forEach(
            (name, values) -> {
              if (values.size() != 1) {
                throw Refusal.badInput("Give %s once.".formatted(name));
              }
              options.put(name, values.get(0));
            });
    return Bundle.ofFile("", body, ReadingOptions.of(options));
  }

  private static List<org.fairlift.v1.Notice> notices(Reading<?> reading) {
    return reading.notices().stream().map(FrontMessages::toMessage).toList();
  }
}
