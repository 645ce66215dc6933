package org.fairlift.services.access;

import static org.fairlift.services.api.GrpcAnswers.answer;

import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import org.fairlift.v1.AccessServiceGrpc;
import org.fairlift.v1.CreateTokenRequest;
import org.fairlift.v1.CreateTokenResponse;
import org.fairlift.v1.ListTokensRequest;
import org.fairlift.v1.ListTokensResponse;
import org.fairlift.v1.RevokeTokenRequest;
import org.fairlift.v1.RevokeTokenResponse;

/** {@code fairlift.v1.AccessService}. */
@GrpcService
public class AccessGrpc extends AccessServiceGrpc.AccessServiceImplBase {
  private final TokenManager tokens;

  AccessGrpc(TokenManager tokens) {
    this.tokens = tokens;
  }

  @Override
  @Blocking
  public void createToken(CreateTokenRequest request, StreamObserver<CreateTokenResponse> caller) {
    answer(caller, () -> tokens.create(request));
  }

  @Override
  @Blocking
  public void listTokens(ListTokensRequest request, StreamObserver<ListTokensResponse> caller) {
    answer(caller, tokens::list);
  }

  @Override
  @Blocking
  public void revokeToken(RevokeTokenRequest request, StreamObserver<RevokeTokenResponse> caller) {
    answer(caller, () -> tokens.revoke(request.getId()));
  }
}
