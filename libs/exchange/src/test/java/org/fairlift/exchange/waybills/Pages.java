package org.fairlift.exchange.waybills;

import java.util.Arrays;
import java.util.List;

/** Reads a file of waybills as a person does. */
final class Pages {
  private Pages() {}

  /** The words of each page. */
  static List<String> of(String html) {
    return Arrays.stream(html.split("(?=<section)", -1)).skip(1).map(Pages::words).toList();
  }

  static String words(String html) {
    return html.replaceAll("</?(b|bdi|code)\\b[^>]*>", "")
        .replaceAll("(<[^>]*>|&nbsp;|\\h|\\s)+", " ");
  }
}
