package org.fairlift.services.access;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.fairlift.services.api.JsonAnswers;
import org.fairlift.services.api.JsonRequests;
import org.fairlift.v1.CreateTokenRequest;

/** The HTTP twins of {@link AccessGrpc}. */
@Path("/v1/admin/tokens")
@Produces(MediaType.APPLICATION_JSON)
public class AccessHttp {
  private final TokenManager tokens;

  AccessHttp(TokenManager tokens) {
    this.tokens = tokens;
  }

  @POST
  public String createToken(byte[] body) {
    return JsonAnswers.of(
        tokens.create(JsonRequests.fill(CreateTokenRequest.newBuilder(), body).build()));
  }

  @GET
  public String listTokens() {
    return JsonAnswers.of(tokens.list());
  }

  @DELETE
  @Path("{id}")
  public String revokeToken(@PathParam("id") String id) {
    return JsonAnswers.of(tokens.revoke(id));
  }
}
