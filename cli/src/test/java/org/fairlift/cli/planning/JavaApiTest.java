package org.fairlift.cli.planning;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.cli.Run.fairlift;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.fairlift.exchange.forms.Bundle;
import org.fairlift.model.plan.Front;
import org.fairlift.solver.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the page of the Java API, and its program, to the libraries. */
class JavaApiTest {
  private static final Path PAGE = Path.of("../docs/reference/java-api.md");
  private static final Path PROGRAM = Path.of("../examples/java/PlanWorkbook.java");

  @TempDir Path folder;

  @Test
  void theProgramWritesTheWaybillsThatTheCommandDoes() throws Exception {
    Path workbook = folder.resolve("situation.xlsx");
    Path byCommand = folder.resolve("by-command.html");
    assertThat(fairlift("init", workbook).exitCode()).isZero();
    assertThat(fairlift("plan", workbook, "--waybills", byCommand).exitCode()).isZero();

    compileProgram();
    List<String> printed = runProgram("situation.xlsx", "waybills.html");

    String waybills = undated(folder.resolve("waybills.html"));
    assertThat(matches("(<section class=\"waybill\")", waybills)).hasSize(6);
    assertThat(waybills).contains("Main depot", "Ridge Camp", "Rice").isEqualTo(undated(byCommand));
    assertThat(printed).containsAll(matches("```text\n(.*)\n```", text(PAGE)));
  }

  @Test
  void thePageListsTheProgramAsItIs() throws IOException {
    assertThat(matches("(?s)```java\n(.*?)```", text(PAGE))).containsExactly(text(PROGRAM));
  }

  @Test
  void thePageNamesEveryTypeThatTheProgramUses() throws IOException {
    assertThat(typesOnThePage())
        .containsAll(matches("import (org\\.fairlift\\..*);", text(PROGRAM)));
  }

  @Test
  void everyTypeOnThePageIsAPublicTypeOfTheLibraries() throws Exception {
    assertThat(typesOnThePage()).isNotEmpty().doesNotHaveDuplicates();
    for (String name : typesOnThePage()) {
      Class<?> type = Class.forName(name, false, getClass().getClassLoader());

      assertThat(Modifier.isPublic(type.getModifiers())).as(name).isTrue();
      assertThat(libraries()).as(name).contains(location(type));
    }
  }

  @Test
  void thePageGivesTheVersionOfTheBuild() throws IOException {
    assertThat(matches("<version>(.*)</version>", text(PAGE)))
        .containsOnly(System.getProperty("fairlift.version"));
  }

  /** Against the libraries alone, with the messages and protobuf that their signatures name. */
  private void compileProgram() throws URISyntaxException {
    List<Path> classPath = new ArrayList<>(libraries());
    classPath.add(location(org.fairlift.v1.Front.class));
    classPath.add(location(com.google.protobuf.Message.class));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-cp",
                classPath(classPath.stream()),
                "-d",
                folder.toString(),
                PROGRAM.toString());
    assertThat(exitCode).as(errors.toString(Charset.defaultCharset())).isZero();
  }

  /** In a process that has neither the commands nor the services. Returns what it printed. */
  private List<String> runProgram(String workbook, String waybills) throws Exception {
    Path repository = Path.of("..").toRealPath();
    Stream<Path> withoutTheProduct =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath())
            .filter(entry -> !entry.startsWith(repository.resolve("cli")))
            .filter(entry -> !entry.startsWith(repository.resolve("services")));
    Path output = folder.resolve("output.txt");
    ProcessBuilder java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "PlanWorkbook",
                workbook,
                waybills)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    java.environment()
        .put("CLASSPATH", classPath(Stream.concat(Stream.of(folder), withoutTheProduct)));
    Process program = java.start();
    try {
      assertThat(program.waitFor(5, TimeUnit.MINUTES)).as("the program ends").isTrue();
      assertThat(program.exitValue()).as(text(output)).isZero();
      return Files.readAllLines(output);
    } finally {
      program.destroyForcibly();
    }
  }

  private static List<Path> libraries() throws URISyntaxException {
    return List.of(location(Front.class), location(Bundle.class), location(Planner.class));
  }

  private static Path location(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static String classPath(Stream<Path> entries) {
    return entries.map(Path::toString).collect(joining(File.pathSeparator));
  }

  private static List<String> typesOnThePage() throws IOException {
    return matches("`(org\\.fairlift[.a-z]+[A-Z]\\w*)`", text(PAGE));
  }

  private static String undated(Path waybills) throws IOException {
    return text(waybills).replaceAll("Planned [^<]*", "Planned");
  }

  private static String text(Path file) throws IOException {
    return Files.readString(file).replace("\r\n", "\n");
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
