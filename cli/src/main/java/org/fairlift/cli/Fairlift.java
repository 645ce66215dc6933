package org.fairlift.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.fairlift.cli.advice.SweepCommand;
import org.fairlift.cli.advice.WhatIfCommand;
import org.fairlift.cli.advice.WhyCommand;
import org.fairlift.cli.backup.BackupCommand;
import org.fairlift.cli.backup.RestoreCommand;
import org.fairlift.cli.client.ReplayCommand;
import org.fairlift.cli.client.ReportCommand;
import org.fairlift.cli.client.SubmitCommand;
import org.fairlift.cli.client.WatchCommand;
import org.fairlift.cli.fronts.ExportCommand;
import org.fairlift.cli.help.CompletionCommand;
import org.fairlift.cli.help.Version;
import org.fairlift.cli.operation.AcknowledgeCommand;
import org.fairlift.cli.operation.AdjustCommand;
import org.fairlift.cli.operation.BalanceCommand;
import org.fairlift.cli.operation.CancelCommand;
import org.fairlift.cli.operation.DeadLettersCommand;
import org.fairlift.cli.operation.DiffCommand;
import org.fairlift.cli.operation.DispatchCommand;
import org.fairlift.cli.operation.DispatchesCommand;
import org.fairlift.cli.operation.FollowCommand;
import org.fairlift.cli.operation.HistoryCommand;
import org.fairlift.cli.operation.IssueCommand;
import org.fairlift.cli.operation.OrdersCommand;
import org.fairlift.cli.operation.PruneCommand;
import org.fairlift.cli.operation.ReceiveCommand;
import org.fairlift.cli.operation.ReissueCommand;
import org.fairlift.cli.operation.SituationCommand;
import org.fairlift.cli.operation.StatusCommand;
import org.fairlift.cli.operation.WaybillsCommand;
import org.fairlift.cli.planning.CheckCommand;
import org.fairlift.cli.planning.PlanCommand;
import org.fairlift.cli.sheets.ConvertCommand;
import org.fairlift.cli.sheets.InitCommand;
import org.fairlift.cli.sheets.ValidateCommand;
import org.fairlift.cli.terminal.StandardStreams;
import org.fairlift.cli.tokens.TokenCommand;
import org.fairlift.cli.up.UpCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code fairlift} command. Only {@code up} starts Quarkus, so the others start at once. */
@QuarkusMain
@Command(
    name = "fairlift",
    description = {
      "Plans the fair rebalancing of relief goods, and the trips that carry them.",
      "",
      "A situation is your centres, stock, demand, roads and fleet. Its front is a set of plans, called levels, from the fairest to the cheapest. An operation is a situation on a server, which reports keep up to date.",
      ""
    },
    footer = "%nExamples:%n  fairlift plan examples/yushu.json%n  fairlift up --demo",
    versionProvider = Version.class,
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      InitCommand.class,
      ValidateCommand.class,
      ConvertCommand.class,
      UpCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      PruneCommand.class,
      PlanCommand.class,
      CheckCommand.class,
      ExportCommand.class,
      SubmitCommand.class,
      ReportCommand.class,
      WatchCommand.class,
      WhyCommand.class,
      WhatIfCommand.class,
      SweepCommand.class,
      FollowCommand.class,
      OrdersCommand.class,
      IssueCommand.class,
      WaybillsCommand.class,
      ReissueCommand.class,
      DispatchCommand.class,
      CancelCommand.class,
      ReceiveCommand.class,
      AdjustCommand.class,
      DispatchesCommand.class,
      BalanceCommand.class,
      StatusCommand.class,
      AcknowledgeCommand.class,
      DiffCommand.class,
      HistoryCommand.class,
      SituationCommand.class,
      ReplayCommand.class,
      TokenCommand.class,
      DeadLettersCommand.class,
      CompletionCommand.class,
      HelpCommand.class
    })
public final class Fairlift {
  private Fairlift() {}

  public static void main(String[] args) {
    // Until Quarkus starts, its log manager holds on to the records of every level.
    Logger.getLogger("").setLevel(Level.WARNING);
    System.exit(commandLine().execute(args));
  }

  /** The commands, ready to run. Their output can be redirected before they do. */
  public static CommandLine commandLine() {
    CommandLine commands = new CommandLine(new Fairlift());
    CommandLine help = Objects.requireNonNull(commands.getSubcommands().get("help"));
    help.getCommandSpec().usageMessage().footer("%nExample:%n  fairlift help plan");
    help.getCommandSpec().usageMessage().header("Shows a command's options, with an example.");
    CommandGroups.install(commands.getCommandSpec().usageMessage());
    return commands
        .setOut(StandardStreams.out())
        .setErr(StandardStreams.err())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(Fairlift::explainUsage)
        .setExecutionExceptionHandler(Fairlift::explainFailure);
  }

  private static int explainUsage(ParameterException mistake, String[] args) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    if (args.length == 0) {
      command.usage(err);
    } else {
      err.println(mistake.getMessage());
      UnmatchedArgumentException.printSuggestions(mistake, err);
      err.printf("See '%s --help'.%n", command.getCommandSpec().qualifiedName());
    }
    err.flush();
    return ExitCode.BAD_INPUT;
  }

  private static int explainFailure(Exception failure, CommandLine command, ParseResult parsed) {
    PrintWriter err = command.getErr();
    if (failure instanceof CommandFailure expected) {
      err.println(expected.getMessage());
      err.flush();
      return expected.exitCode();
    }
    err.println("This is a fault in Fairlift, not in your input:");
    failure.printStackTrace(err);
    err.flush();
    return ExitCode.OUR_FAULT;
  }
}
