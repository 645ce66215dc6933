package org.fairlift.model.reports;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairlift.model.tables.Key;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map in the order of its keys. A changed copy shares all but one path of its balanced
 * tree, so a report costs about the same however many came before it.
 */
final class TraceTree extends AbstractMap<Key, Trace> {
  static final TraceTree EMPTY = new TraceTree(null);

  private static final class Node {
    final Key key;
    final Trace trace;
    final @Nullable Node left;
    final @Nullable Node right;
    final int height;
    final int size;

    Node(Key key, Trace trace, @Nullable Node left, @Nullable Node right) {
      this.key = key;
      this.trace = trace;
      this.left = left;
      this.right = right;
      height = 1 + Math.max(height(left), height(right));
      size = 1 + (left == null ? 0 : left.size) + (right == null ? 0 : right.size);
    }

    Node over(@Nullable Node newLeft, @Nullable Node newRight) {
      return new Node(key, trace, newLeft, newRight);
    }
  }

  private final @Nullable Node root;

  private TraceTree(@Nullable Node root) {
    this.root = root;
  }

  TraceTree with(Key key, Trace trace) {
    return new TraceTree(insert(root, key, trace));
  }

  @Override
  public @Nullable Trace get(@Nullable Object wanted) {
    Node node = root;
    while (node != null && wanted instanceof Key key) {
      int order = key.compareTo(node.key);
      if (order == 0) {
        return node.trace;
      }
      node = order < 0 ? node.left : node.right;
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
  public Set<Map.Entry<Key, Trace>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return TraceTree.this.size();
      }

      @Override
      public Iterator<Map.Entry<Key, Trace>> iterator() {
        List<Map.Entry<Key, Trace>> entries = new ArrayList<>(size());
        collect(root, entries);
        return Collections.unmodifiableList(entries).iterator();
      }
    };
  }

  private static void collect(@Nullable Node node, List<Map.Entry<Key, Trace>> entries) {
    if (node != null) {
      collect(node.left, entries);
      entries.add(Map.entry(node.key, node.trace));
      collect(node.right, entries);
    }
  }

  private static Node insert(@Nullable Node node, Key key, Trace trace) {
    if (node == null) {
      return new Node(key, trace, null, null);
    }
    int order = key.compareTo(node.key);
    if (order == 0) {
      return new Node(key, trace, node.left, node.right);
    }
    return order < 0
        ? balanced(node, insert(node.left, key, trace), node.right)
        : balanced(node, node.left, insert(node.right, key, trace));
  }

  /** The rotations of an AVL tree. */
  private static Node balanced(Node top, @Nullable Node left, @Nullable Node right) {
    if (left != null && left.height > height(right) + 1) {
      Node inner = left.right;
      return inner == null || height(left.left) >= inner.height
          ? left.over(left.left, top.over(inner, right))
          : inner.over(left.over(left.left, inner.left), top.over(inner.right, right));
    }
    if (right != null && right.height > height(left) + 1) {
      Node inner = right.left;
      return inner == null || height(right.right) >= inner.height
          ? right.over(top.over(left, inner), right.right)
          : inner.over(top.over(left, inner.left), right.over(inner.right, right.right));
    }
    return top.over(left, right);
  }

  private static int height(@Nullable Node node) {
    return node == null ? 0 : node.height;
  }
}
