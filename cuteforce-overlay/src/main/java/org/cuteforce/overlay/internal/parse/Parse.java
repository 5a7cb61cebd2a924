package org.cuteforce.overlay.internal.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cuteforce.overlay.internal.atn.Preference;
import org.cuteforce.overlay.internal.input.Reference;
import org.jspecify.annotations.Nullable;

/** One analysis of a reference: for a path, one way to arrive, and one analysis of its parts. */
public final class Parse {
  final Reference reference;

  /** The last arc, unless this is a word, a chunk or an empty path. */
  final @Nullable Link last;

  final int score;
  final int distance;

  /** An arc, with the analyses of what precedes it and of what it takes. */
  public record Link(Step step, Parse previous, Parse child) {}

  /** Creates the only analysis of a word, a chunk or an empty path. */
  Parse(Reference reference) {
    this.reference = reference;
    last = null;
    score = 0;
    distance = 0;
  }

  Parse(Path path, Step step, Parse previous, Parse child) {
    reference = path;
    last = new Link(step, previous, child);
    score = previous.score + child.score + Preference.scoreOf(step.decisive());
    distance = previous.distance + child.distance + Step.reach(step.previous(), step.reference());
  }

  /** Returns the analysis with the highest score and, among those, the lowest attachments. */
  public static Parse best(Reference reference) {
    if (reference instanceof Path path && path.steps != null) {
      Step step = path.steps;
      return new Parse(path, step, best(step.previous()), best(step.reference()));
    }
    return new Parse(reference);
  }

  /** Returns what this is an analysis of. */
  public Reference reference() {
    return reference;
  }

  /** Returns the sum of the tests' verdicts within it. */
  public int score() {
    return score;
  }

  /** Returns the arcs of a path, from left to right. */
  public List<Link> links() {
    List<Link> links = new ArrayList<>();
    for (Link link = last; link != null; link = link.previous.last) {
      links.add(link);
    }
    Collections.reverse(links);
    return links;
  }

  /** Returns the same analysis with other words and chunks. */
  public Parse with(UnaryOperator<Reference> replacement) {
    if (!(reference instanceof Path path)) {
      return new Parse(replacement.apply(reference));
    }
    return last == null
        ? this
        : new Parse(path, last.step, last.previous.with(replacement), last.child.with(replacement));
  }
}
