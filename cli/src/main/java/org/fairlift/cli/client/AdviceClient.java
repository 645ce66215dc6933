package org.fairlift.cli.client;

import io.grpc.StatusRuntimeException;
import java.util.function.Function;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.tables.Tables;
import org.fairlift.v1.GetSituationRequest;
import org.fairlift.v1.SweepRequest;
import org.fairlift.v1.SweepResponse;
import org.fairlift.v1.WhatIfRequest;
import org.fairlift.v1.WhatIfResponse;
import org.fairlift.v1.WhyRequest;
import org.fairlift.v1.WhyResponse;
import picocli.CommandLine.Mixin;

/** The options that find a running Fairlift, with the questions that it answers. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class AdviceClient {
  @Mixin private ServerOptions server;

  public WhyResponse why(WhyRequest request) {
    return ask(to -> to.advice().why(request));
  }

  public WhatIfResponse whatIf(WhatIfRequest request) {
    return ask(to -> to.advice().whatIf(request));
  }

  public SweepResponse sweep(SweepRequest request) {
    return ask(to -> to.advice().sweep(request));
  }

  /** At the newest revision. */
  public Tables situation(String operation) {
    var request = GetSituationRequest.newBuilder().setOperation(operation).build();
    return SituationMessages.fromAccepted(
        ask(to -> to.plans().getSituation(request)).getSituation());
  }

  private <T> T ask(Function<Connection, T> call) {
    try (Connection connection = server.connect()) {
      try {
        return call.apply(connection);
      } catch (StatusRuntimeException failure) {
        throw connection.explain(failure);
      }
    }
  }
}
