package org.fairlift.cli.client;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.PlainText;

/**
 * Points the server's errors in a report at the cells of its spreadsheet. The server numbers rows
 * as they were sent. Only those places are replaced: what is wrong is for the server to say, which
 * alone knows the waybills and loads.
 */
final class RefusedCells {
  /** How the line of an error begins: its row, and perhaps its column. */
  private static final Pattern PLACE =
      Pattern.compile("(?m)(?<=^  )([\\w.]+ row \\d+)(?=, (\\w+)|:)");

  private final Map<String, Place> placesByRowAsSent = new HashMap<>();

  RefusedCells(Report report) {
    add("", report.rows());
    add("remove.", report.removals());
  }

  StatusRuntimeException locate(StatusRuntimeException refusal) {
    Status status = refusal.getStatus();
    String errors = status.getDescription();
    if (status.getCode() != Status.Code.INVALID_ARGUMENT || errors == null) {
      return refusal;
    }
    String located =
        PLACE.matcher(errors).replaceAll(found -> Matcher.quoteReplacement(cell(found)));
    return status.withDescription(located).asRuntimeException();
  }

  private void add(String prefix, List<DraftRows.Entry> entries) {
    Map<String, Integer> sent = new HashMap<>();
    for (DraftRows.Entry entry : entries) {
      String table = prefix + entry.row().table().id();
      Place asSent = new Place(table, sent.merge(table, 1, Integer::sum), "");
      if (!entry.place().letters().isEmpty()) {
        placesByRowAsSent.put(asSent.describe(), entry.place());
      }
    }
  }

  private String cell(MatchResult found) {
    Place place = placesByRowAsSent.get(found.group(1));
    String column = found.group(2) == null ? "" : found.group(2);
    return place == null ? found.group() : PlainText.line(place.describe(column));
  }
}
