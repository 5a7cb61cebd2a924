package org.cuteforce.overlay.internal.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Preference;
import org.cuteforce.overlay.internal.input.Reference;
import org.cuteforce.overlay.internal.input.Word;
import org.jspecify.annotations.Nullable;

/**
 * The paths that one call of a network has found so far, by length. Each arc takes at least one
 * word, so the network is acyclic, and all ways to a path are known before it is extended.
 */
final class OutputNetwork {
  /** A path is given up when it scores this much below a shorter one that is final. */
  private static final int CONSIDERABLY = 6;

  private final boolean pruning;
  private final List<Path> finals = new ArrayList<>();
  private @Nullable Path[] byLength = new Path[16];
  private int longest;
  private int best;

  OutputNetwork(boolean pruning) {
    this.pruning = pruning;
  }

  /** Empties the network for a new call. */
  void open(Path start) {
    Arrays.fill(byLength, 0, longest + 1, null);
    finals.clear();
    byLength[0] = start;
    longest = 0;
    best = Integer.MIN_VALUE + CONSIDERABLY;
  }

  int longest() {
    return longest;
  }

  /** Returns the first path of a length, whose siblings are the others. */
  @Nullable Path ofLength(int length) {
    return byLength[length];
  }

  /** Returns whether a path is not worth extending. All paths of its length must be known. */
  @SuppressWarnings("ReferenceEquality") // Each state exists once.
  boolean isHopeless(Path path) {
    if (!pruning) {
      return false;
    }
    for (Path other = byLength[path.to - path.from]; other != null; other = other.sibling) {
      if (other.score > path.score && other.state == path.state) {
        return true;
      }
    }
    return path.score <= best - CONSIDERABLY;
  }

  @SuppressWarnings("ReferenceEquality") // Each state and each reading exists once.
  void extend(Path previous, Arc arc, Reference reference, @Nullable Preference decisive) {
    int length = reference.to - previous.from;
    if (length >= byLength.length) {
      byLength = Arrays.copyOf(byLength, 2 * length);
    }
    Word head = previous.headAfter(arc, reference);
    long functions = previous.functionsAfter(arc, reference);
    for (Path path = byLength[length]; path != null; path = path.sibling) {
      if (path.state == arc.target() && path.head() == head && path.functions == functions) {
        path.merge(previous, arc, reference, decisive, pruning);
        return;
      }
    }
    Path path = previous.extend(arc, reference, decisive);
    path.sibling = byLength[length];
    byLength[length] = path;
    longest = Math.max(longest, length);
  }

  /** Takes a final state. Pruning keeps only the best of each length. They come shortest first. */
  void accept(Path path) {
    int last = finals.size() - 1;
    if (!pruning || last < 0 || finals.get(last).to < path.to) {
      finals.add(path);
    } else if (path.score > finals.get(last).score) {
      finals.set(last, path);
    } else if (path.score == finals.get(last).score) {
      finals.set(last, Path.tie(finals.get(last), path));
    }
    best = Math.max(best, path.score);
  }

  /** Returns the final states, the shortest first. */
  List<Path> close() {
    return finals.isEmpty() ? List.of() : Arrays.asList(finals.toArray(new Path[0]));
  }
}
