package org.fairlift.services.isolation;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How to start a solver process: the service's own Java and code, with its options for memory.
 *
 * @param memory its largest heap, as {@code -Xmx} takes it; empty for the same as the service's
 */
public record SolverLaunch(Class<?> main, String memory, List<String> arguments) {
  private static final Pattern INHERITED =
      Pattern.compile(
          "(-Xmx|-Xss|-XX:(MaxRAM|TieredStopAtLevel|ActiveProcessorCount|\\+Use\\w+GC)"
              + "|--enable-native-access|--sun-misc-unsafe).*");

  public SolverLaunch {
    if (!memory.matches("(\\d+[mMgG])?")) {
      throw new IllegalArgumentException(
          "fairlift.solver.memory is '%s'; give a size such as 512m or 4g.".formatted(memory));
    }
  }

  /** OR-Tools unpacks itself into the scratch folder, and a crash leaves its report there. */
  ProcessBuilder in(Path scratch) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(INHERITED.asMatchPredicate())
        .forEach(command::add);
    if (!memory.isEmpty()) {
      command.add("-Xmx" + memory);
    }
    command.addAll(
        List.of(
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:ErrorFile=" + scratch.resolve("crash.log"),
            "-XX:-UsePerfData",
            // With less inlining Java compiles the solver in half the time.
            "-XX:FreqInlineSize=100",
            "-XX:InlineSmallCode=1000",
            "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
            // Not that of Quarkus, which does not run there.
            "-Dio.opentelemetry.context.contextStorageProvider=default",
            "-Djava.io.tmpdir=" + scratch,
            "-cp",
            classPath(),
            main.getName()));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // These may hold agents and ports that are the service's alone.
    builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder;
  }

  /** A packaged service starts from one small jar, with its code in the folders beside it. */
  private static String classPath() {
    String own = System.getProperty("java.class.path");
    if (!own.endsWith("quarkus-run.jar")) {
      return own;
    }
    return Stream.of("app", "lib/boot", "lib/main")
        .map(folder -> Path.of(own).resolveSibling(folder) + File.separator + "*")
        .collect(Collectors.joining(File.pathSeparator));
  }
}
