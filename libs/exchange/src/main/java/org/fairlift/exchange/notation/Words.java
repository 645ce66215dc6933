package org.fairlift.exchange.notation;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fairlift.model.tables.Spelling;

/** Matches headings and other typed words, despite the ways in which people vary them. */
public final class Words {
  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Set<String> YES =
      Set.of(
          "yes",
          "y",
          "true",
          "t",
          "1",
          "x",
          "oui",
          "o",
          "vrai",
          "si",
          "sim",
          "s",
          "verdadero",
          "verdadeiro",
          "ja",
          "j",
          "wahr",
          "vero",
          "waar",
          "да",
          "истина",
          "✓",
          "✔",
          "☑");
  private static final Set<String> NO =
      Set.of(
          "no", "n", "false", "f", "0", "non", "faux", "nao", "falso", "nein", "falsch", "nee",
          "onwaar", "нет", "ложь", "☐");

  private Words() {}

  /** Letters and digits only, in lower case, without accents, and in British spelling. */
  public static String fold(String text) {
    String parted = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return NO_LETTER.matcher(parted).replaceAll("").replace("center", "centre");
  }

  /** Empty where the text is neither yes nor no. */
  public static Optional<Boolean> yesOrNo(String text) {
    String word = text.codePoints().allMatch(Character::isLetter) ? fold(text) : text;
    return YES.contains(word) || NO.contains(word)
        ? Optional.of(YES.contains(word))
        : Optional.empty();
  }

  /**
   * The known name that a folded one narrowly misses: by a slip or two of the hand, or by more or
   * less at its end, as {@code weight} and {@code weighttonnes} miss {@code weightKg}.
   */
  public static Optional<String> nearMiss(String folded, Collection<String> known) {
    return known.stream()
        .filter(name -> isSlip(folded, fold(name)) || sharesStem(folded, name))
        .min(Comparator.comparingInt(name -> Spelling.edits(folded, fold(name))));
  }

  public static boolean isSlip(String folded, String known) {
    int allowed = Math.min(folded.length(), known.length()) < 6 ? 1 : 2;
    return known.length() > 2
        && Math.abs(folded.length() - known.length()) <= allowed
        && Spelling.edits(folded, known) <= allowed;
  }

  private static boolean sharesStem(String folded, String name) {
    String stem = fold(name.replaceFirst("(Kg|M3|Kmh|Km|Hours|Seconds)$", ""));
    return (stem.length() > 2 && folded.startsWith(stem))
        || (stem.length() > 4 && folded.contains(stem))
        || (folded.length() > 3 && (stem.startsWith(folded) || stem.endsWith(folded)));
  }
}
