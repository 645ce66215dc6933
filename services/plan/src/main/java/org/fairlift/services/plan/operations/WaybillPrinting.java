package org.fairlift.services.plan.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairlift.exchange.languages.Language;
import org.fairlift.exchange.results.TripSchedule;
import org.fairlift.exchange.waybills.IssuedWaybill;
import org.fairlift.exchange.waybills.Waybills;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Waybill;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Referent;
import org.fairlift.model.tables.Table;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.solves.Situations;
import org.fairlift.v1.GetWaybillsRequest;
import org.fairlift.v1.GetWaybillsResponse;

/** Makes the pages of an operation's waybills, and drafts of the trips that have none. */
@Singleton
public class WaybillPrinting {
  private static final String DRAFT = "draft";

  /** A page shows nothing of the other tables. */
  private static final List<Table> PRINTED =
      List.of(
          Table.CENTRES,
          Table.COMMODITIES,
          Table.JUNCTIONS,
          Table.ROADS,
          Table.ROAD_CONDITIONS,
          Table.AIR_DISTANCES,
          Table.VEHICLES);

  /**
   * What was printed.
   *
   * @param revision of the front that the drafts are of, or else the newest
   * @param complete whether that front is final
   * @param level of the drafts; 0 where there is no plan
   */
  public record Pages(GetWaybillsResponse response, long revision, boolean complete, int level) {}

  private final Standings standings;
  private final Situations situations;
  private final ScheduleFinder schedules;
  private final MessageFiles messages;

  WaybillPrinting(
      Standings standings, Situations situations, ScheduleFinder schedules, MessageFiles messages) {
    this.messages = messages;
    this.standings = standings;
    this.situations = situations;
    this.schedules = schedules;
  }

  public Pages print(GetWaybillsRequest request) {
    String operation = request.getOperation();
    Language language = messages.languages().get(request.getLang());
    Standing standing =
        request.hasRevision()
            ? standings.withFrontOf(operation, request.getRevision())
            : standings.of(operation);
    CommonReplies.requireKnown(standing, Referent.CENTRE, request.getCentre());
    List<Departure> loads = waybills(request, standing);
    boolean withDrafts =
        request.getId().isEmpty()
            && (request.getState().isEmpty()
                ? wantsDrafts(request, standing)
                : request.getState().equals(DRAFT));
    if (withDrafts && standing.sequence() == 0 && loads.isEmpty()) {
      throw Standings.noFrontYet(operation, standing);
    }
    TripSchedule plan =
        withDrafts && (loads.isEmpty() || standing.level() > 0)
            ? schedules.of(
                operation,
                schedules.results(operation, standing.live().front()),
                request.hasLevel() ? Long.valueOf(request.getLevel()) : null,
                request.getScenario())
            : null;
    List<Movement> drafts =
        plan == null ? List.of() : drafts(request, standing, plan, loads.isEmpty());
    ByteArrayOutputStream html = new ByteArrayOutputStream();
    try {
      Waybills.write(asIssued(operation, loads, standing), plan, drafts, language, html);
    } catch (IllegalArgumentException tooMany) {
      throw Refusal.badInput("The waybills cannot be made: " + tooMany.getMessage());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    var response =
        GetWaybillsResponse.newBuilder()
            .setHtml(html.toString(UTF_8))
            .setWaybills(loads.size())
            .setDrafts(drafts.stream().mapToInt(Movement::trips).sum())
            .build();
    return plan == null
        ? new Pages(response, standing.revision(), true, standing.level())
        : new Pages(
            response,
            standing.frontRevision(),
            standing.live().front().getComplete(),
            plan.plan().level());
  }

  /**
   * A fleet makes tours and not the front's trips, so those are drafted only if a plan is named.
   */
  private static boolean wantsDrafts(GetWaybillsRequest request, Standing standing) {
    return !standing.known().hasFleet()
        || request.hasRevision()
        || request.hasLevel()
        || !request.getScenario().isEmpty();
  }

  /** By origin, so that each store's lie together. */
  private static List<Departure> waybills(GetWaybillsRequest request, Standing standing) {
    if (!request.getId().isEmpty()) {
      Departure load = CommonReplies.requireLoad(standing, "id", request.getId());
      if (load.waybill() == null) {
        throw Refusal.notFound(
                "Dispatch '%s' left without a waybill of Fairlift's.".formatted(load.id()))
            .at("id");
      }
      if (!request.getCentre().isEmpty() && !load.from().equals(request.getCentre())) {
        throw Refusal.notFound(
                "Waybill '%s' leaves from '%s', not '%s'."
                    .formatted(load.id(), load.from(), request.getCentre()))
            .at("centre");
      }
      return List.of(load);
    }
    String state = request.getState().isEmpty() ? Departure.State.ISSUED.id() : request.getState();
    List<String> states =
        Stream.concat(
                Arrays.stream(Departure.State.values()).map(Departure.State::id), Stream.of(DRAFT))
            .toList();
    if (!states.contains(state)) {
      throw Refusal.badField("state", "state is '%s'; give one of %s.".formatted(state, states));
    }
    return Departures.of(standing.known()).stream()
        .filter(
            load ->
                !request.hasRevision() && load.waybill() != null && load.state().id().equals(state))
        .filter(load -> request.getCentre().isEmpty() || load.from().equals(request.getCentre()))
        .sorted(
            Comparator.comparing(Departure::from)
                .thenComparing(Departure::id, WaybillNumbers.ORDER))
        .toList();
  }

  /** A draft down a closed road is never printed. Where there are only drafts, that is an error. */
  private static List<Movement> drafts(
      GetWaybillsRequest request, Standing standing, TripSchedule plan, boolean alone) {
    List<Movement> drafts = new ArrayList<>();
    for (Movement movement : standing.openTrips(plan.plan().level()).in(plan.scenario().id())) {
      if (request.getCentre().isEmpty() || movement.from().equals(request.getCentre())) {
        Optional<String> obstacle = standing.obstacle(movement);
        if (obstacle.isEmpty()) {
          drafts.add(movement);
        } else if (alone) {
          throw CommonReplies.refused(
              "These waybills are out of date; wait for the new front. From '%s' to '%s': Do not send it: %s."
                  .formatted(movement.from(), movement.to(), obstacle.get()));
        }
      }
    }
    return drafts;
  }

  /**
   * Each with the names, units and roads of the revision that made its edition, so a reprint reads
   * the same.
   */
  private List<IssuedWaybill> asIssued(String operation, List<Departure> loads, Standing standing) {
    Map<String, Long> revisions = new HashMap<>();
    Function<Departure, Long> revisionOf =
        load ->
            revisions.computeIfAbsent(
                requireNonNull(load.waybill()).issued().reportId(),
                report -> situations.findReport(operation, report).orElseThrow().getRevision());
    NavigableMap<Long, Situation> then = new TreeMap<>();
    addSituations(operation, loads.stream().map(revisionOf).distinct().sorted().toList(), then);
    return loads.stream()
        .map(
            load -> {
              Waybill paper = requireNonNull(load.waybill());
              var record =
                  DepartureMessages.toMessage(load, standing).toBuilder()
                      .setFrom(paper.from())
                      .setTo(paper.to())
                      .setVehicle(paper.vehicle());
              return new IssuedWaybill(
                  then.floorEntry(revisionOf.apply(load)).getValue(),
                  record.build(),
                  standing.known().settings().timeZone());
            })
        .toList();
  }

  /**
   * One for each run of revisions that print alike, found by halving, as a revision is slow to
   * fold.
   */
  private void addSituations(
      String operation, List<Long> revisions, Map<Long, Situation> situationsFrom) {
    if (revisions.isEmpty()) {
      return;
    }
    Observations first = situations.observations(operation, revisions.get(0));
    Observations last = situations.observations(operation, revisions.get(revisions.size() - 1));
    if (first.heading().equals(last.heading())
        && PRINTED.stream().allMatch(table -> first.traces(table).equals(last.traces(table)))) {
      situationsFrom.put(revisions.get(0), first.tables().toSituation());
    } else {
      addSituations(operation, revisions.subList(0, revisions.size() / 2), situationsFrom);
      addSituations(
          operation, revisions.subList(revisions.size() / 2, revisions.size()), situationsFrom);
    }
  }
}
