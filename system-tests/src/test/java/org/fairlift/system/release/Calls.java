package org.fairlift.system.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.grpc.MethodDescriptor;
import io.grpc.ServiceDescriptor;
import io.quarkus.grpc.GrpcService;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fairlift.services.access.CallRoles;
import org.fairlift.services.messaging.Topic;
import org.fairlift.system.contracts.Subscription;

/** Describes the HTTP routes, the gRPC methods and the Kafka topics. */
final class Calls {
  /** Routes that openapi.yaml leaves out. */
  private static final List<String> BESIDE_THE_API =
      List.of("/", "/q/health/live", "/q/health/ready", "/q/metrics");

  private Calls() {}

  static Interfaces describe() throws IOException, ReflectiveOperationException {
    Interfaces all = new Interfaces();
    addRoutes(all);
    addMethods(all);
    addTopics(all);
    return all;
  }

  /** ContractsTest holds the document to the code. */
  private static void addRoutes(Interfaces all) throws IOException {
    JsonNode paths = new YAMLMapper().readTree(new File("../docs/openapi.yaml")).get("paths");
    for (var path : paths.properties()) {
      for (var route : path.getValue().properties()) {
        String verb = route.getKey().toUpperCase(Locale.ROOT);
        all.add(verb + " " + path.getKey(), CallRoles.toHttp(verb, path.getKey()));
        all.add(verb + " " + path.getKey(), wordsOf(route.getValue()));
      }
    }
    BESIDE_THE_API.forEach(path -> all.add("GET " + path, CallRoles.toHttp("GET", path)));
  }

  private static List<String> wordsOf(JsonNode route) {
    List<String> words = new ArrayList<>();
    for (JsonNode parameter : route.path("parameters")) {
      String word = parameter.get("in").asText() + ":" + parameter.get("name").asText();
      words.add(parameter.path("required").asBoolean() ? "needs:" + word : word);
    }
    if (route.at("/requestBody/required").asBoolean()) {
      words.add("needs:body");
    }
    route
        .at("/requestBody/content")
        .fieldNames()
        .forEachRemaining(type -> words.add("takes:" + type));
    for (var answer : route.at("/responses/200/content").properties()) {
      words.add("answers:" + answer.getKey());
      JsonNode message = answer.getValue().at("/schema/$ref");
      if (message.isTextual()) {
        words.add("answers:" + message.asText().replaceFirst(".*/", ""));
      }
    }
    return words;
  }

  /** Only those that a service implements. Their messages are held by buf. */
  private static void addMethods(Interfaces all) throws ReflectiveOperationException {
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.fairlift.services")) {
      if (type.isAnnotatedWith(GrpcService.class)) {
        Class<?> service = type.reflect();
        Class<?> stubs = service.getSuperclass().getEnclosingClass();
        var descriptor = (ServiceDescriptor) stubs.getMethod("getServiceDescriptor").invoke(null);
        for (MethodDescriptor<?, ?> call : descriptor.getMethods()) {
          if (Stream.of(service.getDeclaredMethods())
              .anyMatch(method -> method.getName().equalsIgnoreCase(call.getBareMethodName()))) {
            all.add("gRPC " + call.getFullMethodName(), CallRoles.toGrpc(call.getFullMethodName()));
          }
        }
      }
    }
  }

  /** A consumer group with another name would lose its place in the topic. */
  private static void addTopics(Interfaces all) throws IOException {
    for (Topic topic : Topic.values()) {
      all.add("topic " + topic.id(), List.of());
    }
    Subscription.all().stream()
        .filter(Subscription::isShared)
        .forEach(reader -> all.add("topic " + reader.topic(), List.of("group:" + reader.group())));
  }
}
