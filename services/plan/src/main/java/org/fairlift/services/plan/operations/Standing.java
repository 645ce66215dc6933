package org.fairlift.services.plan.operations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.reports.Alert;
import org.fairlift.model.reports.Alerts;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.DepartureAlerts;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Settlement;
import org.fairlift.model.routing.Closures;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Table;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.v1.Basis;
import org.fairlift.v1.Front;
import org.fairlift.v1.PlanSummary;
import org.jspecify.annotations.Nullable;

/**
 * The current state of an operation: its newest revision beside one of its fronts. What is slow to
 * work out is kept.
 */
public final class Standing {
  private final long revision;
  private final Observations known;
  private final @Nullable ServedFront served;
  private final Supplier<Observations> planned;
  private final Supplier<Settlement> settlement;
  private final Supplier<Closures> closures;
  private final Supplier<Front> live;
  private final Supplier<Situation> situation;
  private final Supplier<Alerts> alerts;
  private final Supplier<Map<String, String>> warnings;

  /** The supplier gives what was known at the front's revision. */
  Standing(
      long revision,
      Observations known,
      @Nullable ServedFront served,
      Supplier<Observations> planned) {
    this.revision = revision;
    this.known = known;
    this.served = served;
    this.planned = once(planned);
    settlement = once(known::settlement);
    situation = once(() -> settlement.get().tables().toSituation());
    closures = once(() -> new Closures(this.planned.get().tables().toSituation(), situation.get()));
    live = once(this::marked);
    alerts = once(() -> new Alerts(known, settlement.get(), blockedMovements()));
    warnings =
        once(
            () ->
                DepartureAlerts.of(known, settlement.get().tables()).stream()
                    .collect(
                        Collectors.toMap(
                            Alert::subject, Alert::message, (first, second) -> first)));
  }

  /** The waybills of tours, as clients get them. */
  public List<org.fairlift.v1.Departure> tourWaybills() {
    return Departures.of(known()).stream()
        .filter(load -> load.drop().isPresent())
        .map(load -> DepartureMessages.toMessage(load, this))
        .toList();
  }

  public long revision() {
    return revision;
  }

  public Observations known() {
    return known;
  }

  /** 0 before the first front. */
  public long sequence() {
    return served == null ? 0 : served.summary().getSequence();
  }

  public boolean isOutdated() {
    return frontRevision() < revision;
  }

  /**
   * With its movements' ids, and if it is outdated with what has come in their way. It must have a
   * front.
   */
  public ServedFront live() {
    return new ServedFront(live.get(), requireNonNull(served).summary());
  }

  /** The level that is acted on; 0 where there is no plan. */
  public int level() {
    return served == null || served.summary().getPlansCount() == 0
        ? 0
        : known
            .following()
            .among(served.summary().getPlansList().stream().map(PlanSummary::getLevel).toList());
  }

  long frontRevision() {
    return served == null ? 0 : served.summary().getRevision();
  }

  @Nullable ServedFront served() {
    return served;
  }

  Settlement settlement() {
    return settlement.get();
  }

  /** As it would be planned now. */
  Situation situation() {
    return situation.get();
  }

  /**
   * The road scenario that is acted on: the one that has come true or is assumed, else the
   * likeliest.
   */
  String scenario() {
    return situation().likeliestRoadScenario().id();
  }

  Alerts alerts() {
    return alerts.get();
  }

  /** Why a load must not go on as it is, whether or not that has been acknowledged. */
  Optional<String> warning(Departure load) {
    return load.isOpen()
        ? Optional.ofNullable(warnings.get().get(load.id()))
            .or(() -> tourBlocked(load).filter(why -> settlement().tours().isBlocked(load)))
        : Optional.empty();
  }

  /** The closure ahead of the tour that an open load is on, with the way round. */
  Optional<String> tourBlocked(Departure load) {
    return load.drop().filter(drop -> load.isOpen()).map(drop -> warnings.get().get(drop.tour()));
  }

  /** Refuses to book from no front, or from one of the situation before a fresh start. */
  void requireOwnFront() {
    if (served == null || !isOwnFront()) {
      throw CommonReplies.refused(
          "The first front of this situation is being planned. Ask again in a moment.");
    }
  }

  /** A decision that rests on these roads, and on the longer ones that they are stretches of. */
  Basis.Builder basisOn(List<String> roads) {
    Set<String> named = new TreeSet<>(roads);
    for (String road : Set.copyOf(roads)) {
      Optional.ofNullable(known.traces(Table.ROADS).get(Key.of(road)))
          .map(trace -> trace.cells().get("partOf"))
          .ifPresent(whole -> named.add((String) whole.value()));
    }
    return Basis.newBuilder().addAllRoads(named);
  }

  /** As they were planned; none where the front lacks the level. */
  List<Movement> movements(int level) {
    return served == null
        ? List.of()
        : served.front().getPlansList().stream()
            .filter(plan -> plan.getLevel() == level)
            .flatMap(plan -> plan.getMovementsList().stream())
            .map(FrontMessages::fromMessage)
            .toList();
  }

  Optional<String> obstacle(Movement movement) {
    return isOutdated() ? closures.get().obstacle(movement) : Optional.empty();
  }

  /**
   * A level's trips without those that have left, or got a waybill, since the front was planned.
   */
  OpenTrips openTrips(int level) {
    return new OpenTrips(
        movements(level),
        !isOutdated() || served == null ? List.of() : Departures.booked(planned.get(), known));
  }

  /** Whether any trip of the movement has left or got a waybill, in any front. */
  boolean hasBooked(String movement) {
    return Departures.of(known).stream()
        .anyMatch(
            load -> load.state() != Departure.State.CANCELLED && load.movement().equals(movement));
  }

  private boolean isOwnFront() {
    return !isOutdated() || planned.get().acceptedTime().equals(known.acceptedTime());
  }

  org.fairlift.v1.Movement toMessage(Movement movement) {
    var message = FrontMessages.toLiveMessage(movement).toBuilder();
    obstacle(movement)
        .ifPresent(obstacle -> message.setWarning("Do not send it: " + obstacle + "."));
    return message.build();
  }

  private Front marked() {
    Front.Builder front =
        requireNonNull(served).front().toBuilder()
            .setSequence(sequence())
            .setOutdated(isOutdated());
    for (var plan : front.getPlansBuilderList()) {
      var movements =
          plan.getMovementsList().stream()
              .map(FrontMessages::fromMessage)
              .map(this::toMessage)
              .toList();
      plan.clearMovements().addAllMovements(movements);
    }
    if (isOutdated()) {
      front
          .addNoticesBuilder(0)
          .setCode("outdated")
          .setMessage(
              "This front is out of date: it is for revision %d, and the operation is at %d."
                  .formatted(frontRevision(), revision));
    }
    return front.build();
  }

  private List<Alert> blockedMovements() {
    List<Alert> found = new ArrayList<>();
    String certain = known.certainRoadScenario();
    for (Movement movement : isOutdated() ? movements(level()) : List.<Movement>of()) {
      if (certain.isEmpty() || movement.scenario().equals(certain)) {
        obstacle(movement)
            .ifPresent(
                obstacle ->
                    found.add(
                        new Alert(
                            "movement-blocked",
                            movement.id(),
                            "Do not send %s from %s to %s as planned for %s: %s."
                                .formatted(
                                    Problem.show(movement.vehicle()),
                                    Problem.show(movement.from()),
                                    Problem.show(movement.to()),
                                    Problem.show(movement.scenario()),
                                    obstacle))));
      }
    }
    return found;
  }

  private static <T> Supplier<T> once(Supplier<T> slow) {
    Map<Boolean, T> kept = new ConcurrentHashMap<>();
    return () -> kept.computeIfAbsent(true, unused -> slow.get());
  }
}
