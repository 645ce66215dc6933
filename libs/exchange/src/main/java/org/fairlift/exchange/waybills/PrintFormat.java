package org.fairlift.exchange.waybills;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.situation.Position;

/** Names, numbers and times as they go on paper. */
final class PrintFormat {
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]+");

  /** These could end a name's isolation, and turn the figures after it round. */
  private static final Pattern DIRECTIONS =
      Pattern.compile("[\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'\u00a0'HH:mm'\u00a0'", Locale.ROOT);

  private PrintFormat() {}

  static String time(Instant time, ZoneId zone) {
    ZonedDateTime local = time.atZone(zone);
    return TIME.format(local)
        + (local.getOffset().equals(ZoneOffset.UTC) ? "UTC" : local.getOffset().getId());
  }

  /** To about ten metres. */
  static String position(Position at) {
    return String.format(
        Locale.ROOT,
        "%.4f°%s&nbsp;%.4f°%s",
        Math.abs(at.lat()),
        at.lat() < 0 ? "S" : "N",
        Math.abs(at.lon()),
        at.lon() < 0 ? "W" : "E");
  }

  /**
   * A user's text as HTML, in its own direction of writing and with no effect on its neighbours.
   */
  static String name(String text) {
    return "<bdi>" + escaped(text) + "</bdi>";
  }

  static String bold(String html) {
    return "<b>" + html + "</b>";
  }

  static String escaped(String text) {
    return CONTROLS
        .matcher(DIRECTIONS.matcher(text).replaceAll(""))
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /**
   * To so many decimals, or to two digits where those would show nothing. Thousands are parted by a
   * space, because much of the world reads 1,500 as one and a half.
   */
  static String number(double number, int decimals) {
    if (number < Math.pow(10, -decimals)) {
      return Amounts.of(number, 2);
    }
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
    symbols.setGroupingSeparator('\u00a0');
    DecimalFormat format = new DecimalFormat("#,##0", symbols);
    format.setMaximumFractionDigits(decimals);
    return format.format(BigDecimal.valueOf(number));
  }
}
