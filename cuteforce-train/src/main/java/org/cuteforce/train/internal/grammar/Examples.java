package org.cuteforce.train.internal.grammar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.Rules;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.text.internal.Gml;
import org.cuteforce.train.corpus.GoldTree;
import org.jspecify.annotations.Nullable;

/** Turns gold trees into {@link Example}s. */
public final class Examples {
  /** The number of folds. */
  public static final int FOLDS = 10;

  /** A fold takes so many sentences in a row, so that a document's rare words stay in one fold. */
  private static final int BLOCK = 200;

  private Examples() {}

  /** Converts the trees that the parser could build, and leaves out the others. */
  public static List<Example> of(List<GoldTree> trees, Grammar grammar) {
    Map<String, Integer> rules = new HashMap<>();
    for (int rule = 0; rule < grammar.rules().size(); rule++) {
      rules.put(grammar.rules().name(rule), rule);
    }
    int block = Math.max(1, Math.min(BLOCK, trees.size() / FOLDS));
    List<Example> examples = new ArrayList<>(trees.size());
    for (GoldTree tree : trees) {
      Example example = convert(tree, grammar, rules, examples.size() / block % FOLDS);
      if (example != null) {
        examples.add(example);
      }
    }
    return examples;
  }

  private static @Nullable Example convert(
      GoldTree tree, Grammar grammar, Map<String, Integer> rules, int fold) {
    IntList transitions = new IntArrayList();
    List<Reading> readings = new ArrayList<>();
    int units = 0;
    for (Node node : postOrder(tree.derivation())) {
      if (node instanceof Phrase phrase) {
        int rule = rules.getOrDefault(phrase.rule(), -1);
        boolean binary = phrase.daughters().size() == 2;
        units = binary ? 0 : units + 1;
        if (rule < 0
            || binary != grammar.rules().has(rule, Rules.BINARY)
            || units > Configuration.MAX_UNITS) {
          return null;
        }
        transitions.add((binary ? Transition.PASSIVE : Transition.UNIT).with(rule));
      } else {
        LexicalItem item = withoutMarks((LexicalItem) node);
        if (item.type().isEmpty()) {
          return null;
        }
        units = 0;
        readings.add(new Reading(grammar.supertags().find(item), item.entry(), 0));
        transitions.add(Transition.ACTIVE.with(0));
      }
    }
    transitions.add(Transition.ACCEPT.with(0));
    Sentence sentence = Tokenizer.sentence(tree.text());
    List<Token> spans = spans(sentence, tree.derivation().items());
    return spans.isEmpty() || !tree.derivation().isSpanning()
        ? null
        : new Example(sentence, spans, readings, transitions, tree.derivation().root(), fold);
  }

  /** Returns an item with only the lexical rules that supertags keep. */
  public static LexicalItem withoutMarks(LexicalItem item) {
    return new LexicalItem(
        item.begin(), item.end(), item.entry(), item.type(), ErgNames.withoutMarks(item.rules()));
  }

  /**
   * Returns the spans of gold items as our item finder would give them: without GML marks, and with
   * the whole of a mark such as {@code --}, of which the treebank keeps one character. Returns none
   * if an item is empty or overlaps another.
   */
  public static List<Token> spans(Sentence sentence, List<LexicalItem> items) {
    String text = sentence.text();
    Map<Integer, Integer> tokenEnds = new HashMap<>();
    sentence.tokens().forEach(token -> tokenEnds.put(token.begin(), token.end()));
    List<Token> spans = new ArrayList<>(items.size());
    int position = 0;
    for (int i = 0; i < items.size(); i++) {
      Gml.Span span = Gml.trim(text, items.get(i).begin(), items.get(i).end());
      if (span.end() <= span.begin() || span.begin() < position || tokenEnds.isEmpty()) {
        return List.of();
      }
      position = span.end();
      int tokenEnd = tokenEnds.getOrDefault(span.begin(), position);
      int limit = i + 1 < items.size() ? items.get(i + 1).begin() : text.length();
      if (position == span.begin() + 1 && tokenEnd <= limit) {
        position = tokenEnd;
      }
      spans.add(new Token(span.begin(), position));
    }
    return spans;
  }

  /** Maps a text's characters one by one, which keeps every offset. */
  public static String recase(String text, IntUnaryOperator mapping) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      // Greek letters name GML elements.
      characters[i] =
          characters[i] > 0xFF ? characters[i] : (char) mapping.applyAsInt(characters[i]);
    }
    return new String(characters);
  }

  /** Returns the nodes, each after its daughters. */
  public static List<Node> postOrder(Derivation derivation) {
    List<Node> nodes = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(derivation.nodes());
    while (!pending.isEmpty()) {
      Node node = pending.removeLast();
      nodes.add(node);
      if (node instanceof Phrase phrase) {
        pending.addAll(phrase.daughters());
      }
    }
    Collections.reverse(nodes);
    return nodes;
  }
}
