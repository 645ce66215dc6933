package org.fairlift.exchange.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairlift.exchange.grids.Decoding;
import org.fairlift.exchange.grids.UnreadableFile;
import org.fairlift.exchange.notation.Moments;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Unreadable;

/** A timed log of reports: JSON Lines, each a report with an optional {@code sentTime}. */
public final class ReportLog {
  /**
   * One line.
   *
   * @param sentTime when it reached Fairlift; by default when it was observed
   */
  public record Entry(int line, Instant sentTime, Report report) {}

  private ReportLog() {}

  /** In the order of the file. Throws {@link BadInputException} with every error. */
  public static List<Entry> read(byte[] jsonLines) {
    List<Problem> problems = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    List<String> lines = List.of();
    try {
      lines = Decoding.text(jsonLines, UTF_8, word -> {}).lines().toList();
    } catch (UnreadableFile e) {
      problems.add(e.at("the file"));
    }
    for (int i = 0; i < lines.size(); i++) {
      String origin = "line " + (i + 1);
      try {
        if (!lines.get(i).isBlank()) {
          entries.add(entry(i + 1, JsonText.parse(lines.get(i).getBytes(UTF_8), "report")));
        }
      } catch (BadInputException e) {
        e.problems()
            .forEach(
                p ->
                    problems.add(
                        new Problem(
                            new Place(p.place().table(), p.place().row(), origin),
                            p.column(),
                            p.value(),
                            p.cause(),
                            p.nearest())));
      }
    }
    BadInputException.refuseIfAny("log", problems);
    return entries;
  }

  private static Entry entry(int line, JsonObject object) {
    Map<Boolean, List<Map.Entry<String, Object>>> isTime =
        object.members().stream()
            .collect(Collectors.partitioningBy(member -> member.getKey().equals("sentTime")));
    Report report =
        ReportJson.read(new JsonObject(line, requireNonNull(isTime.get(false)))).requireSound();
    Instant sent = report.observedTime();
    for (var member : requireNonNull(isTime.get(true))) {
      Object time = new Moments(null, null).read(member.getValue());
      if (time instanceof Unreadable) {
        throw new BadInputException(
            "log",
            List.of(
                Problem.of(
                    Place.TOP, "sentTime", member.getValue(), "must be a time with its zone")));
      }
      sent = (Instant) time;
    }
    return new Entry(line, sent, report);
  }
}
