package org.fairlift.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.model.situation.Situation;

/** Finds a case by its name: a file, or a recipe for the generator. */
final class Cases {
  private Cases() {}

  static Situation load(String name) throws IOException {
    List<String> recipe = List.of(name.split(":", -1));
    if (recipe.size() < 3 || !List.of("region", "dense").contains(recipe.get(0))) {
      return SituationJson.read(Files.readAllBytes(Path.of(name))).toSituation();
    }
    SituationGenerator generator =
        new SituationGenerator(
            Integer.parseInt(recipe.get(1)),
            Long.parseLong(recipe.get(2)),
            recipe.contains("hubs"),
            recipe.contains("whole"));
    return recipe.get(0).equals("region") ? generator.region() : generator.dense();
  }

  static String label(String name) {
    return name.replaceAll("^.*[/\\\\]|\\.json$", "");
  }
}
