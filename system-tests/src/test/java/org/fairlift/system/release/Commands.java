package org.fairlift.system.release;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.Fairlift;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes the commands, their arguments and the exit codes. */
final class Commands {
  private static final Set<Class<?>> WHOLE =
      Set.of(int.class, Integer.class, long.class, Long.class);
  private static final Set<Class<?>> FRACTIONAL = Set.of(double.class, Double.class);

  private Commands() {}

  static Interfaces describe() throws IllegalAccessException {
    Interfaces all = new Interfaces();
    describe("fairlift", Fairlift.commandLine().getCommandSpec(), all);
    for (Field code : ExitCode.class.getFields()) {
      all.add("exit code " + code.getName(), List.of(String.valueOf(code.getInt(null))));
    }
    return all;
  }

  private static void describe(String name, CommandSpec command, Interfaces all) {
    all.add(name, requirements(command));
    for (OptionSpec option : command.options()) {
      for (String spelling : option.names()) {
        all.add(name + " " + spelling, values(option));
        // An option that took more values would swallow the parameter after it.
        all.add(name + " " + spelling, List.of("most-values:" + most(option)));
        if (option.arity().min() > 0) {
          all.add(name + " " + spelling, List.of("needs:value"));
        }
      }
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      all.add(name + " " + place(parameter), values(parameter));
    }
    command
        .subcommands()
        .forEach((word, below) -> describe(name + " " + word, below.getCommandSpec(), all));
  }

  private static List<String> requirements(CommandSpec command) {
    List<String> words = new ArrayList<>();
    for (ArgSpec argument : command.args()) {
      if (argument.required() && argument.group() == null) {
        words.add(
            "needs:"
                + (argument instanceof OptionSpec option
                    ? option.longestName()
                    : place((PositionalParamSpec) argument)));
      }
    }
    command.argGroups().stream()
        .filter(group -> group.multiplicity().min() > 0)
        .forEach(group -> words.add("needs:" + group.synopsis().replace(" ", "")));
    return words;
  }

  private static List<String> values(ArgSpec argument) {
    List<String> words = new ArrayList<>();
    if (argument.isMultiValue()) {
      words.add("repeats");
    }
    if (!argument.splitRegex().isEmpty()) {
      words.add("split:" + argument.splitRegex());
    }
    if (argument.arity().min() > 1) {
      words.add("needs:" + argument.arity().min() + "-values");
    }
    for (Class<?> type : argument.auxiliaryTypes()) {
      if (WHOLE.contains(type)) {
        words.addAll(List.of("needs:number", "needs:whole"));
      } else if (FRACTIONAL.contains(type)) {
        words.add("needs:number");
      }
    }
    return words;
  }

  private static String most(OptionSpec option) {
    return option.arity().isVariable() ? "any" : String.valueOf(option.arity().max());
  }

  private static String place(PositionalParamSpec parameter) {
    return "#" + (parameter.index().min() + 1);
  }
}
