package org.fairlift.model.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.jspecify.annotations.Nullable;

/**
 * All that a coordinator should look into at one revision. An alert ends when its cause does, or
 * when it is acknowledged. Safe to share.
 */
public final class Alerts {
  /** The one alert that no acknowledgement ends. */
  public static final String WAYBILL_BLOCKED = "waybill-blocked";

  /** A load is overdue once it has taken this much longer than twice its travel time. */
  private static final Duration GRACE = Duration.ofDays(1);

  /** The ids, figures and times in a message. */
  private static final Pattern FACT = Pattern.compile("\"[^\"]*\"|\\d+");

  private final Observations known;
  private final Tables planned;
  private final FixedTours tours;
  private final List<Alert> lasting = new ArrayList<>();
  private final List<Departure> underWay = new ArrayList<>();
  private @Nullable TravelTimes travelTimes;

  /**
   * Works them out.
   *
   * @param others alerts that the ledger cannot know of, such as those of a front
   */
  public Alerts(Observations known, Settlement settlement, List<Alert> others) {
    this.known = known;
    planned = settlement.tables();
    lasting.addAll(DepartureAlerts.of(known, planned));
    tours = settlement.tours();
    lasting.addAll(Breakdowns.cargoAboard(known, tours));
    lasting.addAll(settlement.alerts());
    for (Departure load : Departures.openOrDoubted(known)) {
      lasting.addAll(LoadAlerts.of(known, load));
      if (load.state() == Departure.State.UNDER_WAY && load.drop().isEmpty()) {
        underWay.add(load);
      }
    }
    for (Row count : known.rows(Table.STOCK)) {
      StockAccount store = new StockAccount(known, count.key());
      StockAlerts.doubtfulCount(store).ifPresent(lasting::add);
      lasting.addAll(StockAlerts.countedTwice(store));
    }
    known
        .rows(Table.COMMODITIES)
        .forEach(row -> UnitAlerts.of(known, row.text("id")).ifPresent(lasting::add));
    known.rows(Table.ALERTS).stream()
        .filter(row -> row.has("message"))
        .forEach(
            row ->
                lasting.add(new Alert(row.text("code"), row.text("subject"), row.text("message"))));
    lasting.addAll(others);
  }

  /** Those whose cause holds, acknowledged or not. */
  public List<Alert> all(Instant now) {
    return Stream.of(
            lasting.stream(),
            underWay.stream().flatMap(load -> overdue(load, now).stream()),
            tours.late(now).stream())
        .flatMap(alerts -> alerts)
        .toList();
  }

  /** Those that nobody has acknowledged. */
  public List<Alert> standing(Instant now) {
    return all(now).stream().filter(alert -> !isAcknowledged(known, alert)).toList();
  }

  /**
   * What is stored to acknowledge an alert. It follows from the facts in its message and not from
   * the wording, so other facts raise the alert again and a new release does not.
   */
  public static String checksum(Alert alert) {
    CRC32 sum = new CRC32();
    FACT.matcher(alert.message())
        .results()
        .forEach(fact -> sum.update((fact.group() + ' ').getBytes(UTF_8)));
    return Long.toHexString(sum.getValue());
  }

  static boolean isAcknowledged(Observations known, Alert alert) {
    return !alert.code().equals(WAYBILL_BLOCKED)
        && known
            .findRow(Table.ALERTS, Key.of(alert.code(), alert.subject()))
            .filter(row -> row.ids("acknowledged").contains(checksum(alert)))
            .isPresent();
  }

  private Optional<Alert> overdue(Departure load, Instant now) {
    double lateHours =
        Duration.between(load.left().observedTime(), now).minus(GRACE).toSeconds() / 3600.0;
    if (lateHours <= 0 || lateHours <= 2 * travelTimes().hours(load)) {
      return Optional.empty();
    }
    return Optional.of(
        new Alert(
            "overdue",
            load.id(),
            "Dispatch %s left %s for %s at %s, and is overdue. Ask after it, and report its receipt or its loss."
                .formatted(
                    Problem.show(load.id()),
                    Problem.show(load.from()),
                    Problem.show(load.to()),
                    known.show(load.left()))));
  }

  private synchronized TravelTimes travelTimes() {
    if (travelTimes == null) {
      travelTimes = new TravelTimes(planned);
    }
    return travelTimes;
  }
}
