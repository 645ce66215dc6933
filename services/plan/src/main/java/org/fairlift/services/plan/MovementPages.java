package org.fairlift.services.plan;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.v1.Front;
import org.fairlift.v1.ListMovementsRequest;
import org.fairlift.v1.ListMovementsResponse;
import org.fairlift.v1.Movement;
import org.fairlift.v1.Plan;

/** Filters and pages the movements of a front. A page's token ties it to that very front. */
final class MovementPages {
  private static final int USUAL_SIZE = 100;
  private static final int LARGEST_SIZE = 1000;
  private static final Pattern TOKEN = Pattern.compile("(\\d{1,18})-(\\d{1,9})-([0-9a-f]+)");

  private final ListMovementsRequest request;

  MovementPages(ListMovementsRequest request) {
    if (request.getPageSize() < 0) {
      throw Refusal.badField(
          "pageSize",
          "pageSize is %d; give 1 to %d.".formatted(request.getPageSize(), LARGEST_SIZE));
    }
    this.request = request;
  }

  boolean isFirstPage() {
    return request.getPageToken().isEmpty();
  }

  /** The front that a later page belongs to. */
  long sequence() {
    return Long.parseLong(token().group(1));
  }

  /** The followed level is the default. */
  ListMovementsResponse pageOf(ServedFront served, int followed) {
    Plan plan = planOf(served.front(), request.hasLevel() ? request.getLevel() : followed);
    if (!isFirstPage() && !token().group(3).equals(filter(plan.getLevel()))) {
      throw badToken();
    }
    List<Movement> wanted = plan.getMovementsList().stream().filter(this::isWanted).toList();
    int size =
        request.getPageSize() == 0 ? USUAL_SIZE : Math.min(request.getPageSize(), LARGEST_SIZE);
    int from = isFirstPage() ? 0 : Math.min(Integer.parseInt(token().group(2)), wanted.size());
    int to = Math.min(from + size, wanted.size());
    return ListMovementsResponse.newBuilder()
        .addAllMovements(wanted.subList(from, to))
        .setNextPageToken(
            to < wanted.size()
                ? served.summary().getSequence() + "-" + to + "-" + filter(plan.getLevel())
                : "")
        .setRevision(served.front().getRevision())
        .setLevel(plan.getLevel())
        .setTotalSize(wanted.size())
        .setOutdated(served.front().getOutdated())
        .build();
  }

  private Plan planOf(Front front, int level) {
    if (front.getPlansCount() == 0) {
      throw Refusal.notFound("The newest front has no plan. Its notices say why.");
    }
    return front.getPlansList().stream()
        .filter(plan -> plan.getLevel() == level)
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.notFound(
                        "The front has no level %d. Its levels are %s."
                            .formatted(
                                level, front.getPlansList().stream().map(Plan::getLevel).toList()))
                    .at("level"));
  }

  private boolean isWanted(Movement movement) {
    String scenario = request.getScenario();
    String centre = request.getCentre();
    return (scenario.isEmpty() || movement.getScenario().equals(scenario))
        && (centre.isEmpty()
            || movement.getFrom().equals(centre)
            || movement.getTo().equals(centre));
  }

  private Matcher token() {
    Matcher token = TOKEN.matcher(request.getPageToken());
    if (!token.matches()) {
      throw badToken();
    }
    return token;
  }

  private String filter(int level) {
    return Integer.toHexString(
        Objects.hash(request.getOperation(), level, request.getScenario(), request.getCentre()));
  }

  private static Refusal badToken() {
    return Refusal.badField(
        "pageToken",
        "pageToken is not from a page with this operation, level, scenario and centre.");
  }
}
