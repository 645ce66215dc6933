package org.fairlift.cli.advice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.files.Destinations;
import org.fairlift.cli.files.Outputs;
import org.fairlift.exchange.messages.AdviceMessages;
import org.fairlift.exchange.sheets.CsvWriter;
import org.fairlift.exchange.sweeps.SweepPlot;
import org.fairlift.exchange.sweeps.SweepSheet;
import org.fairlift.model.advice.Sweeps;
import org.fairlift.v1.SweepRequest;
import org.fairlift.v1.SweepResponse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code fairlift sweep}. */
@Command(
    name = "sweep",
    description = "Shows how plans vary with priority, stock, roads and fleet.",
    sortOptions = false,
    footer =
        "%nExamples:%n  fairlift sweep examples/shortage.json --plot sweep.svg%n  fairlift sweep examples/yushu.json --study fleet --values 0.5,1,2")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class SweepCommand implements Callable<Integer> {
  @Option(
      names = "--study",
      paramLabel = "NAME",
      description = "priority, stock, availability, disruption or fleet. Default: all.")
  private String study = "";

  @Option(
      names = "--centre",
      paramLabel = "ID",
      description = "Whose priority or stock is varied, and whose need met is shown.")
  private String centre = "";

  @Option(names = "--commodity", paramLabel = "ID", description = "Likewise.")
  private String commodity = "";

  @Option(
      names = "--road",
      paramLabel = "ID",
      description = "The road whose availability is varied. Default: all.")
  private String road = "";

  @Option(
      names = "--vehicle",
      paramLabel = "ID",
      description = "The type whose trips and hours are varied. Default: all.")
  private String vehicle = "";

  @Option(
      names = "--values",
      split = ",",
      paramLabel = "VALUE",
      description = "In place of the study's own.")
  private List<Double> values = new ArrayList<>();

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Write the charts.")
  private @Nullable Path plot;

  @Option(names = "--csv", paramLabel = "FILE.csv", description = "Write the figures.")
  private @Nullable Path csv;

  @Mixin private AnswerOutput output;
  @Mixin private SituationOrOperation input;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    Destinations destinations = new Destinations(input.inputs());
    output.claim(destinations);
    Optional.ofNullable(plot).ifPresent(file -> destinations.claimFile("--plot", file));
    Optional.ofNullable(csv).ifPresent(file -> destinations.claimFile("--csv", file));
    SweepRequest request = request();
    SweepResponse answer =
        input.isFile()
            ? SituationOrOperation.locally(
                trials ->
                    AdviceMessages.toMessage(
                        Sweeps.run(input.tables(), AdviceMessages.fromMessage(request), trials)))
            : input.server("--levels").sweep(request);
    output.show(answer, SweepPrinter.print(answer), spec.commandLine().getOut());
    if (plot != null) {
      Outputs.write(plot, SweepPlot.svg(answer));
    }
    if (csv != null) {
      Outputs.write(csv, out -> CsvWriter.write(SweepSheet.of(answer), out));
    }
    return ExitCode.DONE;
  }

  private SweepRequest request() {
    var given = spec.commandLine().getParseResult();
    if (given.hasMatchedOption("--epsilon")) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "--epsilon: each point of a sweep has a ladder of its own; give --levels");
    }
    return SweepRequest.newBuilder()
        .setOperation(input.operation())
        .setStudy(study)
        .setCentre(centre)
        .setCommodity(commodity)
        .setRoad(road)
        .setVehicle(vehicle)
        .addAllValues(values)
        .setLevels(given.matchedOptionValue("--levels", 0))
        .build();
  }
}
