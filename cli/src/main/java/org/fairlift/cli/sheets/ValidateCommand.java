package org.fairlift.cli.sheets;

import static org.fairlift.cli.terminal.Figures.count;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.files.InputFile;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.model.doubts.Doubts;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.reports.Report;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairlift validate}. */
@Command(
    name = "validate",
    description = "Lists errors and doubtful figures in a situation or report.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift validate examples/yushu.json")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ValidateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = InputFile.FORMS)
  private Path file;

  @Mixin private SituationOrReport source;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    InputFile input = source.open(file);
    if (source.isReport(input)) {
      Report report = InputFile.tell(source.report(input), out);
      out.print(
          Paragraph.of(
              "No errors in the report %s: %s, observed at %s."
                  .formatted(
                      Problem.show(report.id()),
                      count(report.rows().size() + report.removals().size(), "row"),
                      report.observedTime())));
      if (!source.hasSituation()) {
        out.println("Give --situation to check its ids too.");
      }
    } else {
      Situation situation = input.situation(out).toSituation();
      List<Notice> doubts = Doubts.about(situation);
      doubts.forEach(doubt -> out.print(Paragraph.of("Check: ", doubt.message())));
      out.printf(
          "No errors%s. Centres: %d, commodities: %d, roads: %d, types of vehicle: %d.%n",
          doubts.isEmpty() ? "" : ", and " + count(doubts.size(), "thing") + " to check",
          situation.centres().size(),
          situation.commodities().size(),
          situation.roads().size(),
          situation.vehicles().size());
    }
    out.flush();
    return ExitCode.DONE;
  }
}
