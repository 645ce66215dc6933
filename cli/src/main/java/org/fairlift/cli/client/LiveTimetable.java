package org.fairlift.cli.client;

import io.grpc.StatusRuntimeException;
import java.util.List;
import java.util.Optional;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.v1.Departure;
import org.fairlift.v1.GetSituationRequest;
import org.fairlift.v1.GetSituationResponse;
import org.fairlift.v1.GetTimetableRequest;
import org.fairlift.v1.Situation;
import org.fairlift.v1.Timetable;
import org.fairlift.v1.TimetableSummary;
import org.fairlift.v1.WatchTimetableRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose one of an operation's timetables, and the fetching of it. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class LiveTimetable {
  /** A timetable, with the situation of its revision, and the loads to print with it. */
  public record Fetched(
      org.fairlift.model.situation.Situation situation,
      Timetable timetable,
      List<Departure> ledger) {
    /** Says which one it is. */
    public String headline() {
      return "Timetable of revision %d%s"
          .formatted(timetable.getRevision(), timetable.getComplete() ? "" : " (not yet final)");
    }
  }

  @Option(
      names = "--revision",
      paramLabel = "N",
      description = "Of an operation: the last timetable of this revision. Default: the newest.")
  private @Nullable Long revision;

  @Option(
      names = "--wait",
      description = "Of an operation: wait for a complete timetable of its newest revision.")
  private boolean wait;

  @Mixin private ServerOptions server;

  /** The ledger is fetched only for papers, and only with the newest timetable. */
  public Fetched fetch(String operation, boolean forPapers) {
    if (wait && revision != null) {
      throw new CommandFailure(ExitCode.BAD_INPUT, "Give --revision or --wait, not both.");
    }
    var request = GetTimetableRequest.newBuilder().setOperation(operation);
    Optional.ofNullable(revision).ifPresent(request::setRevision);
    Connection connection = server.connect();
    try (connection) {
      if (wait) {
        awaitComplete(connection, operation).ifPresent(request::setRevision);
      }
      Timetable timetable = connection.timetables().getTimetable(request.build()).getTimetable();
      var planned =
          GetSituationRequest.newBuilder()
              .setOperation(operation)
              .setRevision(timetable.getRevision());
      Situation situation = connection.plans().getSituation(planned.build()).getSituation();
      return new Fetched(
          SituationMessages.fromAccepted(situation).toSituation(),
          timetable,
          forPapers && revision == null ? connection.allDispatches(operation) : List.of());
    } catch (StatusRuntimeException e) {
      throw connection.explain(e);
    }
  }

  /** The revision that got it. Empty at once where there is no fleet, and so none will come. */
  private static Optional<Long> awaitComplete(Connection connection, String operation) {
    GetSituationResponse newest =
        connection
            .plans()
            .getSituation(GetSituationRequest.newBuilder().setOperation(operation).build());
    if (newest.getSituation().getFleetCount() > 0) {
      var news =
          connection.watch(WatchTimetableRequest.newBuilder().setOperation(operation).build());
      while (news.hasNext()) {
        TimetableSummary summary = news.next().getSummary();
        if (summary.getComplete() && summary.getRevision() >= newest.getRevision()) {
          return Optional.of(summary.getRevision());
        }
      }
    }
    return Optional.empty();
  }
}
