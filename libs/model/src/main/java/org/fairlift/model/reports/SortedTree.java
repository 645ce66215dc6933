package org.fairlift.model.reports;

import java.math.BigDecimal;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map in the order of its keys. A changed copy shares all but one path of its balanced
 * tree, so a report costs about the same however many came before it. Where the values are {@link
 * BigDecimal}s, so does the sum of its later entries. Where they are {@link Stamp}s, so does the
 * search for early ones.
 */
final class SortedTree<K extends Comparable<K>, V> extends AbstractMap<K, V> {
  private static final class Node<K, V> {
    final K key;
    final V value;
    final @Nullable Node<K, V> left;
    final @Nullable Node<K, V> right;
    final int height;
    final int size;
    final BigDecimal sum;
    final @Nullable Stamp earliest;

    Node(K key, V value, @Nullable Node<K, V> left, @Nullable Node<K, V> right) {
      this.key = key;
      this.value = value;
      this.left = left;
      this.right = right;
      height = 1 + Math.max(height(left), height(right));
      size = 1 + (left == null ? 0 : left.size) + (right == null ? 0 : right.size);
      sum = value instanceof BigDecimal own ? own.add(sum(left)).add(sum(right)) : BigDecimal.ZERO;
      earliest = value instanceof Stamp own ? earlier(earlier(own, left), right) : null;
    }

    Node<K, V> over(@Nullable Node<K, V> newLeft, @Nullable Node<K, V> newRight) {
      return new Node<>(key, value, newLeft, newRight);
    }
  }

  private final @Nullable Node<K, V> root;

  SortedTree() {
    this(null);
  }

  private SortedTree(@Nullable Node<K, V> root) {
    this.root = root;
  }

  SortedTree<K, V> with(K key, V value) {
    return new SortedTree<>(insert(root, key, value));
  }

  SortedTree<K, V> without(K key) {
    return containsKey(key) ? new SortedTree<>(delete(root, key)) : this;
  }

  /** Changes one tree in a tree of trees, which holds no empty one. */
  static <G extends Comparable<G>, K extends Comparable<K>, V>
      SortedTree<G, SortedTree<K, V>> changeGroup(
          SortedTree<G, SortedTree<K, V>> groups, G group, UnaryOperator<SortedTree<K, V>> change) {
    SortedTree<K, V> changed = change.apply(groups.getOrDefault(group, new SortedTree<>()));
    return changed.isEmpty() ? groups.without(group) : groups.with(group, changed);
  }

  /** The greatest key that fails the test of {@link #later}. */
  Optional<K> lastBefore(Predicate<K> isLater) {
    K found = null;
    Node<K, V> node = root;
    while (node != null) {
      if (isLater.test(node.key)) {
        node = node.left;
      } else {
        found = node.key;
        node = node.right;
      }
    }
    return Optional.ofNullable(found);
  }

  /** The keys that fail it, the greatest first. Each is looked up only when it is wanted. */
  Stream<K> backwardsFrom(Predicate<K> isLater) {
    return Stream.iterate(
            lastBefore(isLater),
            Optional::isPresent,
            last -> lastBefore(key -> key.compareTo(last.orElseThrow()) >= 0))
        .map(Optional::orElseThrow);
  }

  Optional<K> lastKey() {
    return lastBefore(key -> false);
  }

  /**
   * The values that another tree lacks under their keys. What the two share is passed over, so for
   * a changed copy the cost follows the number of changes.
   */
  List<V> differingFrom(SortedTree<K, V> other) {
    List<V> values = new ArrayList<>();
    collectDiffering(root, other, values);
    return Collections.unmodifiableList(values);
  }

  /** The keys of {@link #later} whose values are stamps that are not after a given one. */
  List<K> laterWithStampUpTo(Predicate<K> isLater, Stamp limit) {
    List<K> keys = new ArrayList<>();
    collectUpTo(root, isLater, limit, keys);
    return Collections.unmodifiableList(keys);
  }

  /** The size of {@link #later}. */
  int countOfLater(Predicate<K> isLater) {
    int count = 0;
    Node<K, V> node = root;
    while (node != null) {
      if (isLater.test(node.key)) {
        count += node.size - (node.left == null ? 0 : node.left.size);
        node = node.left;
      } else {
        node = node.right;
      }
    }
    return count;
  }

  /** The entries that pass a test, which all keys from some key on do. */
  List<Map.Entry<K, V>> later(Predicate<K> isLater) {
    return between(isLater, key -> false);
  }

  /** Those of them that fail a second such test. */
  List<Map.Entry<K, V>> between(Predicate<K> isLater, Predicate<K> isBeyond) {
    List<Map.Entry<K, V>> entries = new ArrayList<>();
    collect(root, isLater, isBeyond, entries);
    return Collections.unmodifiableList(entries);
  }

  /** Whether {@link #later} has any. */
  boolean hasLater(Predicate<K> isLater) {
    Node<K, V> last = root;
    while (last != null && last.right != null) {
      last = last.right;
    }
    return last != null && isLater.test(last.key);
  }

  BigDecimal sum() {
    return sum(root);
  }

  /** The sum of {@link #later}. */
  BigDecimal sumOfLater(Predicate<K> isLater) {
    BigDecimal total = BigDecimal.ZERO;
    Node<K, V> node = root;
    while (node != null) {
      if (isLater.test(node.key)) {
        total = total.add(node.sum).subtract(sum(node.left));
        node = node.left;
      } else {
        node = node.right;
      }
    }
    return total;
  }

  @Override
  public @Nullable V get(@Nullable Object wanted) {
    Node<K, V> node = find(wanted);
    return node == null ? null : node.value;
  }

  private @Nullable Node<K, V> find(@Nullable Object wanted) {
    Node<K, V> node = root;
    while (node != null && node.key.getClass().isInstance(wanted)) {
      @SuppressWarnings("unchecked") // Tested just above.
      int order = node.key.compareTo((K) wanted);
      if (order == 0) {
        return node;
      }
      node = order > 0 ? node.left : node.right;
    }
    return null;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public int size() {
    return root == null ? 0 : root.size;
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return SortedTree.this.size();
      }

      @Override
      public Iterator<Map.Entry<K, V>> iterator() {
        return later(key -> true).iterator();
      }
    };
  }

  private void collect(
      @Nullable Node<K, V> node,
      Predicate<K> isLater,
      Predicate<K> isBeyond,
      List<Map.Entry<K, V>> entries) {
    if (node == null) {
      return;
    }
    boolean later = isLater.test(node.key);
    boolean beyond = isBeyond.test(node.key);
    if (later) {
      collect(node.left, isLater, isBeyond, entries);
    }
    if (later && !beyond) {
      entries.add(Map.entry(node.key, node.value));
    }
    if (!beyond) {
      collect(node.right, isLater, isBeyond, entries);
    }
  }

  private void collectDiffering(@Nullable Node<K, V> node, SortedTree<K, V> other, List<V> values) {
    if (node == null) {
      return;
    }
    Node<K, V> twin = other.find(node.key);
    if (twin == node) {
      return;
    }
    collectDiffering(node.left, other, values);
    if (twin == null || !twin.value.equals(node.value)) {
      values.add(node.value);
    }
    collectDiffering(node.right, other, values);
  }

  private void collectUpTo(
      @Nullable Node<K, V> node, Predicate<K> isLater, Stamp limit, List<K> keys) {
    if (node == null || node.earliest == null || node.earliest.isAfter(limit)) {
      return;
    }
    if (isLater.test(node.key)) {
      collectUpTo(node.left, isLater, limit, keys);
      if (!((Stamp) node.value).isAfter(limit)) {
        keys.add(node.key);
      }
    }
    collectUpTo(node.right, isLater, limit, keys);
  }

  private static Stamp earlier(Stamp stamp, @Nullable Node<?, ?> node) {
    return node != null && node.earliest != null && stamp.isAfter(node.earliest)
        ? node.earliest
        : stamp;
  }

  private Node<K, V> insert(@Nullable Node<K, V> node, K key, V value) {
    if (node == null) {
      return new Node<>(key, value, null, null);
    }
    int order = key.compareTo(node.key);
    if (order == 0) {
      return new Node<>(key, value, node.left, node.right);
    }
    return order < 0
        ? balanced(node, insert(node.left, key, value), node.right)
        : balanced(node, node.left, insert(node.right, key, value));
  }

  private @Nullable Node<K, V> delete(@Nullable Node<K, V> node, K key) {
    if (node == null) {
      return null;
    }
    int order = key.compareTo(node.key);
    if (order != 0) {
      return order < 0
          ? balanced(node, delete(node.left, key), node.right)
          : balanced(node, node.left, delete(node.right, key));
    }
    Node<K, V> next = node.right;
    while (next != null && next.left != null) {
      next = next.left;
    }
    return next == null ? node.left : balanced(next, node.left, delete(node.right, next.key));
  }

  /** The rotations of an AVL tree. */
  private Node<K, V> balanced(
      Node<K, V> top, @Nullable Node<K, V> left, @Nullable Node<K, V> right) {
    if (left != null && left.height > height(right) + 1) {
      Node<K, V> inner = left.right;
      return inner == null || height(left.left) >= inner.height
          ? left.over(left.left, top.over(inner, right))
          : inner.over(left.over(left.left, inner.left), top.over(inner.right, right));
    }
    if (right != null && right.height > height(left) + 1) {
      Node<K, V> inner = right.left;
      return inner == null || height(right.right) >= inner.height
          ? right.over(top.over(left, inner), right.right)
          : inner.over(top.over(left, inner.left), right.over(inner.right, right.right));
    }
    return top.over(left, right);
  }

  private static int height(@Nullable Node<?, ?> node) {
    return node == null ? 0 : node.height;
  }

  private static BigDecimal sum(@Nullable Node<?, ?> node) {
    return node == null ? BigDecimal.ZERO : node.sum;
  }
}
