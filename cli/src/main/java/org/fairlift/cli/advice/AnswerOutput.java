package org.fairlift.cli.advice;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.fairlift.cli.files.Destinations;
import org.fairlift.cli.files.Inputs;
import org.fairlift.cli.files.Outputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that gives an answer as JSON. */
final class AnswerOutput {
  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write the whole answer as JSON. With -, standard output holds nothing else.")
  private @Nullable Path json;

  /** Refuses, before any long work, a file that could not be written after it. */
  void claim(Destinations destinations) {
    if (json != null && !Inputs.isStandardStream(json)) {
      destinations.claimFile("--json", json);
    }
  }

  void show(Message answer, String forPeople, PrintWriter out) {
    if (json != null && Inputs.isStandardStream(json)) {
      Outputs.printJson(toJson(answer), out);
    } else {
      out.print(forPeople);
      out.flush();
      if (json != null) {
        Outputs.write(json, toJson(answer));
      }
    }
    Outputs.requireDelivered(out);
  }

  private static String toJson(Message answer) {
    try {
      return JsonFormat.printer().alwaysPrintFieldsWithNoPresence().sortingMapKeys().print(answer)
          + "\n";
    } catch (InvalidProtocolBufferException impossible) {
      throw new IllegalStateException("No answer has a field of type Any", impossible);
    }
  }
}
