package org.fairlift.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.fairlift.cli.terminal.StandardStreams;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code fairlift} command. Only {@code up} starts Quarkus, so the others start at once. The
 * subcommands are listed in {@code commands.AllCommands}.
 */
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
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT)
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
    ServiceLoader.load(CommandProvider.class, Fairlift.class.getClassLoader())
        .forEach(provider -> provider.addTo(commands));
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
