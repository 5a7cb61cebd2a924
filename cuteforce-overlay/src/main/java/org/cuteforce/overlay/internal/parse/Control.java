package org.cuteforce.overlay.internal.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.atn.Context;
import org.cuteforce.overlay.internal.atn.Network;
import org.cuteforce.overlay.internal.atn.Preference;
import org.cuteforce.overlay.internal.input.BasicChunk;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.input.Reference;
import org.jspecify.annotations.Nullable;

/**
 * The paper's control mechanism: it runs a network top-down from a position, calls itself for the
 * networks on the arcs, and caches each pruned output network. One span of one sentence.
 */
public final class Control {
  /** How deep networks may call each other, which keeps a parse within a small thread's stack. */
  private static final int MAX_DEPTH = 200;

  private final Input input;
  private final Context context;
  private final Settings settings;
  private final int from;
  private final int to;
  private final List<@Nullable List<Path>> cache;

  /** One for each call that is under way. */
  private final List<OutputNetwork> outputs = new ArrayList<>();

  private int depth;
  private boolean tooDeep;
  private long work;

  /**
   * How to parse.
   *
   * @param workLimit how many arcs and references may be tried
   */
  public record Settings(boolean preferences, boolean pruning, long workLimit) {
    public static final Settings DEFAULT = new Settings(true, true, 2_000_000);
  }

  /** Prepares to parse the words between two positions. */
  public Control(Atn atn, Input input, Context context, Settings settings, int from, int to) {
    this.input = input;
    this.context = context;
    this.settings = settings;
    this.from = from;
    this.to = to;
    cache = new ArrayList<>(Collections.nCopies(atn.networks().size() * (to - from), null));
  }

  /** Returns the final states of a network that span all words. */
  public List<Path> spanning(Network network) {
    List<Path> spanning = new ArrayList<>();
    for (Path path : parse(network, from)) {
      if (path.to == to) {
        spanning.add(path);
      }
    }
    return spanning;
  }

  /** Returns how many arcs and references have been tried. */
  public long work() {
    return work;
  }

  /** Returns whether the limit on work has cut the search short. */
  public boolean isExhausted() {
    return tooDeep || work > settings.workLimit;
  }

  /** Returns a network's final states from a position. Past the limit, those found so far. */
  public List<Path> parse(Network network, int position) {
    if (position == to) {
      return List.of();
    }
    int slot = network.index * (to - from) + position - from;
    List<Path> finals = cache.get(slot);
    if (finals == null) {
      tooDeep |= depth == MAX_DEPTH;
      finals = isExhausted() ? List.of() : traverse(network, position);
      cache.set(slot, finals);
    }
    return finals;
  }

  private List<Path> traverse(Network network, int position) {
    if (depth == outputs.size()) {
      outputs.add(new OutputNetwork(settings.pruning));
    }
    OutputNetwork output = outputs.get(depth++);
    output.open(Path.start(network.start, position, input.locator().before(position)));
    for (int length = 0; length <= output.longest(); length++) {
      for (Path path = output.ofLength(length); path != null; path = path.sibling) {
        if (!output.isHopeless(path)) {
          visit(path, output);
        }
      }
    }
    depth--;
    return output.close();
  }

  private void visit(Path path, OutputNetwork output) {
    if (path.state.accepts.holds(context.at(path, path))) {
      output.accept(path);
    }
    if (path.to == to || isExhausted()) {
      return;
    }
    work += path.state.arcs.length;
    for (Arc arc : path.state.arcs) {
      if (!arc.before().holds(context.at(path))) {
        continue;
      }
      Network callee = arc.callee();
      if (callee != null) {
        followNetwork(path, arc, parse(callee, path.to), output);
      } else if (arc.chunk().isEmpty()) {
        for (Reference reading : input.readings().get(path.to)) {
          follow(path, arc, reading, output);
        }
      } else {
        for (BasicChunk chunk : input.chunks().get(path.to)) {
          if (chunk.to <= to && chunk.type.equals(arc.chunk())) {
            follow(path, arc, chunk, output);
          }
        }
      }
    }
  }

  private void follow(Path path, Arc arc, Reference reference, OutputNetwork output) {
    if (arc.after().holds(context.at(path, reference))) {
      output.extend(path, arc, reference, forOneLength(arc, forAllLengths(arc)));
    }
  }

  private void followNetwork(Path path, Arc arc, List<Path> finals, OutputNetwork output) {
    work += finals.size();
    boolean tested = false;
    Preference forAll = null;
    for (Path reference : finals) {
      if (arc.after().holds(context.at(path, reference))) {
        forAll = tested ? forAll : forAllLengths(arc);
        tested = true;
        output.extend(path, arc, reference, forOneLength(arc, forAll));
      }
    }
  }

  private @Nullable Preference forAllLengths(Arc arc) {
    return settings.preferences ? arc.preferences().forAllLengths(context) : null;
  }

  private @Nullable Preference forOneLength(Arc arc, @Nullable Preference forAll) {
    return settings.preferences ? arc.preferences().forOneLength(context, forAll) : null;
  }
}
