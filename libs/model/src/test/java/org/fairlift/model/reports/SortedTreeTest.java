package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.fairlift.model.tables.Key;
import org.junit.jupiter.api.Test;

class SortedTreeTest {
  @Test
  void agreesWithATreeMapAndLeavesEarlierCopiesAlone() {
    Random random = new Random(1);
    Map<Key, Trace> expected = new TreeMap<>();
    SortedTree<Key, Trace> tree = new SortedTree<>();
    for (int i = 0; i < 3000; i++) {
      Key key = Key.of("k" + random.nextInt(1000));
      Trace trace = new Trace(new Stamp(Instant.EPOCH, "r" + i), null, Map.of());
      SortedTree<Key, Trace> before = tree;
      tree = tree.with(key, trace);
      assertThat(before.get(key)).isEqualTo(expected.put(key, trace));
    }
    assertThat(List.copyOf(tree.entrySet())).isEqualTo(List.copyOf(expected.entrySet()));
  }

  /** A tree that leaned would overflow the stack. */
  @Test
  void takesKeysInOrder() {
    SortedTree<Key, Trace> tree = new SortedTree<>();
    for (int i = 0; i < 50_000; i++) {
      tree =
          tree.with(Key.of("a" + (100_000 + i)), Trace.NONE)
              .with(Key.of("A" + (900_000 - i)), Trace.NONE);
    }
    assertThat(tree.size()).isEqualTo(100_000);
  }

  @Test
  void sumsAndListsItsLaterEntriesThroughInsertionsAndDeletions() {
    Random random = new Random(2);
    NavigableMap<Integer, BigDecimal> expected = new TreeMap<>();
    SortedTree<Integer, BigDecimal> tree = new SortedTree<>();
    for (int i = 0; i < 2000; i++) {
      int key = random.nextInt(200);
      if (random.nextInt(3) == 0) {
        expected.remove(key);
        tree = tree.without(key);
      } else {
        expected.put(key, BigDecimal.valueOf(random.nextInt(1000) - 500, 2));
        tree = tree.with(key, expected.get(key));
      }
      int from = random.nextInt(200);
      var later = expected.tailMap(from, false);
      assertThat(tree.later(each -> each > from)).isEqualTo(List.copyOf(later.entrySet()));
      assertThat(tree.sumOfLater(each -> each > from))
          .isEqualByComparingTo(later.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add));
      assertThat(tree.between(each -> each > from, each -> each > from + 9))
          .isEqualTo(List.copyOf(expected.subMap(from, false, from + 9, true).entrySet()));
    }
  }
}
