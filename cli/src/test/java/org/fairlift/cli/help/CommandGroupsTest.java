package org.fairlift.cli.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.cli.Run.fairlift;

import java.util.List;
import java.util.stream.Stream;
import org.fairlift.cli.Fairlift;
import org.junit.jupiter.api.Test;

class CommandGroupsTest {
  private final String help = fairlift("--help").out();

  @Test
  void everyCommandIsInExactlyOneGroup() {
    List<String> listed =
        Stream.of(help.split("\\R\\R"))
            .filter(block -> block.matches("(?s)[A-Z][a-z ,]+:\\R.*"))
            .filter(block -> !block.startsWith("Examples:"))
            .flatMap(group -> group.lines().skip(1))
            .map(line -> line.strip().split(" {2}", 2)[0])
            .flatMap(names -> Stream.of(names.split(", ")))
            .toList();

    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(Fairlift.commandLine().getSubcommands().keySet());
  }

  @Test
  void fitsEightyColumns() {
    assertThat(help.lines()).isNotEmpty().allSatisfy(line -> assertThat(line).hasSizeLessThan(80));
  }

  @Test
  void aCommandStillListsItsOwnSubcommands() {
    assertThat(fairlift("token", "--help").out())
        .contains("Commands:", "create", "list", "revoke")
        .doesNotContain("Plan from a workbook");
  }
}
