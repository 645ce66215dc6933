package org.fairlift.system.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a release stored, wrote and answered, as compatibility/record-data kept it. */
public record Release(Path folder) {
  /** The answer to a GET of the path, which is the message of that name. */
  public record Answer(String path, String message, JsonNode answer) {}

  public static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("../compatibility/data"))) {
      return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  public List<Answer> answers() throws IOException {
    return new ObjectMapper()
        .readerFor(Answer.class)
        .<Answer>readValues(Files.readString(file("answers.jsonl")))
        .readAll();
  }

  /** The first answer that is this message. Of situations, that is the newest. */
  public JsonNode answer(String message) throws IOException {
    return answers().stream()
        .filter(each -> each.message().equals(message))
        .findFirst()
        .orElseThrow()
        .answer();
  }

  public ReleasedReader reader() throws IOException {
    return new ReleasedReader(file("schema.binpb"));
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
