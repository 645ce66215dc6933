package org.fairlift.exchange.json;

import com.google.protobuf.util.JsonFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.notation.FormatVersion;
import org.fairlift.model.reports.Report;
import org.fairlift.model.reports.ReportDraft;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Table;

/** Reports to and from JSON. */
public final class ReportJson {
  private static final List<String> BESIDE_TABLES =
      List.of("id", "observedTime", "source", "remove");

  private ReportJson() {}

  /**
   * The report, with what is wrong in its {@link Report#problems}.
   *
   * @throws BadInputException only where the bytes are no JSON object of our format
   */
  public static Report read(byte[] json) {
    return read(JsonText.parse(json, "report"));
  }

  static Report read(JsonObject object) {
    ReportDraft draft = new ReportDraft();
    Map<String, Object> values =
        TablesJson.read(
            object.ofKnownFormat("report"),
            "",
            BESIDE_TABLES,
            List.of(Table.values()),
            draft.rows());
    Object remove = values.get("remove");
    if (remove instanceof JsonObject removals) {
      TablesJson.read(removals, "remove", List.of(), Table.ofSituations(), draft.removals());
    } else if (remove != null) {
      draft.rows().note(Problem.of(Place.TOP, "remove", remove, "must be an object, in { }"));
    }
    return draft.toReport(values.get("id"), values.get("observedTime"), values.get("source"));
  }

  /** Throws {@link BadInputException} where the report has problems of its own. */
  public static String write(Report report) {
    return JsonText.print(
        JsonFormat.printer(),
        ReportMessages.toMessage(report).toBuilder()
            .setFormatVersion(FormatVersion.CURRENT)
            .build());
  }

  /** Whether the JSON has a member that only a report has. */
  public static boolean isOne(byte[] json) {
    return JsonText.parse(json, "file").members().stream()
        .anyMatch(
            member ->
                Set.of("id", "observedTime", "observed_time", "remove").contains(member.getKey()));
  }
}
