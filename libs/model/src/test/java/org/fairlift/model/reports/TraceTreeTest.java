package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.fairlift.model.tables.Key;
import org.junit.jupiter.api.Test;

class TraceTreeTest {
  @Test
  void agreesWithATreeMapAndLeavesEarlierCopiesAlone() {
    Random random = new Random(1);
    Map<Key, Trace> expected = new TreeMap<>();
    TraceTree tree = TraceTree.EMPTY;
    for (int i = 0; i < 3000; i++) {
      Key key = Key.of("k" + random.nextInt(1000));
      Trace trace = new Trace(new Stamp(Instant.EPOCH, "r" + i), null, Map.of());
      TraceTree before = tree;
      tree = tree.with(key, trace);
      assertThat(before.get(key)).isEqualTo(expected.put(key, trace));
    }
    assertThat(List.copyOf(tree.entrySet())).isEqualTo(List.copyOf(expected.entrySet()));
  }

  /** A tree that leaned would overflow the stack. */
  @Test
  void takesKeysInOrder() {
    TraceTree tree = TraceTree.EMPTY;
    for (int i = 0; i < 50_000; i++) {
      tree =
          tree.with(Key.of("a" + (100_000 + i)), Trace.NONE)
              .with(Key.of("A" + (900_000 - i)), Trace.NONE);
    }
    assertThat(tree.size()).isEqualTo(100_000);
  }
}
