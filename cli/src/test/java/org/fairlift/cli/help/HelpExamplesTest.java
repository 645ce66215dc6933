package org.fairlift.cli.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.cli.Run.fairlift;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairlift.cli.Fairlift;
import org.fairlift.cli.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Every command's footer has an example: a line that begins with the command's own name. */
class HelpExamplesTest {
  private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");

  static Stream<CommandLine> withSubcommands(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(HelpExamplesTest::withSubcommands));
  }

  static Stream<String> commands() {
    return withSubcommands(Fairlift.commandLine()).map(HelpExamplesTest::name).distinct();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void showsAnExampleOfItself(String command) {
    Run help = fairlift((Object[]) arguments(command + " --help"));

    assertThat(help.exitCode()).isZero();
    assertThat(examples(command)).anyMatch(example -> (example + " ").startsWith(command + " "));
    assertThat(help.out().lines().map(String::strip))
        .as("an example that is wrapped cannot be copied")
        .containsAll(examples(command));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void itsExamplesParseAndNameFilesThatShip(String command) {
    for (String example : examples(command)) {
      String[] arguments = arguments(example);

      assertThat(Fairlift.commandLine().parseArgs(arguments).asCommandLineList())
          .as(example)
          .allSatisfy(parsed -> assertThat(parsed.getUnmatchedArguments()).isEmpty());
      assertThat(Stream.of(arguments).filter(word -> word.startsWith("examples/")))
          .allSatisfy(file -> assertThat(Path.of("..", file)).exists());
    }
  }

  private static String name(CommandLine command) {
    return command.getCommandSpec().qualifiedName();
  }

  private static List<String> examples(String command) {
    return withSubcommands(Fairlift.commandLine())
        .filter(each -> name(each).equals(command))
        .flatMap(each -> Stream.of(each.getCommandSpec().usageMessage().footer()))
        .flatMap(footer -> footer.formatted().lines())
        .map(String::strip)
        .filter(line -> line.startsWith("fairlift "))
        .toList();
  }

  /** What a shell would pass on: the words up to a pipe, a redirection or a comment. */
  private static String[] arguments(String line) {
    return WORD.matcher(line)
        .results()
        .map(match -> match.group())
        .skip(1)
        .takeWhile(word -> !word.matches("[|<>#].*"))
        .map(word -> word.replaceAll("^['\"]|['\"]$", ""))
        .toArray(String[]::new);
  }
}
