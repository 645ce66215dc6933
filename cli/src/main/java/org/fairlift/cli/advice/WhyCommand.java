package org.fairlift.cli.advice;

import java.util.concurrent.Callable;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.files.Destinations;
import org.fairlift.exchange.messages.AdviceMessages;
import org.fairlift.model.advice.Diagnosis;
import org.fairlift.model.advice.Explanation;
import org.fairlift.model.advice.Focus;
import org.fairlift.model.advice.Remedies;
import org.fairlift.model.advice.Trials;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Tables;
import org.fairlift.v1.WhyRequest;
import org.fairlift.v1.WhyResponse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code fairlift why}. */
@Command(
    name = "why",
    description = "Says why centres are left short, and what would help most.",
    sortOptions = false,
    footer =
        "%nExamples:%n  fairlift why examples/shortage.json --remedies%n  fairlift why yushu --level 3 --centre anchong")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class WhyCommand implements Callable<Integer> {
  @Option(
      names = "--level",
      paramLabel = "N",
      description = "Default: the followed level, else the fairest.")
  private @Nullable Integer level;

  @Option(names = "--centre", paramLabel = "ID", description = "Only this centre.")
  private String centre = "";

  @Option(names = "--commodity", paramLabel = "ID", description = "Only this commodity.")
  private String commodity = "";

  @Option(
      names = "--remedies",
      description = "Also solve with one more vehicle, a road reopened, or more stock.")
  private boolean remedies;

  @Mixin private AnswerOutput output;
  @Mixin private SituationOrOperation input;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    output.claim(new Destinations(input.inputs()));
    WhyResponse answer =
        input.isFile() ? SituationOrOperation.locally(this::ofFile) : ofOperation();
    output.show(answer, WhyPrinter.print(answer, remedies), spec.commandLine().getOut());
    return ExitCode.DONE;
  }

  private WhyResponse ofFile(Trials trials) {
    Tables tables = input.tables();
    Situation situation = tables.toSituation();
    Focus focus = new Focus(centre, commodity).requireIn(situation);
    Diagnosis diagnosis = new Diagnosis(situation, trials.plan(tables));
    Explanation explanation =
        diagnosis.explain(level == null ? diagnosis.nearestLevel(1) : level, focus);
    return AdviceMessages.toMessage(
        explanation, remedies ? Remedies.find(tables, diagnosis, focus, trials) : null);
  }

  private WhyResponse ofOperation() {
    var request =
        WhyRequest.newBuilder()
            .setOperation(input.operation())
            .setCentre(centre)
            .setCommodity(commodity)
            .setRemedies(remedies);
    if (level != null) {
      request.setLevel(level);
    }
    return input.server().why(request.build());
  }
}
