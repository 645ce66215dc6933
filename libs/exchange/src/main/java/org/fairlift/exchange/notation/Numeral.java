package org.fairlift.exchange.notation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number as someone typed it, read both ways. A way that its separators rule out is null, so
 * {@code 1,5} has one reading and {@code 1,500} has two.
 *
 * @param unit the text after the digits, such as {@code %} or {@code bales}; may be empty
 */
public record Numeral(@Nullable BigDecimal byPoint, @Nullable BigDecimal byComma, String unit) {
  private static final int LONGEST = 400;
  private static final Pattern SHAPE =
      Pattern.compile("([+-]?) ?([\\d.,][\\d.,' ]*?)([eE][+-]?\\d{1,3})?(?: ?([\\p{L}%°].*))?");

  /** Groups of three, or the South Asian 12,34,567, with one separator throughout. */
  private static final String GROUPED =
      "(\\d*|[1-9]\\d{0,2}([%2$s' ])(?:\\d{3}\\2)*\\d{3}|[1-9]\\d?(?:%2$s\\d\\d)+%2$s\\d{3})(?:[%1$s](\\d*))?";

  private static final Pattern WITH_POINT = Pattern.compile(GROUPED.formatted(".", "\\,"));
  private static final Pattern WITH_COMMA = Pattern.compile(GROUPED.formatted(",", "\\."));

  /** Empty where the text is a number in neither way. */
  public static Optional<Numeral> of(String text) {
    Matcher parts = SHAPE.matcher(text.length() > LONGEST ? "" : plain(text));
    if (!parts.matches()) {
      return Optional.empty();
    }
    BigDecimal byPoint = read(parts, WITH_POINT);
    BigDecimal byComma = read(parts, WITH_COMMA);
    String unit = parts.group(4) == null ? "" : parts.group(4);
    return byPoint == null && byComma == null
        ? Optional.empty()
        : Optional.of(new Numeral(byPoint, byComma, unit));
  }

  /** The mark that its writer must use, where it shows. */
  public Optional<DecimalMark> shows() {
    if (byPoint != null && byComma != null) {
      return Optional.empty();
    }
    return Optional.of(byPoint == null ? DecimalMark.COMMA : DecimalMark.POINT);
  }

  /** Its one or two different values; that by a decimal point comes first. */
  public List<Double> readings() {
    return Stream.of(byPoint, byComma)
        .filter(Objects::nonNull)
        .map(number -> (unit.equals("%") ? number.movePointLeft(2) : number).doubleValue())
        .distinct()
        .toList();
  }

  private static @Nullable BigDecimal read(Matcher parts, Pattern way) {
    Matcher digits = way.matcher(parts.group(2));
    if (!digits.matches()) {
      return null;
    }
    String whole = digits.group(1).replaceAll("\\D", "");
    String fraction = digits.group(3) == null ? "" : digits.group(3);
    String exponent = parts.group(3) == null ? "" : parts.group(3);
    if ((whole + fraction).isEmpty() || (digits.group(2) != null && !exponent.isEmpty())) {
      return null;
    }
    return new BigDecimal(parts.group(1) + "0" + whole + "." + fraction + exponent);
  }

  /** With the digits, signs and spaces of any script as ASCII has them. */
  static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    text.codePoints()
        .map(
            c ->
                switch (c) {
                  case 0x2212, 0x2013 -> '-';
                  case 0x2019, 0x066c -> '\'';
                  case 0x066b, 0xff0e -> '.';
                  case 0x066a -> '%';
                  default ->
                      Character.isDigit(c)
                          ? '0' + Character.digit(c, 10)
                          : Character.isSpaceChar(c) ? ' ' : c;
                })
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }
}
