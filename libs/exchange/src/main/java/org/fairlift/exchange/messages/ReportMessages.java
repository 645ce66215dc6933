package org.fairlift.exchange.messages;

import com.google.protobuf.Timestamp;
import com.google.protobuf.util.Timestamps;
import java.util.List;
import org.fairlift.exchange.notation.FormatVersion;
import org.fairlift.model.reports.Report;
import org.fairlift.model.reports.ReportDraft;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Row;

/** Reports to and from protobuf. */
public final class ReportMessages {
  private ReportMessages() {}

  /** Never throws: what is wrong is in {@link Report#problems}. */
  public static Report fromMessage(org.fairlift.v1.Report message) {
    ReportDraft draft = new ReportDraft();
    if (message.hasFormatVersion()) {
      FormatVersion.check(message.getFormatVersion(), draft.rows()::note);
    }
    RowMessages.refuseUnknownFields(message, Place.TOP, draft.rows()::note);
    RowMessages.read(message, "", draft.rows());
    RowMessages.refuseUnknownFields(message.getRemove(), Place.of("remove"), draft.rows()::note);
    RowMessages.read(message.getRemove(), "remove.", draft.removals());
    Object time = message.hasObservedTime() ? time(message.getObservedTime()) : null;
    return draft.toReport(message.getId(), time, message.getSource());
  }

  /** Throws {@link BadInputException} where the report has problems of its own. */
  public static org.fairlift.v1.Report toMessage(Report report) {
    report.requireSound();
    var message =
        org.fairlift.v1.Report.newBuilder()
            .setId(report.id())
            .setObservedTime(Times.toMessage(report.observedTime()))
            .setSource(report.source());
    RowMessages.write(rows(report.rows()), message);
    if (!report.removals().isEmpty()) {
      RowMessages.write(rows(report.removals()), message.getRemoveBuilder());
    }
    return message.build();
  }

  private static Object time(Timestamp time) {
    return Timestamps.isValid(time)
        ? Times.fromMessage(time)
        : time.getSeconds() + " s and " + time.getNanos() + " ns";
  }

  private static List<Row> rows(List<DraftRows.Entry> entries) {
    return entries.stream().map(DraftRows.Entry::row).toList();
  }
}
