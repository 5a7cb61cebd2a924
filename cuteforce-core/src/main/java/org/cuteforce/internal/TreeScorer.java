package org.cuteforce.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.derivation.internal.RuleNames;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Index;
import org.cuteforce.network.internal.LogSum;
import org.cuteforce.parse.internal.Candidates;
import org.cuteforce.parse.internal.CompleteSearch;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Rules;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.parse.internal.TransitionSystem;
import org.cuteforce.text.Token;

/** Says what the model thinks of the trees of one sentence that another search has found. */
final class TreeScorer implements CompleteSearch.Costs {
  /** The nats that a supertag or a rule costs if the model has never seen it. */
  private static final int UNSEEN = 12;

  /**
   * The rough cost of a reading that the supertagger left out, and of a rule beside the guide's.
   */
  private static final int OTHER_READING = 24;

  private static final int OTHER_RULE = 3;
  private static final int OTHER_SPAN = 3;

  private record Bracket(String rule, int begin, int end) {}

  private final Scratch scratch;
  private final String text;
  private final List<Word> items;
  private final TransitionSystem system;
  private final Map<String, Integer> rules = new HashMap<>();
  private final Candidates candidates;
  private final Set<Bracket> guide = new HashSet<>();

  /** The tagged words for each way to cut the sentence. */
  private final Map<List<Token>, List<Word>> cuttings = new HashMap<>();

  /** Takes the tagged items, and the model's own best tree over them. */
  TreeScorer(Scratch scratch, String text, List<Word> items, Derivation best) {
    this.scratch = scratch;
    this.text = text;
    this.items = items;
    system = scratch.parser().plain().system();
    candidates = new Candidates(system.grammar().rules());
    for (int rule = 0; rule < system.grammar().rules().size(); rule++) {
      rules.put(system.grammar().rules().name(rule), rule);
    }
    for (Node node : best.preorder()) {
      if (node instanceof Phrase phrase) {
        guide.add(new Bracket(phrase.rule(), node.begin(), node.end()));
      }
      guide.add(new Bracket("", node.begin(), node.end()));
    }
  }

  @Override
  public int word(LexicalItem item) {
    int tag = scratch.supertags().find(item);
    return items.stream()
        .filter(word -> word.begin == item.begin() && word.end == item.end())
        .flatMap(word -> word.readings.stream())
        .filter(reading -> reading.tag() == tag)
        .mapToInt(reading -> reading.penalty() + (reading.entry().equals(item.entry()) ? 0 : 1))
        .findFirst()
        .orElse(tag == Index.ABSENT ? 2 * OTHER_READING : OTHER_READING);
  }

  @Override
  public int phrase(String rule, int begin, int end) {
    return (guide.contains(new Bracket(rule, begin, end)) ? 0 : OTHER_RULE)
        + (guide.contains(new Bracket("", begin, end)) ? 0 : OTHER_SPAN)
        + (rules.containsKey(rule) ? 0 : OTHER_READING);
  }

  @Override
  public int head(String rule) {
    Integer number = rules.get(rule);
    return number == null
        ? RuleNames.guessHead(rule)
        : system.grammar().rules().has(number, Rules.HEAD_RIGHT) ? 1 : 0;
  }

  /** Returns the sum of the oracle's scores along a tree's transitions. */
  double score(Derivation tree) {
    List<LexicalItem> leaves = tree.items();
    List<Word> words =
        cuttings.computeIfAbsent(
            leaves.stream().map(leaf -> new Token(leaf.begin(), leaf.end())).toList(),
            this::tagged);
    Deque<Node> bottomUp = new ArrayDeque<>();
    for (Deque<Node> pending = new ArrayDeque<>(tree.nodes()); !pending.isEmpty(); ) {
      bottomUp.push(pending.pop());
      if (bottomUp.element() instanceof Phrase phrase) {
        phrase.daughters().forEach(pending::push);
      }
    }
    Configuration state = Configuration.initial(words);
    int unseen = 0;
    for (Node node : bottomUp) {
      if (node instanceof LexicalItem leaf) {
        int tag = scratch.supertags().find(leaf);
        unseen += tag == Index.ABSENT ? 1 : 0;
        state = shift(state, tag, leaf.entry());
      } else if (node instanceof Phrase phrase) {
        boolean binary = phrase.daughters().size() == 2;
        Integer rule = rules.get(phrase.rule());
        unseen += rule == null ? 1 : 0;
        if (rule != null) {
          state = take(state, (binary ? Transition.PASSIVE : Transition.UNIT).with(rule));
        } else if (binary) {
          state = state.apply(Transition.PASSIVE.with(anyBinaryRule()), 0, system.grammar());
        }
      }
    }
    long points =
        take(state, Transition.ACCEPT.with(0)).score() - (long) unseen * UNSEEN * LogSum.POINTS;
    return (double) Math.round(points * (double) scratch.parser().unit());
  }

  private int anyBinaryRule() {
    Rules all = system.grammar().rules();
    return IntStream.range(0, all.size())
        .filter(rule -> all.has(rule, Rules.BINARY))
        .findFirst()
        .orElseThrow();
  }

  private List<Word> tagged(List<Token> spans) {
    if (spans.equals(items.stream().map(word -> new Token(word.begin, word.end)).toList())) {
      return Words.copies(items);
    }
    List<Word> tokens = items.get(0).tokens.isEmpty() ? items : items.get(0).tokens;
    List<Word> words = Words.copies(Words.ofItems(text, tokens, spans, scratch.dictionary()));
    if (scratch.model.has(ModelParts.NETWORK)) {
      scratch.encoder().attach(words);
    }
    scratch.supertagger().tag(words);
    return words;
  }

  /** Takes the next word in a reading, which joins its own for this one step if it is new. */
  private Configuration shift(Configuration state, int tag, String entry) {
    Word word = state.nextWord();
    List<Reading> own = word.readings;
    int rank = tag == Index.ABSENT ? 0 : own.stream().map(Reading::tag).toList().indexOf(tag);
    if (rank >= 0) {
      return take(state, Transition.ACTIVE.with(rank));
    }
    // The oracle has seen the greatest penalty only on gold readings, so it must not be used.
    Reading added = new Reading(tag, entry, Reading.MAX_PENALTY - 1);
    word.readings = Stream.concat(own.stream(), Stream.of(added)).toList();
    try {
      return take(state, Transition.ACTIVE.with(own.size()));
    } finally {
      word.readings = own;
    }
  }

  private Configuration take(Configuration state, int transition) {
    system.constraint().permit(state, candidates);
    if (candidates.indexOf(transition) < 0) {
      candidates.add(transition);
    }
    system.oracle().score(state, candidates);
    return system.follow(state, candidates, candidates.indexOf(transition));
  }
}
