package org.fairlift.cli.client;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fairlift.cli.files.InputFile;
import org.fairlift.cli.files.SituationSource;
import org.fairlift.cli.planning.SettingsOptions;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.tables.Tables;
import org.fairlift.v1.PutSituationRequest;
import org.fairlift.v1.PutSituationResponse;
import org.fairlift.v1.UpdateSituationRequest;
import org.fairlift.v1.UpdateSituationResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairlift submit}. */
@Command(
    name = "submit",
    description = "Starts or updates an operation from a whole situation.",
    sortOptions = false,
    footer =
        "%nExamples:%n  fairlift submit yushu examples/yushu.json --wait%n  fairlift submit yushu examples/yushu.json --update")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class SubmitCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "OPERATION", description = "A name of your choice.")
  private String operation;

  @Parameters(index = "1", paramLabel = "SITUATION", description = InputFile.FORMS)
  private Path file;

  @Option(
      names = "--update",
      description =
          "Apply only what was edited since it was last sent. Waybills, loads, reports and the followed level are kept; without it they end.")
  private boolean update;

  @Mixin private SubmissionOptions submission;
  @Mixin private SettingsOptions options;

  @Mixin private SituationSource source;

  @Override
  public Integer call() {
    Tables tables = source.read(file);
    var situation = SituationMessages.toMessage(options.applyTo(tables));
    return submission.send(
        operation,
        file,
        to -> {
          if (update) {
            var request =
                UpdateSituationRequest.newBuilder().setOperation(operation).setSituation(situation);
            UpdateSituationResponse answer = to.ingestion().updateSituation(request.build());
            return new SubmissionAnswer(answer.getRevision(), answer.getNoticesList());
          }
          var request =
              PutSituationRequest.newBuilder().setOperation(operation).setSituation(situation);
          PutSituationResponse answer = to.ingestion().putSituation(request.build());
          return new SubmissionAnswer(answer.getRevision(), answer.getNoticesList());
        });
  }
}
