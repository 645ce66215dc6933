package org.fairlift.services.plan.operations;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Table;
import org.fairlift.services.plan.solves.Situations;

/**
 * Gives each waybill of an operation its number: W-0001, W-0002 and so on, past every fresh start.
 */
final class WaybillNumbers {
  /** How the id of every report that issues waybills begins. */
  static final String REPORT_PREFIX = "waybills-";

  /** W-9999 comes before W-10000. */
  static final Comparator<String> ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private static final String PREFIX = "W-";

  private final Observations known;
  private long last;

  /**
   * An operation that was started afresh knows no waybill, so its earlier numbers are looked up.
   */
  WaybillNumbers(String operation, Standing standing, Situations situations) {
    known = standing.known();
    Stream<String> given =
        known.traces(Table.WAYBILLS).isEmpty()
            ? situations
                .latestReport(
                    operation,
                    standing.revision(),
                    REPORT_PREFIX,
                    update -> update.getReport().getWaybillsCount() > 0)
                .stream()
                .flatMap(update -> update.getReport().getWaybillsList().stream())
                .map(waybill -> waybill.getId())
            : Departures.lastWaybill(known).stream();
    last = given.mapToLong(id -> Long.parseLong(id.substring(PREFIX.length()))).max().orElse(0);
  }

  /** A tour has the number of its first waybill, as T-0001 has that of W-0001. */
  static String ofTour(String firstWaybill) {
    return "T-" + firstWaybill.substring(PREFIX.length());
  }

  /** It passes over a number that a sender has used as an id of its own. */
  String next() {
    while (true) {
      String number = String.format(Locale.ROOT, "%s%04d", PREFIX, ++last);
      if (!known.traces(Table.DISPATCHES).containsKey(Key.of(number))
          && !known.traces(Table.RECEIPTS).containsKey(Key.of(number, ""))) {
        return number;
      }
    }
  }
}
