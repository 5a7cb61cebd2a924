package org.cuteforce.train.internal.grammar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Index;
import org.cuteforce.parse.internal.CfgFilter;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Edge;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.Roots;
import org.cuteforce.parse.internal.Rules;
import org.cuteforce.parse.internal.Transition;

/** Harvests the CFG approximation and the root conditions by replaying the gold transitions. */
public final class CfgHarvester {
  private final Grammar grammar;
  private final Map<Long, SortedSet<Integer>> productions = new TreeMap<>();
  private final int[] symbols;
  private final Numbering rootNames = new Numbering();
  private final int[][] rootCounts;

  /** Harvests from the examples. */
  public CfgHarvester(List<Example> examples, Grammar grammar) {
    this.grammar = grammar;
    int lexicalSymbols = 0;
    for (int tag = 0; tag < grammar.supertags().size(); tag++) {
      lexicalSymbols = Math.max(lexicalSymbols, grammar.supertags().symbol(tag) + 1);
    }
    symbols = new int[grammar.rules().size() + lexicalSymbols];
    examples.forEach(example -> rootNames.of(example.root()));
    rootCounts = new int[2 * symbols.length][rootNames.size()];
    examples.forEach(example -> replay(example, example.plainItems()));
  }

  private void replay(Example example, List<Word> buffer) {
    for (int i = 0; i < buffer.size(); i++) {
      buffer.get(i).readings = List.of(example.readings().get(i));
    }
    Configuration configuration = Configuration.initial(buffer);
    for (int step = 0; step < example.transitions().size(); step++) {
      int transition = example.transitions().getInt(step);
      Edge passive = configuration.passive();
      switch (Transition.kind(transition)) {
        case ACTIVE -> {}
        case UNIT -> add(passive.symbol, CfgFilter.NONE, transition);
        case PASSIVE -> addBinary(configuration.active().symbol, passive.symbol, transition);
        case ACCEPT -> {
          symbols[passive.symbol] |= CfgFilter.ROOT;
          rootCounts[Roots.index(passive)][rootNames.of(example.root())]++;
        }
      }
      configuration = configuration.apply(transition, 0, grammar);
    }
  }

  private void addBinary(int left, int right, int transition) {
    int rule = Transition.argument(transition);
    if (!grammar.rules().has(rule, Rules.PUNCTUATES)) {
      symbols[left] |= CfgFilter.OPENS;
      add(left, right, transition);
    } else if (grammar.rules().has(rule, Rules.CONTENT_RIGHT)) {
      symbols[left] |= CfgFilter.OPENS | CfgFilter.OPENING_MARK;
      add(left, CfgFilter.ANY, transition);
    } else {
      symbols[right] |= CfgFilter.CLOSING_MARK;
      add(CfgFilter.ANY, right, transition);
    }
  }

  private void add(int left, int right, int transition) {
    productions.computeIfAbsent(CfgFilter.key(left, right), key -> new TreeSet<>()).add(transition);
  }

  /** Returns the filter. */
  public CfgFilter filter() {
    IntList lists = new IntArrayList();
    IntList offsets = new IntArrayList();
    for (SortedSet<Integer> transitions : productions.values()) {
      offsets.add(lists.size());
      lists.add(transitions.size());
      lists.addAll(new ArrayList<>(transitions));
    }
    long[] keys = productions.keySet().stream().mapToLong(Long::longValue).toArray();
    return new CfgFilter(Index.of(keys, offsets.toIntArray()), lists.toIntArray(), symbols.clone());
  }

  /** Returns the commonest root condition over each kind of top edge. */
  public Roots roots() {
    int[] choices = new int[rootCounts.length];
    for (int top = 0; top < choices.length; top++) {
      for (int root = 0; root < rootNames.size(); root++) {
        choices[top] = rootCounts[top][root] > rootCounts[top][choices[top]] ? root : choices[top];
      }
    }
    return new Roots(rootNames.names(), choices);
  }
}
