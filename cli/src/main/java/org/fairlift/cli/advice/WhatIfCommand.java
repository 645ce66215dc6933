package org.fairlift.cli.advice;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.client.AdviceClient;
import org.fairlift.cli.client.DiffPrinter;
import org.fairlift.cli.files.Destinations;
import org.fairlift.cli.files.InputFile;
import org.fairlift.cli.files.ReadingFlags;
import org.fairlift.cli.files.ReportFlags;
import org.fairlift.cli.fronts.FrontPrinter;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.model.advice.Supposition;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.Table;
import org.fairlift.v1.WhatIfRequest;
import org.fairlift.v1.WhatIfResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairlift what-if}. */
@Command(
    name = "what-if",
    description = {
      "Shows how a report would change the plans, without applying it.",
      "It plans the report, and compares with the live front."
    },
    sortOptions = false,
    footer = "%nExample:%n  fairlift what-if yushu examples/yushu-road-closed.json")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class WhatIfCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "OPERATION", description = "As it was given to submit.")
  private String operation;

  @Parameters(index = "1", paramLabel = "REPORT", description = InputFile.FORMS)
  private Path file;

  @Mixin private AnswerOutput output;
  @Mixin private AdviceClient server;
  @Mixin private ReadingFlags reading;
  @Mixin private ReportFlags flags;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    output.claim(new Destinations(file));
    InputFile input = new InputFile(file, reading, null, flags);
    Report report =
        Supposition.complete(
            InputFile.tell(
                input.report(() -> server.situation(operation).rows(Table.COMMODITIES)),
                spec.commandLine().getErr()));
    var message = input.explained(() -> ReportMessages.toMessage(report));
    WhatIfResponse answer =
        server.whatIf(
            WhatIfRequest.newBuilder().setOperation(operation).setReport(message).build());
    output.show(answer, print(answer), spec.commandLine().getOut());
    return answer.getFront().getPlansCount() > 0 ? ExitCode.DONE : ExitCode.NO_PLAN;
  }

  private static String print(WhatIfResponse answer) {
    String notices = FrontPrinter.notices(FrontMessages.fromMessage(answer.getFront()).notices());
    return Paragraph.of(answer.getMessage() + " Nothing was applied.")
        + "\n"
        + DiffPrinter.print(answer.getDiff())
        + (notices.isEmpty() ? "" : "\n" + notices);
  }
}
