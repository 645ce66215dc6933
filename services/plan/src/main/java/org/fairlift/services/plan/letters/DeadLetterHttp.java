package org.fairlift.services.plan.letters;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.fairlift.services.api.JsonAnswers;
import org.fairlift.services.api.QueryFields;
import org.fairlift.v1.ListDeadLettersRequest;
import org.fairlift.v1.ResendDeadLetterRequest;

/** The HTTP twins of {@link DeadLetterGrpc}. */
@Path("/v1/admin/dead-letters")
@Produces(MediaType.APPLICATION_JSON)
public class DeadLetterHttp {
  private final DeadLetterManager deadLetters;

  DeadLetterHttp(DeadLetterManager deadLetters) {
    this.deadLetters = deadLetters;
  }

  @GET
  public String listDeadLetters(@Context UriInfo uri) {
    return JsonAnswers.of(
        deadLetters.list(QueryFields.fill(ListDeadLettersRequest.newBuilder(), uri).build()));
  }

  @POST
  @Path("{id}/resend")
  public String resendDeadLetter(@PathParam("id") String id) {
    return JsonAnswers.of(
        deadLetters.resend(ResendDeadLetterRequest.newBuilder().setId(id).build()));
  }
}
