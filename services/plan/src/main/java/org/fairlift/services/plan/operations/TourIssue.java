package org.fairlift.services.plan.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairlift.exchange.messages.TimetableMessages;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.situation.Asset;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Spelling;
import org.fairlift.services.api.Clocks;
import org.fairlift.services.api.Refusal;
import org.fairlift.v1.IssueWaybillsRequest;
import org.fairlift.v1.Notice;
import org.fairlift.v1.Timetable;
import org.fairlift.v1.Waybill;

/** The tours that one request gets from a timetable, and what its caller is told. */
final class TourIssue {
  private final IssueWaybillsRequest request;
  private final Standing standing;
  private final boolean outdated;
  private final TourBatch batch;

  /** The observations are those of the timetable's revision. */
  TourIssue(
      IssueWaybillsRequest request,
      Standing standing,
      Timetable timetable,
      Observations planned,
      WaybillNumbers numbers) {
    this.request = request;
    this.standing = standing;
    outdated = timetable.getRevision() < standing.revision();
    batch =
        new TourBatch(
            TimetableMessages.fromMessage(timetable),
            planned,
            standing.known(),
            Clocks.now(),
            numbers::next);
    batch.add(
        request.getAsset(),
        request.getCentre(),
        toursEach(),
        request.hasTrips() ? request.getTrips() : Integer.MAX_VALUE,
        WaybillIssuer.MOST_WAYBILLS);
  }

  /** Refuses a request that gets nothing because the timetable's times have passed. */
  void requireInTime() {
    Optional<String> overdue = batch.overdue();
    if (overdue.isPresent()) {
      throw CommonReplies.refused(
          overdue.get()
              + " Nothing is issued for the past. A timetable from now on is on its way: ask again when it has come.");
    }
  }

  /** Whether the request is for tours. Refuses one whose fields do not fit the operation. */
  static boolean isAskedFor(IssueWaybillsRequest request, Standing standing) {
    List<String> assets = standing.situation().fleet().stream().map(Asset::id).toList();
    String asset = request.getAsset();
    if (asset.isEmpty() && !request.hasTours()) {
      return !assets.isEmpty() && request.getMovement().isEmpty();
    }
    if (request.hasTours() && request.getTours() < 1) {
      throw Refusal.badField("tours", "tours is %d; give 1 or more.".formatted(request.getTours()));
    }
    if (!request.getMovement().isEmpty()) {
      throw Refusal.badInput(
              "A movement has no asset and no tours. Give it alone, or leave it out.")
          .at("movement");
    }
    if (assets.isEmpty()) {
      throw CommonReplies.refused(
          "The operation has no fleet, and so no tours. Leave out asset and tours, or report a fleet.");
    }
    if (!asset.isEmpty() && !assets.contains(asset)) {
      throw Refusal.notFound(
              Problem.of(Place.TOP, "asset", asset, "is not in the fleet")
                  .suggesting(Spelling.nearest(asset, assets))
                  .message())
          .at("asset");
    }
    return true;
  }

  List<Waybill.Builder> waybills() {
    return batch.waybills();
  }

  /** The earlier waybills of its assets, any news of which may move them. */
  List<String> restsOn() {
    List<String> assets = waybills().stream().map(Waybill.Builder::getAsset).distinct().toList();
    return Departures.open(standing.known()).stream()
        .filter(load -> load.drop().filter(drop -> assets.contains(drop.asset())).isPresent())
        .map(Departure::id)
        .toList();
  }

  List<Notice> notices() {
    String coming = outdated ? " A new timetable is on its way." : "";
    List<Notice> notices =
        new ArrayList<>(
            WaybillIssuer.heldBack(
                batch.heldBack().entrySet().stream()
                    .map(
                        held ->
                            "No %stour for %s: %s.%s"
                                .formatted(
                                    has(held.getKey()) ? "further " : "",
                                    Problem.show(held.getKey()),
                                    held.getValue(),
                                    coming))
                    .toList()));
    int asked =
        request.hasTrips() ? request.getTrips() : request.getAsset().isEmpty() ? 0 : toursEach();
    if (waybills().isEmpty() && notices.isEmpty()) {
      notices.add(
          CommonReplies.notice(
              "nothing-to-issue",
              "No waybill was issued: the timetable has no such tour. Another caller may have been first."
                  + coming));
    } else if (waybills().size() >= WaybillIssuer.MOST_WAYBILLS) {
      notices.add(WaybillIssuer.moreToIssue());
    } else if (batch.tours() > 0 && batch.tours() < asked) {
      notices.add(
          CommonReplies.notice(
              "fewer-issued",
              "%d tours were asked for, but only %d could be issued."
                  .formatted(asked, batch.tours())));
    }
    return notices;
  }

  private int toursEach() {
    return request.hasTours() ? request.getTours() : 1;
  }

  private boolean has(String asset) {
    return waybills().stream().anyMatch(waybill -> waybill.getAsset().equals(asset));
  }
}
