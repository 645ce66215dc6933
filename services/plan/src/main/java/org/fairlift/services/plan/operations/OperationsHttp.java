package org.fairlift.services.plan.operations;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.fairlift.services.api.JsonAnswers;

/** The HTTP twin of {@code ListOperations}. */
@Path("/v1/operations")
@Produces(MediaType.APPLICATION_JSON)
public class OperationsHttp {
  private final HistoryQueries history;

  OperationsHttp(HistoryQueries history) {
    this.history = history;
  }

  @GET
  public String listOperations() {
    return JsonAnswers.of(history.operations());
  }
}
