package org.fairlift.exchange.grids;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of a text file into text, by its mark, its pattern of zeros, or the user's word.
 */
public final class Decoding {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String ASK = "; save it as CSV UTF-8, or name its encoding with --encoding";

  /** Western European words hardly ever have so many accented letters in a row. */
  private static final Pattern OTHER_SCRIPT = Pattern.compile("[\\u00C0-\\u00FF]{4}");

  private static final Pattern ACCENTED_WORD =
      Pattern.compile("\\p{L}{0,20}[^\\x00-\\x7F]\\p{L}{0,20}");

  private Decoding() {}

  /**
   * The text, without its mark.
   *
   * @param stated the encoding of files that are not Unicode; null for Windows-1252
   * @param assumed hears a word that shows what was made of such a file
   * @throws UnreadableFile where it is no text, or its encoding is in doubt
   */
  public static String text(byte[] bytes, @Nullable Charset stated, Consumer<String> assumed) {
    Charset wide = wideEncoding(bytes);
    String text = decode(bytes, wide == null ? UTF_8 : wide).orElse(null);
    if (text == null && wide != null) {
      throw new UnreadableFile("is " + wide + " text that is damaged or cut short");
    }
    if (text == null && stated != null) {
      text =
          decode(bytes, stated).orElseThrow(() -> new UnreadableFile("is not " + stated + " text"));
    }
    if (text == null) {
      text = western(bytes, assumed);
    }
    if (text.indexOf(0) >= 0) {
      throw new UnreadableFile("is not a workbook, a zip, CSV or JSON");
    }
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  private static String western(byte[] bytes, Consumer<String> assumed) {
    String lenient = new String(bytes, UTF_8);
    if (lenient.indexOf(0) >= 0) {
      return lenient;
    }
    long broken = lenient.chars().filter(c -> c == 0xfffd).count();
    if (lenient.chars().filter(c -> c > 0x7f).count() >= 2 * broken) {
      long line = 1 + lenient.chars().limit(lenient.indexOf(0xfffd)).filter(c -> c == '\n').count();
      throw new UnreadableFile("is UTF-8, but line " + line + " is not" + ASK);
    }
    String text =
        decode(bytes, WESTERN)
            .filter(western -> !OTHER_SCRIPT.matcher(western).find())
            .orElseThrow(() -> new UnreadableFile("is neither Unicode nor Windows-1252" + ASK));
    Matcher word = ACCENTED_WORD.matcher(text);
    if (word.find()) {
      assumed.accept(word.group());
    }
    return text;
  }

  private static @Nullable Charset wideEncoding(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, ASCII in UTF-16 shows as a zero in every other byte.
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, 2000);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 5 <= sample) {
      return null;
    }
    return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  private static Optional<String> decode(byte[] bytes, Charset encoding) {
    try {
      return Optional.of(
          encoding
              .newDecoder()
              .onMalformedInput(CodingErrorAction.REPORT)
              .decode(ByteBuffer.wrap(bytes))
              .toString());
    } catch (CharacterCodingException other) {
      return Optional.empty();
    }
  }
}
