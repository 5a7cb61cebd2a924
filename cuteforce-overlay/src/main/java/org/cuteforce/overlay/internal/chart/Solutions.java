package org.cuteforce.overlay.internal.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.cuteforce.overlay.internal.input.Reference;
import org.cuteforce.overlay.internal.parse.Parse;
import org.cuteforce.overlay.internal.parse.Parses;
import org.cuteforce.overlay.internal.parse.Path;
import org.jspecify.annotations.Nullable;

/**
 * The full parses in a chart, each handed out once. A further parse arises from a new spanning
 * edge, or from a second way to an edge that a spanning one is built of.
 */
public final class Solutions {
  private final List<Path> spanning = new ArrayList<>();

  /** The edges in some full parse, as far as they have been traced. */
  private final Set<Path> used = new HashSet<>();

  private final Deque<Reference> untraced = new ArrayDeque<>();
  private final Set<List<Object>> given = new HashSet<>();
  private Iterator<Parse> waiting = Collections.emptyIterator();
  private boolean grown;

  Solutions() {}

  void add(Path path) {
    spanning.add(path);
    untraced.add(path);
    grown = true;
  }

  void merged(Path path, Path previous, Reference reference) {
    while (!untraced.isEmpty()) {
      if (untraced.pop() instanceof Path next && used.add(next)) {
        untraced.addAll(next.parts());
      }
    }
    if (used.contains(path)) {
      untraced.addAll(List.of(previous, reference));
      grown = true;
    }
  }

  /** Returns a parse that was not handed out before, if the chart holds one now. */
  public @Nullable Parse poll() {
    if (grown) {
      waiting = new Parses(spanning);
      grown = false;
    }
    while (waiting.hasNext()) {
      Parse parse = waiting.next();
      List<Object> choices = new ArrayList<>();
      describe(parse, choices);
      if (given.add(choices)) {
        return parse;
      }
    }
    return null;
  }

  /** The arcs and what they take, top-down, tell a parse from all others. */
  private static void describe(Parse parse, List<Object> choices) {
    choices.add(parse.reference());
    for (Parse.Link link : parse.links()) {
      choices.add(link.step().arc().index());
      describe(link.child(), choices);
    }
  }
}
