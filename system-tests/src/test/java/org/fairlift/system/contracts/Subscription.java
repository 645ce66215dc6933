package org.fairlift.system.contracts;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** A consumer group of one service, as its configuration gives it. */
public record Subscription(String service, String topic, String group) {
  public static final List<String> SERVICES =
      List.of("ingestion", "plan", "rebalancing", "transport");

  public static List<Subscription> all() throws IOException {
    List<Subscription> all = new ArrayList<>();
    for (String service : SERVICES) {
      Properties settings = new Properties();
      try (Reader file =
          Files.newBufferedReader(
              Path.of(
                  "../services",
                  service,
                  "src/main/resources/META-INF/microprofile-config.properties"))) {
        settings.load(file);
      }
      settings.stringPropertyNames().stream()
          .filter(name -> name.matches("mp\\.messaging\\.incoming\\.[^.]+\\.topic"))
          .sorted()
          .map(
              name ->
                  new Subscription(
                      service,
                      settings.getProperty(name),
                      settings.getProperty(name.replaceFirst("topic$", "group.id"))))
          .forEach(all::add);
    }
    return all;
  }

  /** Whether the replicas share the records. Otherwise each reads them all. */
  public boolean isShared() {
    return !group.contains("${");
  }
}
