package org.cuteforce.grammar.internal.unify;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Unifies well-formed typed feature structures in a {@link Heap} of its own. Not thread-safe.
 *
 * <p>Work goes in transactions: make or thaw some nodes, unify them with each other and with kept
 * ones, and end with {@link #keep}, {@link #freeze} or {@link #rollBack}. After a failure only the
 * last is allowed.
 */
public final class Unifier {
  /** The structures have outgrown the heap. The transaction has been rolled back. */
  public static final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLargeException(int cells) {
      super("the feature structures need more than " + (cells >> 18) + " MB");
    }
  }

  private static final int[] NO_FEATURES = {};

  /** What a string costs besides its characters, in bytes. */
  private static final int STRING_OVERHEAD = 100;

  private final Signature signature;
  private final IntFunction<int[]> constraints;
  private final Heap heap;
  private final Copier copier;
  private final Bounds bounds;

  /** Strings that the grammar does not have, numbered after its own. */
  private final List<String> strings = new ArrayList<>();

  private final Map<String, Integer> stringNumbers = new HashMap<>();

  private long stringBytes;

  /** The pairs of nodes to unify. Breadth first finds the shallow clashes early. */
  private int[] queue = new int[1 << 12];

  private int queueSize;

  /** While explaining: beside each pair, the pair that it came from and the feature. */
  private int[] origins = new int[0];

  private boolean explaining;
  private int failedPair;

  /** Creates an empty heap; {@code constraints} gives the frozen constraint of a type. */
  public Unifier(Signature signature, IntFunction<int[]> constraints) {
    this(signature, constraints, Long.MAX_VALUE);
  }

  /** Creates a heap of at most so many bytes. */
  public Unifier(Signature signature, IntFunction<int[]> constraints, long bytes) {
    heap = new Heap(bytes);
    this.signature = signature;
    this.constraints = constraints;
    copier = new Copier(heap, signature);
    bounds = new Bounds(signature);
  }

  public Signature signature() {
    return signature;
  }

  /** Forgets all nodes. Strings mostly recur, so they stay. */
  public void clear() {
    heap.clear();
  }

  /** Returns about how many bytes the strings take. */
  public long stringBytes() {
    return stringBytes;
  }

  /**
   * Forgets the strings that the grammar does not have. No structure with one may be used again.
   */
  public void forgetStrings() {
    strings.clear();
    stringNumbers.clear();
    stringBytes = 0;
  }

  /** Returns the type of a string. */
  public int string(String text) {
    Integer known = stringNumbers.get(text);
    if (known != null) {
      return known;
    }
    int type = signature.string(text);
    if (type == NONE) {
      type = signature.size() + strings.size();
      strings.add(text);
    }
    stringNumbers.put(text, type);
    stringBytes += STRING_OVERHEAD + 2L * text.length();
    return type;
  }

  /** Returns the name of a type, or the text of a string. */
  public String name(int type) {
    return type < signature.size() ? signature.name(type) : strings.get(type - signature.size());
  }

  /** Returns the text of a node; null if it is no string, or no node. */
  public @Nullable String text(int node) {
    return node != NONE && signature.isString(type(node)) ? name(type(node)) : null;
  }

  /** Returns the features of a node, or none if it says no more than its type. */
  public int[] unfoldedFeatures(int node) {
    int cell = heap.cells[heap.resolve(node)];
    return Heap.isFull(cell) ? signature.features(Heap.type(cell)) : NO_FEATURES;
  }

  /** Makes a node of this transaction say nothing but a type. */
  public void forget(int node, int type) {
    heap.cells[heap.resolve(node)] = Heap.leafCell(type);
  }

  /** Returns a new node that has a type, and so its constraint. */
  public int node(int type) {
    return heap.leaf(type);
  }

  /** Returns a new node of a type whose constraint is yet to be built: its values are empty. */
  public int blank(int type) {
    int count = signature.features(type).length;
    if (count == 0) {
      return heap.leaf(type);
    }
    int node = heap.allocate(1 + 2 * count);
    heap.cells[node] = Heap.fullCell(type);
    for (int i = 1; i <= count; i++) {
      heap.cells[node + i] = count + i;
      heap.cells[node + count + i] = Heap.leafCell(Hierarchy.TOP);
    }
    return node;
  }

  /** Returns a new copy of a frozen structure. */
  public int thaw(int[] frozen) {
    return heap.thaw(frozen);
  }

  public int type(int node) {
    return Heap.type(heap.cells[heap.resolve(node)]);
  }

  /** Returns a number that two nodes share only if they are one, until the next unification. */
  public int identity(int node) {
    return heap.resolve(node);
  }

  /** Returns whether two nodes are one. */
  public boolean same(int one, int other) {
    return heap.resolve(one) == heap.resolve(other);
  }

  /** Returns a feature's value, or {@link Hierarchy#NONE} if there is no such node or feature. */
  public int value(int node, int feature) {
    if (node == NONE) {
      return NONE;
    }
    int slot = signature.slot(type(node), feature);
    return slot == NONE ? NONE : heap.value(unfold(node), slot);
  }

  /** Returns the {@link #identity} of a node, which no reading of its values will change. */
  public int unfold(int node) {
    int at = heap.resolve(node);
    int cell = heap.cells[at];
    if (Heap.isFull(cell) || signature.features(Heap.type(cell)).length == 0) {
      return at;
    }
    int unfolded = heap.thaw(constraints.apply(Heap.type(cell)));
    heap.overwrite(at, Heap.forwardCell(unfolded));
    return unfolded;
  }

  /** Returns the node at the end of a path, or {@link Hierarchy#NONE}. */
  public int value(int node, int[] path) {
    int at = node;
    for (int feature : path) {
      at = value(at, feature);
    }
    return at;
  }

  /** Returns the elements of a list; none if there is no such node. */
  public List<Integer> elements(int list) {
    int first = signature.feature("FIRST");
    int rest = signature.feature("REST");
    List<Integer> elements = new ArrayList<>();
    for (int at = list; value(at, first) != NONE; at = value(at, rest)) {
      elements.add(value(at, first));
    }
    return elements;
  }

  /** Gives a node a feature, and returns its value; {@link Hierarchy#NONE} if that fails. */
  public int enter(int node, int feature) {
    int value = value(node, feature);
    return value != NONE || !restrict(node, signature.introducer(feature))
        ? value
        : value(node, feature);
  }

  /** Gives a node a path, and returns its end; {@link Hierarchy#NONE} if it can have no such. */
  public int enter(int node, int[] path) {
    int at = path.length == 0 ? NONE : node;
    for (int i = 0; at != NONE && i < path.length; i++) {
      boolean possible = path[i] != NONE && glb(type(at), signature.introducer(path[i])) != NONE;
      at = possible ? enter(at, path[i]) : NONE;
    }
    return at;
  }

  /** Unifies a node with a type. */
  public boolean restrict(int node, int type) {
    return unify(node, heap.leaf(type));
  }

  /** Returns the greatest lower bound of two types or strings, or {@link Hierarchy#NONE}. */
  public int glb(int one, int other) {
    return bounds.of(one, other);
  }

  /** Makes two nodes one, and returns whether they are compatible. Cycles show only later. */
  public boolean unify(int one, int other) {
    queue[0] = one;
    queue[1] = other;
    queueSize = 2;
    for (int pair = 0; pair < queueSize; pair += 2) {
      int a = heap.resolve(queue[pair]);
      int b = heap.resolve(queue[pair + 1]);
      if (a == b) {
        continue;
      }
      int cellA = heap.cells[a];
      int cellB = heap.cells[b];
      if (cellA == cellB && !Heap.isFull(cellA)) {
        // Two like leaves need no bound, and have no values.
        heap.overwrite(Math.max(a, b), Heap.forwardCell(Math.min(a, b)));
        continue;
      }
      int type = glb(Heap.type(cellA), Heap.type(cellB));
      if (type == NONE) {
        failedPair = pair;
        return false;
      }
      // The node that stays must have the new type's constraint, and room for all values. If both
      // will do, the older one stays, because it may then be shared.
      boolean full = Heap.isFull(cellA | cellB);
      int wanted = full ? Heap.fullCell(type) : Heap.leafCell(type);
      if (cellA == wanted && (cellB != wanted || a < b)) {
        absorb(a, b, pair, 1);
      } else if (cellB == wanted) {
        absorb(b, a, pair, 0);
      } else {
        int fresh = full ? heap.thaw(constraints.apply(type)) : heap.leaf(type);
        absorb(fresh, a, pair, 0);
        absorb(fresh, b, pair, 1);
      }
    }
    return true;
  }

  /** Forwards a node, and queues its values on their {@code side} of each pair. */
  private void absorb(int into, int from, int pair, int side) {
    int[] cells = heap.cells;
    int cell = cells[from];
    heap.overwrite(from, Heap.forwardCell(into));
    if (!Heap.isFull(cell)) {
      return;
    }
    int[] some = signature.features(Heap.type(cell));
    int[] all = cells[into] == cell ? some : signature.features(Heap.type(cells[into]));
    int size = queueSize;
    if (size + 2 * some.length > queue.length) {
      queue = Arrays.copyOf(queue, 2 * (size + 2 * some.length));
    }
    int[] pairs = queue;
    for (int i = 0, j = 0; i < some.length; i++, j++, size += 2) {
      while (all != some && all[j] != some[i]) {
        j++;
      }
      pairs[size + side] = from + cells[from + 1 + i];
      pairs[size + 1 - side] = into + cells[into + 1 + j];
    }
    if (explaining) {
      noteOrigins(pair, some);
    }
    queueSize = size;
  }

  private void noteOrigins(int pair, int[] features) {
    if (origins.length < queue.length) {
      origins = Arrays.copyOf(origins, queue.length);
    }
    for (int i = 0; i < features.length; i++) {
      origins[queueSize + 2 * i] = pair;
      origins[queueSize + 2 * i + 1] = features[i];
    }
  }

  /** Sets whether unifications keep the notes that {@link #clash} needs. */
  public void setExplaining(boolean explaining) {
    this.explaining = explaining;
  }

  /** Tells why the last unification failed. It must not have been rolled back. */
  public Clash clash() {
    List<String> path = new ArrayList<>();
    for (int pair = failedPair; explaining && pair > 0; pair = origins[pair]) {
      path.add(signature.featureName(origins[pair + 1]));
    }
    Collections.reverse(path);
    return new Clash(path, quoted(queue[failedPair]), quoted(queue[failedPair + 1]));
  }

  private String quoted(int node) {
    int type = type(node);
    return signature.isString(type) ? '"' + name(type) + '"' : name(type);
  }

  /** Returns a new node like another, in which some features say nothing. */
  public int without(int node, int[] features) {
    int from = heap.resolve(node);
    int cell = heap.cells[from];
    if (!Heap.isFull(cell)) {
      return from;
    }
    int[] own = signature.features(Heap.type(cell));
    int copy = blank(Heap.type(cell));
    for (int i = 0; i < own.length; i++) {
      if (Arrays.binarySearch(features, own[i]) < 0) {
        heap.cells[copy + 1 + i] = heap.value(from, i) - copy;
      }
    }
    return copy;
  }

  /** Ends the transaction, and returns a lasting result; {@link Hierarchy#NONE} if it is cyclic. */
  public int keep(int root) {
    return keep(root, Copier.NO_FLAGS);
  }

  /** Does the same, but the features that have a flag say nothing in the result. */
  public int keep(int root, boolean[] emptied) {
    int copy = copier.copy(root, heap.base, emptied);
    heap.rollBack();
    if (copy != NONE) {
      int start = heap.allocate(copier.size);
      System.arraycopy(copier.out, 0, heap.cells, start, copier.size);
      heap.base = heap.top;
    }
    return copy;
  }

  /** Ends the transaction, and returns a frozen result; an empty array if it is cyclic. */
  public int[] freeze(int root) {
    return freeze(root, Copier.NO_FLAGS);
  }

  /** Does the same, but the features that have a flag say nothing in the result. */
  public int[] freeze(int root, boolean[] emptied) {
    int copy = copier.copy(root, 0, emptied);
    heap.rollBack();
    if (copy == NONE) {
      return new int[0];
    }
    int[] frozen = new int[1 + copier.size];
    frozen[0] = copy;
    System.arraycopy(copier.out, 0, frozen, 1, copier.size);
    return frozen;
  }

  /**
   * Ends the transaction without a copy, and so without a test for cycles. Its nodes stay, and so
   * do its changes to older ones, which it returns for {@link #swap}.
   */
  public int[] suspend() {
    return heap.suspend();
  }

  /** Takes the changes of a suspended transaction back, or makes them again. */
  public void swap(int[] changes) {
    heap.swap(changes);
  }

  /** Ends the transaction, and returns whether there is a cycle below one of some nodes. */
  public boolean isCyclic(int[] roots) {
    boolean cyclic = false;
    for (int i = 0; !cyclic && i < roots.length; i++) {
      cyclic = copier.findsCycle(roots[i]);
    }
    heap.rollBack();
    return cyclic;
  }

  /** Returns a mark for {@link #release}, between transactions. */
  public int mark() {
    return heap.base;
  }

  /** Forgets the nodes that were kept since a mark, between transactions. */
  public void release(int mark) {
    heap.top = heap.base = mark;
  }

  /** Ends the transaction, and leaves the kept nodes as they were. */
  public void rollBack() {
    heap.rollBack();
  }

  /** Returns the heap's cells, for reading between transactions. */
  int[] cells() {
    return heap.cells;
  }

  int[] constraint(int type) {
    return constraints.apply(type);
  }
}
