package org.fairlift.cli.operation;

import java.util.List;
import java.util.Optional;
import org.fairlift.cli.client.Connection;
import org.fairlift.cli.client.SubmissionAnswer;
import org.fairlift.v1.FollowRequest;
import org.fairlift.v1.FollowResponse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fairlift follow}. */
@Command(
    name = "follow",
    description = "Chooses the level to act on, or the true road scenario.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift follow yushu --level 3 --scenario aftershock")
public final class FollowCommand extends OperationCommand {
  @Option(names = "--level", paramLabel = "N", description = "1 is the fairest.")
  private @Nullable Integer level;

  @Option(
      names = "--scenario",
      paramLabel = "ID",
      description = "Plan for these roads only. \"\" plans for all again.")
  private @Nullable String scenario;

  @Mixin private ObservationOptions observation = new ObservationOptions();

  @Override
  Answer ask(Connection connection) {
    FollowRequest.Builder request =
        FollowRequest.newBuilder()
            .setOperation(operation)
            .setObservedTime(observation.time())
            .setSource(observation.source);
    Optional.ofNullable(level).ifPresent(request::setLevel);
    Optional.ofNullable(scenario).ifPresent(request::setScenario);
    FollowResponse answer = connection.operations().follow(request.build());
    return new Answer(
        answer,
        new SubmissionAnswer(answer.getRevision(), List.of())
            .describe("The choice holds until you change it."));
  }
}
