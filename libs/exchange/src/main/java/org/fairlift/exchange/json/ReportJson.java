package org.fairlift.exchange.json;

import com.google.protobuf.util.JsonFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.notation.FormatVersion;
import org.fairlift.model.reports.Report;
import org.fairlift.model.reports.ReportDraft;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.v1.Receipt;

/** Reports to and from JSON. */
public final class ReportJson {
  private static final List<String> BESIDE_TABLES =
      List.of("id", "observedTime", "dateOnly", "source", "remove");

  private ReportJson() {}

  /**
   * The report, with what is wrong in its {@link Report#problems}.
   *
   * @throws BadInputException only where the bytes are no JSON object of our format
   */
  public static Report read(byte[] json) {
    return read(json, List::of);
  }

  /** The same with the commodities of its operation, asked for only by a count of people. */
  public static Report read(byte[] json, Supplier<List<Row>> commodities) {
    return read(JsonText.parse(json, "report"), commodities);
  }

  static Report read(JsonObject object) {
    return read(object, List::of);
  }

  private static Report read(JsonObject object, Supplier<List<Row>> commodities) {
    ReportDraft draft = new ReportDraft();
    Map<String, Object> values =
        TablesJson.read(
            object.ofKnownFormat("report"),
            "",
            BESIDE_TABLES,
            List.of(Table.values()),
            draft.rows(),
            commodities);
    Object remove = values.get("remove");
    if (remove instanceof JsonObject removals) {
      TablesJson.read(
          removals, "remove", List.of(), Table.ofSituations(), draft.removals(), List::of);
    } else if (remove != null) {
      draft.rows().note(Problem.of(Place.TOP, "remove", remove, "must be an object, in { }"));
    }
    Object dateOnly = values.getOrDefault("dateOnly", false);
    Column.flag("dateOnly").problem(Place.TOP, dateOnly).ifPresent(draft.rows()::note);
    Report report =
        draft.toReport(values.get("id"), values.get("observedTime"), values.get("source"));
    return dateOnly.equals(true) ? report.withDateOnly() : report;
  }

  /** Throws {@link BadInputException} where the report has problems of its own. */
  public static String write(Report report) {
    return JsonText.print(
        // A receipt of nothing has a cargo, which is empty.
        JsonFormat.printer()
            .includingDefaultValueFields(Set.of(Receipt.getDescriptor().findFieldByName("cargo"))),
        ReportMessages.toMessage(report).toBuilder()
            .setFormatVersion(FormatVersion.CURRENT)
            .build());
  }

  /**
   * Whether the JSON has a member that only a report has, or a time and too little for a situation.
   */
  public static boolean isOne(byte[] json) {
    List<String> names =
        JsonText.parse(json, "file").members().stream().map(Map.Entry::getKey).toList();
    return names.contains("id")
        || names.contains("remove")
        || ((names.contains("observedTime") || names.contains("observed_time"))
            && !names.containsAll(List.of("centres", "commodities")));
  }
}
