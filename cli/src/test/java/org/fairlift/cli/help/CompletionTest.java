package org.fairlift.cli.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.cli.Run.fairlift;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.Run;
import org.fairlift.cli.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource({
    "fairlift pl, plan",
    "fairlift plan --time, --time-limit",
    "fairlift plan flo, flood 2026.json",
    "fairlift plan a.json --json flo, flood 2026.json",
    "fairlift submit m flo, flood 2026.json",
    "fairlift submit --wait --level 2 mine flo, flood 2026.json",
    "fairlift plan cru, crue d'Agadez.json",
    "fairlift plan cos, cost $HOME.json"
  })
  void bashCompletes(String typed, String expected, @TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("script"), fairlift("completion").out());
    for (String name : List.of("flood 2026.json", "crue d'Agadez.json", "cost $HOME.json")) {
      Files.createFile(folder.resolve(name));
    }

    Run tab =
        new Shell("bash", folder)
            .run(
                """
                source ./script
                COMP_LINE='%s'
                COMP_WORDS=($COMP_LINE)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_fairlift
                printf '%%s\\n' "${COMPREPLY[@]}"
                """
                    .formatted(typed));

    assertThat(tab.out().lines()).as(tab.err()).containsExactly(expected);
  }

  @Test
  void refusesAnotherShell() {
    Run fish = fairlift("completion", "fish");

    assertThat(fish.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(fish.err()).contains("fish", "give bash or zsh");
  }
}
