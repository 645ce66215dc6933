package org.fairlift.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** All that a program could call in the last release is still there, and asks no more of it. */
class ReleasedInterfacesTest {
  @Test
  void commandsKeepTheirArgumentsAndExitCodes() throws Exception {
    compare("commands.txt", Commands.describe());
  }

  @Test
  void routesMethodsAndTopicsStayOpenToTheSameRoles() throws Exception {
    compare("calls.txt", Calls.describe());
  }

  @Test
  void onlyALossOrANewRequirementIsABreak() {
    Interfaces released = Interfaces.parse(List.of("a = x needs:p", "b = x y", "c", "d"));
    Interfaces later = Interfaces.parse(List.of("a = x y", "b = x", "c = needs:p", "e = needs:p"));
    assertThat(released.breaksIn(later))
        .containsExactly("b has lost y", "c now needs:p", "d is gone");
  }

  private static void compare(String name, Interfaces today) throws IOException {
    Path baseline = Path.of("../compatibility", name);
    if (Boolean.getBoolean("renew")) {
      Files.write(baseline, today.lines());
    }
    assertThat(Interfaces.parse(Files.readAllLines(baseline)).breaksIn(today))
        .as("breaks of compatibility/%s", name)
        .isEmpty();
  }
}
