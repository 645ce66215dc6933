package org.fairlift.system.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yaml.snakeyaml.Yaml;

/** The settings that the deployment's files give each container. A secret reads as ${NAME}. */
public enum Deployment {
  COMPOSE,
  KUBERNETES;

  public Map<String, String> environment(String container) throws IOException {
    Map<String, String> settings = new TreeMap<>();
    if (this == COMPOSE) {
      compose(container)
          .get("environment")
          .properties()
          .forEach(
              setting ->
                  settings.put(
                      setting.getKey(),
                      setting.getValue().asText().replaceFirst("(\\$\\{\\w+):.*", "$1}")));
      return settings;
    }
    JsonNode spec = manifest(container, "Deployment").at("/spec/template/spec/containers/0");
    for (JsonNode generator : read("deploy/kustomization.yaml").get(0).get("configMapGenerator")) {
      if (spec.path("envFrom").findValues("name").contains(generator.get("name"))) {
        for (JsonNode literal : generator.get("literals")) {
          String[] setting = literal.asText().split("=", 2);
          settings.put(setting[0], setting[1]);
        }
      }
    }
    for (JsonNode setting : spec.path("env")) {
      settings.put(
          setting.get("name").asText(),
          setting
              .path("value")
              .asText("${" + setting.at("/valueFrom/secretKeyRef/key").asText() + "}"));
    }
    return settings;
  }

  static JsonNode compose(String service) throws IOException {
    return read("docker-compose.yml").get(0).get("services").required(service);
  }

  static JsonNode manifest(String name, String kind) throws IOException {
    return read("deploy/kubernetes/" + name + ".yaml").stream()
        .filter(each -> each.get("kind").asText().equals(kind))
        .findFirst()
        .orElseThrow();
  }

  /** Jackson's own reader does not follow YAML's merges. */
  static List<JsonNode> read(String file) throws IOException {
    List<JsonNode> documents = new ArrayList<>();
    new Yaml()
        .loadAll(Files.readString(Path.of("..", file)))
        .forEach(document -> documents.add(new ObjectMapper().valueToTree(document)));
    return documents;
  }
}
