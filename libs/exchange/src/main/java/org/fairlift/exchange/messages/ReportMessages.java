package org.fairlift.exchange.messages;

import java.util.List;
import org.fairlift.exchange.notation.FormatVersion;
import org.fairlift.model.reports.Report;
import org.fairlift.model.reports.ReportDraft;
import org.fairlift.model.reports.SituationUpdate;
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
    Object time = message.hasObservedTime() ? RowMessages.time(message.getObservedTime()) : null;
    Report report = draft.toReport(message.getId(), time, message.getSource());
    return message.getDateOnly() ? report.withDateOnly() : report;
  }

  /** A report that was accepted before. No rule is applied to it again. */
  public static Report fromAccepted(org.fairlift.v1.Report message) {
    return new Report(
        message.getId(),
        Times.fromMessage(message.getObservedTime()),
        message.getSource(),
        RowMessages.accepted(message),
        RowMessages.accepted(message.getRemove()),
        List.of(),
        message.getDateOnly());
  }

  /**
   * An update that was accepted before, as {@link #toMessage(SituationUpdate, boolean)} stored it.
   */
  public static SituationUpdate fromAccepted(
      org.fairlift.v1.SituationUpdate update, org.fairlift.v1.Report report) {
    return new SituationUpdate(
        SituationMessages.fromAccepted(update.getSituation()),
        fromAccepted(report),
        rows(RowMessages.accepted(update.getEmptied())));
  }

  /** All of an update but its report. */
  public static org.fairlift.v1.SituationUpdate toMessage(
      SituationUpdate update, boolean settingsChanged) {
    var message =
        org.fairlift.v1.SituationUpdate.newBuilder()
            .setSituation(SituationMessages.toMessage(update.situation()))
            .setSettingsChanged(settingsChanged);
    RowMessages.write(update.emptied(), message.getEmptiedBuilder());
    return message.build();
  }

  /** Throws {@link BadInputException} where the report has problems of its own. */
  public static org.fairlift.v1.Report toMessage(Report report) {
    report.requireSound();
    var message =
        org.fairlift.v1.Report.newBuilder()
            .setId(report.id())
            .setObservedTime(Times.toMessage(report.observedTime()))
            .setSource(report.source());
    if (report.dateOnly()) {
      message.setDateOnly(true);
    }
    RowMessages.write(rows(report.rows()), message);
    if (!report.removals().isEmpty()) {
      RowMessages.write(rows(report.removals()), message.getRemoveBuilder());
    }
    return message.build();
  }

  private static List<Row> rows(List<DraftRows.Entry> entries) {
    return entries.stream().map(DraftRows.Entry::row).toList();
  }
}
