package org.fairlift.cli.operation;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.client.LiveTimetable;
import org.fairlift.cli.client.ServerOptions;
import org.fairlift.cli.files.InputFile;
import org.fairlift.cli.planning.TimetablePlanning;
import org.fairlift.cli.timetables.TimetableOutput;
import org.fairlift.model.tables.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairlift timetable}. */
@Command(
    name = "timetable",
    description = {
      "Plans tours: which vehicle goes where, in what order, when.",
      "With --front it delivers one level at the least cost. Without, it gets the lowest shortfall that the fleet can in the days.",
      "Given a running operation, it shows the timetable that the server has."
    },
    sortOptions = false,
    footer = "%nExample:%n  fairlift timetable examples/villages.json --day-sheets drivers.html")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class TimetableCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SITUATION|OPERATION",
      description = {InputFile.FORMS, "Or else a running operation."})
  private String name;

  @Mixin private TimetablePlanning planning;
  @Mixin private TimetableOutput output;
  @Mixin private LiveTimetable live;

  @Override
  public Integer call() {
    if (ServerOptions.namesFile(spec, name)) {
      refuseOptionsOf(live, "is for a running operation, and %s names a file.");
      planning.run(Path.of(name), output, spec);
    } else {
      refuseOptionsOf(planning, "is for a situation's file, and there is no file %s.");
      showOperation();
    }
    return ExitCode.DONE;
  }

  /** The reason has a place for the name. */
  private void refuseOptionsOf(Object group, String reason) {
    for (var option : spec.commandLine().getParseResult().matchedOptions()) {
      String given = option.longestName();
      if (CommandSpec.forAnnotatedObject(group).findOption(given) != null) {
        throw new CommandFailure(
            ExitCode.BAD_INPUT, given + " " + reason.formatted(Problem.show(name)));
      }
    }
  }

  private void showOperation() {
    output.requireNoWaybills();
    output.requireUsable();
    LiveTimetable.Fetched fetched = live.fetch(name, output.hasPapers());
    output.requireCentreOf(fetched.situation());
    output.show(fetched.situation(), fetched.timetable(), fetched.ledger(), fetched.headline());
  }
}
