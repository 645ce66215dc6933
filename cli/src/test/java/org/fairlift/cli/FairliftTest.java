package org.fairlift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class FairliftTest {
  private final StringWriter err = new StringWriter();

  private int run(String... args) {
    return Fairlift.commandLine().setErr(new PrintWriter(err)).execute(args);
  }

  @Test
  void listsTheCommandsWhenGivenNone() {
    assertThat(run()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(err.toString()).contains("Usage: fairlift", "Plan from a workbook", "  plan  ");
  }

  @Test
  void tellsTheVersionOfTheBuild() {
    String expected = "fairlift " + System.getProperty("fairlift.version");

    assertThat(Run.fairlift("--version").out().strip()).isEqualTo(expected);
    assertThat(Run.fairlift("plan", "--version").out().strip()).isEqualTo(expected);
  }

  @Test
  void suggestsTheCommandThatWasMeant() {
    assertThat(run("hepl")).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(err.toString()).contains("'hepl'", "See 'fairlift --help'.");
  }
}
