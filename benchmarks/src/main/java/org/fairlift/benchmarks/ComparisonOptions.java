package org.fairlift.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fairlift.model.plan.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what to compare with the default method, and on which cases. */
final class ComparisonOptions {
  @Parameters(paramLabel = "CASE", arity = "1..*")
  List<String> cases = List.of();

  @Option(
      names = "--against",
      split = ",",
      paramLabel = "METHOD",
      description = "The methods to run beside fast. Default: HF,B. Give fast for none.")
  private List<Method> against = List.of(Method.HF, Method.B);

  @Option(
      names = "--patience",
      paramLabel = "N",
      description = "The others get N times the time that fast took. Default: 10.")
  double timeFactor = 10;

  @Option(
      names = "--best",
      paramLabel = "FILE",
      description =
          "JSON that gives, by case name, the fairness and the points (epsilon, cost) to measure at.")
  private @Nullable Path best;

  List<Method> otherMethods() {
    return against.stream().filter(method -> method != Method.FAST).toList();
  }

  /** The best known figures of a case; a missing node where there are none. */
  JsonNode reference(String name) throws IOException {
    return best == null
        ? MissingNode.getInstance()
        : new ObjectMapper().readTree(best.toFile()).path(Cases.label(name));
  }
}
