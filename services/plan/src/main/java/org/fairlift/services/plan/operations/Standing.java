package org.fairlift.services.plan.operations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.reports.Alert;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.DepartureAlerts;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Settlement;
import org.fairlift.model.routing.Closures;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.v1.Front;
import org.fairlift.v1.PlanSummary;
import org.jspecify.annotations.Nullable;

/** An operation's newest revision beside one of its fronts. What is slow to work out is kept. */
public final class Standing {
  private final long revision;
  private final Observations known;
  private final @Nullable ServedFront served;
  private final Supplier<Observations> planned;
  private final Supplier<Settlement> settlement;
  private final Supplier<Tables> tables;
  private final Supplier<Closures> closures;
  private final Supplier<Front> live;
  private final Supplier<List<Alert>> alerts;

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
    tables = once(() -> settlement.get().tables());
    closures =
        once(
            () ->
                new Closures(
                    this.planned.get().tables().toSituation(), tables.get().toSituation()));
    live = once(this::marked);
    alerts = once(this::findAlerts);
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

  Tables tables() {
    return tables.get();
  }

  List<Alert> alerts() {
    return alerts.get();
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

  /** How many trips of each movement have left since the front was planned, by its id. */
  Map<String, Integer> tripsGone() {
    return !isOutdated() || served == null
        ? Map.of()
        : Departures.of(known).stream()
            .filter(
                one ->
                    one.state() != Departure.State.CANCELLED
                        && Departures.find(planned.get(), one.id()).isEmpty())
            .collect(Collectors.toMap(Departure::movement, Departure::trips, Integer::sum));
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

  private List<Alert> findAlerts() {
    List<Alert> found = new ArrayList<>();
    String cameTrue = known.following().scenario();
    for (Movement movement : isOutdated() ? movements(level()) : List.<Movement>of()) {
      if (cameTrue.isEmpty() || movement.scenario().equals(cameTrue)) {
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
    found.addAll(DepartureAlerts.of(known, tables()));
    found.addAll(settlement().alerts());
    return found;
  }

  private static <T> Supplier<T> once(Supplier<T> slow) {
    Map<Boolean, T> kept = new ConcurrentHashMap<>();
    return () -> kept.computeIfAbsent(true, unused -> slow.get());
  }
}
