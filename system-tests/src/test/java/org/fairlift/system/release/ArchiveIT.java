package org.fairlift.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.Run;
import org.fairlift.cli.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive as a user has it: unpacked into a path with spaces, and called through links. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "fairlift.archive", matches = ".+")
class ArchiveIT {
  private static final String VERSION = System.getProperty("fairlift.version");

  @TempDir static Path folder;
  private static Path home;
  private static Shell shell;

  @BeforeAll
  static void unpack() throws Exception {
    home = folder.resolve("relief tools/fairlift-" + VERSION);
    shell = new Shell("sh", folder);
    Files.createSymbolicLink(
        folder.resolve("archive"), Path.of(System.getProperty("fairlift.archive")));
    Run unpacking =
        shell.run(
            """
            set -e
            mkdir 'relief tools' links
            tar -xzf archive -C 'relief tools'
            ln -s '../relief tools/fairlift-%s/bin/fairlift' links/fairlift
            ln -s "$PWD/links/fairlift" fairlift
            """
                .formatted(VERSION));
    assertThat(unpacking).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void tellsItsVersion() throws Exception {
    assertThat(shell.run("./fairlift --version"))
        .isEqualTo(new Run(0, "fairlift " + VERSION + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource({"food+shelter", "urgent!"})
  void runsFromAPathThatQuarkusMisreads(String name) throws Exception {
    Run twice =
        shell.run(
            """
            export XDG_CACHE_HOME="$PWD/cache"
            trap 'mv "%1$s" "relief tools"' EXIT
            mv 'relief tools' '%1$s'
            '%1$s'/*/bin/fairlift --version && '%1$s'/*/bin/fairlift --version
            """
                .formatted(name));

    assertThat(twice).isEqualTo(new Run(0, ("fairlift " + VERSION + "\n").repeat(2), ""));
  }

  @Test
  void plansWithNamesInAnyScriptAndNoLocale() throws Exception {
    String example = Files.readString(home.resolve("examples/shortage.json"));
    Files.writeString(folder.resolve("flood.json"), example.replace("Hill Camp", "玉树 गोरखा"));

    Run plan =
        shell.run(
            """
            trap 'rm -f "crue à Gao.json" résumé.json' EXIT
            mv flood.json 'crue à Gao.json'
            ./fairlift plan 'crue à Gao.json' --levels 1 --json résumé.json && test -s résumé.json
            """);

    assertThat(plan.err()).isEmpty();
    assertThat(plan.exitCode()).isZero();
    assertThat(plan.out()).contains("Level 1: loads", "玉树 गोरखा");
  }

  @Test
  void printsUtf8EvenWhereJavaHasOnlyAscii() throws Exception {
    Files.writeString(folder.resolve("odd.json"), "{\"玉树\": 1}");

    Run plan =
        shell.run("LC_ALL=C \"$JAVA_HOME/bin/java\" -jar r*/*/lib/quarkus-run.jar plan odd.json");

    assertThat(plan.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(plan.err()).contains("玉树");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unset JAVA_HOME; PATH=/nowhere r*/*/bin/fairlift | Java was not found
          JAVA_HOME=/nowhere ./fairlift                    | JAVA_HOME is /nowhere, which has no
          """)
  void saysThatJavaIsMissing(String script, String cause) throws Exception {
    Run run = shell.run(script);

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains(cause, "Install Java 17 or later");
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_392-b08, 8", "11.0.21+9, 11", "16+36, 16"})
  void saysThatJavaIsTooOld(String version, int major) throws Exception {
    Path java = Files.createDirectories(folder.resolve("old java/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk full version \"" + version + "\"' >&2\n");

    Run run = shell.run("chmod +x 'old java/bin/java'; JAVA_HOME='old java' ./fairlift");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("is Java " + major + ", which is too old");
  }

  @Test
  void holdsWhatOtherSystemsNeed() throws IOException {
    List<String> names;
    try (Stream<Path> files = Files.walk(home)) {
      names = files.map(file -> file.getFileName().toString()).toList();
    }

    assertThat(names).contains("LICENSE", "README.md", "install.md");
    assertThat(Files.readString(home.resolve("bin/fairlift.cmd"))).startsWith("@echo off\r\n");
    for (String library :
        List.of(
            "ortools-linux-x86-64",
            "ortools-linux-aarch64",
            "ortools-darwin-x86-64",
            "ortools-darwin-aarch64",
            "ortools-win32-x86-64",
            "postgres-binaries-linux-amd64-17",
            "postgres-binaries-linux-arm64v8-17",
            "postgres-binaries-darwin-amd64-17",
            "postgres-binaries-darwin-arm64v8-17",
            "postgres-binaries-windows-amd64-17")) {
      assertThat(names).as(library).anyMatch(name -> name.contains(library));
    }
  }
}
