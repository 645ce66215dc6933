package org.fairlift.services.messaging;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of one part of a record that is too large for Kafka. Each part has the key and the
 * headers of the whole. Its value is a zero byte and then its share of the whole's value. Neither
 * protobuf nor JSON can begin so, and a reader that knows no parts cannot take one for an event.
 *
 * @param id new each time that the record is sent, so that the parts of two sendings never mix
 * @param number from 1 to the count
 * @param wholeBytes the size of the whole's value
 */
public record Part(String id, int number, int count, int wholeBytes) {
  static final String HEADER = "fairlift-part";

  /** Consumers buffer a number of records, so small parts keep those buffers small. */
  private static final int USUAL_BYTES = 256 << 10;

  private static final int SMALLEST_BYTES = 1 << 10;
  private static final int HEADER_BYTES = 128;
  private static final ByteString MARK = ByteString.copyFrom(new byte[1]);
  private static final Pattern TEXT =
      Pattern.compile("([0-9a-f-]{36}) ([1-9]\\d{0,6})/([1-9]\\d{0,6}) (\\d{1,10})");

  /** Empty for a whole record. One whose header is not well formed counts as whole. */
  public static Optional<Part> of(KafkaRecord record) {
    return record
        .header(HEADER)
        .filter(text -> record.body().startsWith(MARK))
        .map(TEXT::matcher)
        .filter(Matcher::matches)
        .filter(text -> Long.parseLong(text.group(4)) <= Integer.MAX_VALUE)
        .map(
            text ->
                new Part(
                    text.group(1),
                    Integer.parseInt(text.group(2)),
                    Integer.parseInt(text.group(3)),
                    Integer.parseInt(text.group(4))))
        .filter(part -> part.number <= part.count);
  }

  /** The whole, from all of its parts by their numbers. */
  public static KafkaRecord join(SortedMap<Integer, KafkaRecord> parts) {
    List<ByteString> shares =
        parts.values().stream().map(part -> part.body().substring(MARK.size())).toList();
    return parts
        .values()
        .iterator()
        .next()
        .withoutHeaders(HEADER::equals)
        .withValue(ByteString.copyFrom(shares));
  }

  /**
   * Records of at most this size. A record that fits stays as it is. So does one whose key and
   * headers leave no room, for Kafka to judge.
   */
  static List<KafkaRecord> split(KafkaRecord whole, int largest) {
    int share = Math.min(USUAL_BYTES, largest - whole.bytesBesideValue() - HEADER_BYTES);
    if (whole.bytes() <= largest || share < SMALLEST_BYTES) {
      return List.of(whole);
    }
    ByteString body = whole.body();
    String id = UUID.randomUUID().toString();
    int count = (body.size() - 1) / share + 1;
    List<KafkaRecord> parts = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      int end = number == count ? body.size() : number * share;
      parts.add(
          whole
              .withHeader(HEADER, id + " " + number + "/" + count + " " + body.size())
              .withValue(MARK.concat(body.substring((number - 1) * share, end))));
    }
    return parts;
  }
}
