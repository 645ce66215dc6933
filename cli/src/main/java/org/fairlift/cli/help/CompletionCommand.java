package org.fairlift.cli.help;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.files.Outputs;
import org.fairlift.model.tables.Problem;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairlift completion}. */
@Command(
    name = "completion",
    description = {
      "Prints a script that lets Tab complete what you type.",
      "It completes commands, options and file names."
    },
    footer = {
      "%nExample:%n  fairlift completion > ~/.fairlift-completion",
      "%nThen add this line to ~/.bashrc or ~/.zshrc:%n  source ~/.fairlift-completion"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class CompletionCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "bash|zsh", description = "One script serves both.")
  private String shell = "bash";

  @Override
  public Integer call() {
    if (!shell.equals("bash") && !shell.equals("zsh")) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "There is no completion for " + Problem.show(shell) + "; give bash or zsh.");
    }
    PrintWriter out = spec.commandLine().getOut();
    out.print(script(spec.root()));
    Outputs.requireDelivered(out);
    return ExitCode.DONE;
  }

  /**
   * Picocli's script, with two repairs. It takes typed words as patterns, and so an operation named
   * "m" for an option. And it has the shell expand file names, quotes and $(...) included.
   */
  private static String script(CommandSpec root) {
    return AutoComplete.bash(root.name(), root.commandLine())
        .replace("=~ ${previousWord} ]]", "== *\"'${previousWord}'\"* ]]")
        .replace(
            "positionals=$( compgen -f -- \"${curr_word}\" )",
            "COMPREPLY=( $( compgen -f -- \"${curr_word}\" ) ); return");
  }
}
