package org.fairlift.services.plan.retention;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.fairlift.services.api.JsonAnswers;
import org.fairlift.services.api.JsonRequests;
import org.fairlift.v1.PruneFrontsRequest;

/** The HTTP twin of {@link RetentionGrpc}. */
@Path("/v1/admin/prune")
@Produces(MediaType.APPLICATION_JSON)
public class RetentionHttp {
  private final FrontPruner pruner;

  RetentionHttp(FrontPruner pruner) {
    this.pruner = pruner;
  }

  @POST
  public String pruneFronts(byte[] body) {
    return JsonAnswers.of(
        pruner.prune(JsonRequests.fill(PruneFrontsRequest.newBuilder(), body).build()));
  }
}
