package org.cuteforce.overlay.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.atn.Context;
import org.cuteforce.overlay.internal.atn.Network;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.parse.Control;
import org.cuteforce.overlay.internal.parse.Cover;
import org.cuteforce.overlay.internal.parse.Parse;
import org.cuteforce.overlay.internal.parse.Parses;
import org.cuteforce.overlay.internal.parse.Path;
import org.cuteforce.syntax.OverlayTree;
import org.jspecify.annotations.Nullable;

/** All that the overlay parser found in one sentence, from which its trees are read. */
public final class Forest {
  /** A longer sentence is only chunked. */
  public static final int MAX_WORDS = 500;

  private final Atn atn;
  private final Input input;
  private final Control control;
  private final TreeBuilder trees;
  private final List<Path> full;

  /** Parses a sentence. */
  public Forest(Atn atn, Input input, Control.Settings settings) {
    this.atn = atn;
    this.input = input;
    Context context = atn.classes().classify(input);
    trees = new TreeBuilder(atn, input, context);
    control = new Control(atn, input, context, settings, 0, isTooLong() ? 0 : input.end());
    List<Path> spanning = control.spanning(atn.start());
    full = control.isExhausted() ? List.of() : spanning;
  }

  /** Returns the best full parse, or else the best cover. */
  public OverlayTree best() {
    Parse best = bestParse();
    return best == null ? fragments() : counted(trees.full(best, ties()));
  }

  /** Returns the best full parse, if there is one. */
  public @Nullable Parse bestParse() {
    Path best = null;
    for (Path path : full) {
      best = best == null || path.beats(best) ? path : best;
    }
    return best == null ? null : Parse.best(best);
  }

  /** Returns the best cover. */
  public OverlayTree fragments() {
    return counted(trees.fragments(Cover.of(input, this::phrases)));
  }

  /** Returns all full parses, the best first, or else the best cover. */
  public Stream<OverlayTree> all() {
    if (full.isEmpty()) {
      return Stream.of(best());
    }
    double ties = ties();
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(new Parses(full), Spliterator.ORDERED), false)
        .map(parse -> counted(trees.full(parse, ties)));
  }

  private OverlayTree counted(OverlayTree tree) {
    return TreeBuilder.withWork(tree, control.work());
  }

  private double ties() {
    int highest = full.stream().mapToInt(path -> path.score).max().orElseThrow();
    return full.stream().filter(path -> path.score == highest).mapToDouble(path -> path.ties).sum();
  }

  private List<Path> phrases(int position) {
    List<Path> phrases = new ArrayList<>();
    for (Network network : isTooLong() ? List.<Network>of() : atn.fragments()) {
      phrases.addAll(control.parse(network, position));
    }
    return phrases;
  }

  private boolean isTooLong() {
    return input.end() > MAX_WORDS;
  }
}
