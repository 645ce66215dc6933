package org.fairlift.exchange.spreadsheets;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fairlift.exchange.notation.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds the commodities that the headings of a wide table name. They are fetched when first asked
 * for.
 */
final class CommodityLookup {
  /** One commodity. */
  record Item(String id, String name, boolean servesPeople) {}

  private final Supplier<List<Item>> source;
  private @Nullable List<Item> items;

  CommodityLookup(Supplier<List<Item>> source) {
    this.source = source;
  }

  List<Item> items() {
    if (items == null) {
      items = source.get();
    }
    return items;
  }

  /**
   * The id that a heading stands for: itself, or else the only one that it matches by id or name.
   */
  Optional<String> find(String heading) {
    if (items().stream().anyMatch(item -> item.id().equals(heading))) {
      return Optional.of(heading);
    }
    String folded = Words.fold(heading);
    List<String> matches =
        items().stream()
            .filter(
                item ->
                    !folded.isEmpty()
                        && (Words.fold(item.id()).equals(folded)
                            || Words.fold(item.name()).equals(folded)))
            .map(Item::id)
            .distinct()
            .toList();
    return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
  }
}
