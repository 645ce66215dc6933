package org.fairlift.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.fairlift.cli.Fairlift;
import org.fairlift.cli.docs.Page.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A command has a heading with its name in backticks. Its options are those in the table below that
 * heading, and those of the shared sections that it links to.
 */
class CommandsPageTest {
  private static final Page PAGE = Page.read(Repository.ROOT.resolve("docs/reference/commands.md"));
  private static final CommandLine FAIRLIFT = Fairlift.commandLine();

  static Stream<String> commands() {
    return below(FAIRLIFT).map(CommandsPageTest::name);
  }

  @Test
  void hasAHeadingForEachCommandAndForNoOther() {
    assertThat(PAGE.sections().values().stream().flatMap(Section::codeInHeading))
        .containsExactlyInAnyOrderElementsOf(commands().toList());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void listsExactlyTheOptionsOf(String name) {
    List<String> options =
        below(FAIRLIFT)
            .filter(command -> name(command).equals(name))
            .flatMap(command -> command.getCommandSpec().options().stream())
            .filter(option -> !option.usageHelp() && !option.versionHelp())
            .map(OptionSpec::longestName)
            .toList();

    assertThat(listedOptions(PAGE.section(name.replace(' ', '-'))))
        .containsExactlyInAnyOrderElementsOf(options);
  }

  private static Stream<String> listedOptions(Section command) {
    Stream<Section> shared =
        command
            .links()
            .filter(link -> link.matches("#[a-z]+-options?"))
            .map(link -> PAGE.section(link.substring(1)));
    return Stream.concat(Stream.of(command), shared)
        .flatMap(Section::codeInFirstColumn)
        .map(withValue -> withValue.replaceFirst(" .*", ""));
  }

  /** A command with an alias is among its parent's twice. */
  private static Stream<CommandLine> below(CommandLine parent) {
    return parent.getSubcommands().values().stream()
        .distinct()
        .flatMap(command -> Stream.concat(Stream.of(command), below(command)));
  }

  private static String name(CommandLine command) {
    return command.getCommandSpec().qualifiedName().replaceFirst("^fairlift ", "");
  }
}
