package org.fairlift.services.plan.operations;

import io.grpc.Status;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Referent;
import org.fairlift.model.tables.Spelling;
import org.fairlift.services.access.Caller;
import org.fairlift.services.api.Refusal;
import org.fairlift.v1.Notice;

/** The notices and refusals that the calls of an operation share. */
final class CommonReplies {
  private CommonReplies() {}

  static Notice notice(String code, String message) {
    return Notice.newBuilder().setCode(code).setMessage(PlainText.line(message)).build();
  }

  /** Takes a sentence that says what was done before. */
  static Notice repeat(String done) {
    return notice("repeat", done + " This call changed nothing.");
  }

  static Refusal refused(String reason) {
    return new Refusal(Status.Code.FAILED_PRECONDITION, reason);
  }

  /** Refuses an id that the table lacks. Empty text, which asks for all, passes. */
  static String requireKnown(Standing standing, Referent kind, String id) {
    List<String> ids =
        standing.known().rows(kind.tables().get(0)).stream().map(row -> row.text("id")).toList();
    if (!id.isEmpty() && !ids.contains(id)) {
      List<String> seen =
          kind == Referent.CENTRE
              ? ids.stream().filter(Caller.current()::seesCentre).toList()
              : ids;
      throw Refusal.notFound(
              Problem.of(Place.TOP, kind.noun(), id, "is an unknown " + kind.noun())
                  .suggesting(Spelling.nearest(id, seen))
                  .message())
          .at(kind.noun());
    }
    return id;
  }

  static String timeZone(Standing standing) {
    ZoneId zone = standing.known().settings().timeZone();
    return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
  }

  /** Of an id that a caller gave in this field. */
  static Departure requireLoad(Standing standing, String field, String id) {
    return Departures.find(standing.known(), id).orElseThrow(() -> noLoad(id).at(field));
  }

  private static Refusal noLoad(String id) {
    return Refusal.notFound("There is no dispatch or waybill '%s'.".formatted(id));
  }

  static Departure requireLoad(Standing standing, String id) {
    return Departures.find(standing.known(), id).orElseThrow(() -> noLoad(id));
  }
}
