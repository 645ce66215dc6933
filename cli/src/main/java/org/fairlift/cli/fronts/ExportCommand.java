package org.fairlift.cli.fronts;

import static org.fairlift.cli.terminal.Figures.count;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.files.Inputs;
import org.fairlift.cli.files.SituationSource;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.plan.Front;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairlift export}. */
@Command(
    name = "export",
    description = {
      "Writes waybills, a workbook or a map from a saved front.",
      "It does not plan again. With no file to write, it prints the front."
    },
    sortOptions = false,
    footer = "%nExample:%n  fairlift export situation.json front.json --level 3 --waybills 3.html")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ExportCommand implements Callable<Integer> {
  private static final int FAULTS_SHOWN = 5;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "SITUATION", description = "What the front was made for.")
  private Path situationFile;

  @Parameters(
      index = "1",
      paramLabel = "FRONT",
      description = "The file that --json wrote, or - for standard input.")
  private Path frontFile;

  @Mixin private FrontOutput output;

  @Mixin private SituationSource source;

  @Override
  public Integer call() {
    output.requireUsable(situationFile, frontFile);
    Tables tables = source.read(situationFile);
    org.fairlift.v1.Front front = Inputs.frontMessage(frontFile);
    Front saved = FrontMessages.fromMessage(front);
    Situation situation = SituationSource.asPlannedFor(saved, tables);
    output.requireScenarioOf(situation);
    requireSound(situation, saved);
    PrintWriter out = spec.commandLine().getOut();
    if (output.writesFiles()) {
      output.write(situation, front, Inputs.writtenTime(frontFile), out);
    } else {
      output.show(situation, front, out);
    }
    return ExitCode.DONE;
  }

  private void requireSound(Situation situation, Front front) {
    List<String> faults = PlanChecker.faultsOf(situation, front);
    if (!faults.isEmpty() && PlanChecker.faultsApartFromWayBack(situation, front).isEmpty()) {
      PrintWriter err = spec.commandLine().getErr();
      err.println(
          "Warning: this front does not allow for the way back on one-way roads, so plan again before anything leaves. "
              + PlainText.line(faults.get(0)));
      err.flush();
    } else if (!faults.isEmpty()) {
      throw new CommandFailure(
          ExitCode.NO_PLAN,
          "Nothing was written, as the front has %s:\n%s%s"
              .formatted(
                  count(faults.size(), "fault"),
                  faults.stream()
                      .limit(FAULTS_SHOWN)
                      .map(fault -> "  " + PlainText.line(fault) + "\n")
                      .collect(Collectors.joining()),
                  "If the situation has changed, plan again. 'fairlift check' lists every fault."));
    }
  }
}
