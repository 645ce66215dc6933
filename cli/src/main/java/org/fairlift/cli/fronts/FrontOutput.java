package org.fairlift.cli.fronts;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.files.Inputs;
import org.fairlift.cli.files.Outputs;
import org.fairlift.exchange.json.FrontJson;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.Front;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a command shows a front. */
public final class FrontOutput {
  @Option(
      names = "--level",
      paramLabel = "N",
      description = "List all the loads of this level. Default: the heaviest of the fairest.")
  private @Nullable Integer level;

  @Option(
      names = "--scenario",
      paramLabel = "ID",
      description = "List the loads of this road scenario. Default: the likeliest.")
  private @Nullable String scenario;

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write the whole front as JSON. With -, standard output holds nothing else.")
  private @Nullable Path json;

  /** Whether standard output is kept for JSON. */
  public boolean isJsonOnly() {
    return json != null && Inputs.isStandardStream(json);
  }

  /** Whether any of these options was given. */
  public boolean isAskedFor() {
    return json != null || level != null || scenario != null;
  }

  /** Refuses, before any long work, what could not be shown after it. */
  public void requireUsable(Path... inputs) {
    if (level != null && level < 1) {
      throw new CommandFailure(ExitCode.BAD_INPUT, "--level: " + level + " must be at least 1");
    }
    if (json != null && !isJsonOnly()) {
      Outputs.requireWritable(json, inputs);
    }
  }

  /** Refuses a road scenario that the situation does not plan for. */
  public void requireScenarioOf(Situation situation) {
    if (scenario != null && situation.roadScenarioIndex(scenario) < 0) {
      List<String> known = situation.roadScenarios().stream().map(Scenario::id).toList();
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          PlainText.line(
              "--scenario: %s must be one of %s"
                  .formatted(Problem.show(scenario), String.join(", ", known))));
    }
  }

  /** Prints the front for a person, and writes it as JSON, as far as each was asked for. */
  public void show(Situation situation, Front front, PrintWriter out) {
    if (!isJsonOnly()) {
      out.print(
          new FrontPrinter(situation, FrontMessages.fromMessage(front)).whole(level, scenario));
      if (!isAskedFor() && front.getPlansCount() > 1) {
        out.print(
            "\nFor other loads add --level N or --scenario ID; for all of it, --json FILE.\n");
      }
      out.flush();
    }
    writeJson(front, out);
    Outputs.requireDelivered(out);
  }

  private void writeJson(Front front, PrintWriter out) {
    if (isJsonOnly()) {
      Outputs.printJson(FrontJson.write(front), out);
    } else if (json != null) {
      Outputs.write(json, FrontJson.write(front));
    }
  }
}
