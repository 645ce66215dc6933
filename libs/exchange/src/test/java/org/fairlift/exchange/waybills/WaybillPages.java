package org.fairlift.exchange.waybills;

import java.util.Arrays;
import java.util.List;

/** Reads a file of waybills as a person does. */
final class WaybillPages {
  private WaybillPages() {}

  /** The words of each page. */
  static List<String> of(String html) {
    return Arrays.stream(html.split("(?=<section)", -1)).skip(1).map(WaybillPages::words).toList();
  }

  static String words(String html) {
    return html.replaceAll("</?(b|bdi|code)\\b[^>]*>", "")
        .replaceAll("(<[^>]*>|&nbsp;|\\h|\\s)+", " ");
  }
}
