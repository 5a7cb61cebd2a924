package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.BitSet;
import java.util.Set;
import org.cuteforce.facts.Span;
import org.cuteforce.text.Token;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words of a node as a reader would pick them: a whole name or amount, and in <i>dozens
 * of people</i> the people. Not thread-safe.
 */
final class Heads {
  private static final Set<String> NUMBERS = Set.of("card", "times", "plus");

  /**
   * Nouns that only say how many, unless they have <i>the</i>: <i>the number of deaths rose</i>.
   */
  private static final Set<String> AMOUNTS =
      Set.of(
          "number",
          "amount",
          "total",
          "percentage",
          "proportion",
          "fraction",
          "quantity",
          "variety",
          "range",
          "series",
          "host",
          "pair");

  /** Nouns that only say how many. */
  private static final Set<String> PARTS =
      Set.of(
          "lot lots couple dozen hundred thousand million billion handful bunch plenty majority minority percent half third quarter rest ton load"
              .split(" ", -1));

  private static final Set<String> UNITS =
      Set.of(
          "%",
          "percent", "dollars", "dollar", "euros", "euro", "pounds", "cents", "yen", "yuan",
          "francs", "rupees", "pence");

  private static final Set<String> DAYS =
      Set.of("monday tuesday wednesday thursday friday saturday sunday".split(" ", -1));
  private static final Set<String> MONTHS =
      Set.of(
          "january february march april may june july august september october november december jan. feb. aug. sept. oct. nov. dec."
              .split(" ", -1));

  private final Graph graph;
  private final Words words;
  private final Phrases phrases;
  private final @Nullable Span[] heads;
  private final @Nullable Span[] wholes;

  /** For a quantity, what it counts. */
  private final int[] counted;

  /** The nodes that are only parts of a quantity. */
  private final BitSet quantities = new BitSet();

  Heads(Graph graph, Phrases phrases) {
    this.graph = graph;
    this.phrases = phrases;
    words = graph.words;
    heads = new Span[graph.size()];
    wholes = new Span[graph.size()];
    counted = Graph.none(graph.size());
    for (int node = 0; node < graph.size(); node++) {
      if (graph.isInstance(node) && isPart(node)) {
        int things = graph.argument(node, 1) == NONE ? objectOf(node) : graph.argument(node, 1);
        count(node, things, node);
      } else if (graph.isRelation(node) && graph.lemma(node).equals("than")) {
        countComparison(node);
      }
    }
  }

  private boolean isPart(int node) {
    String name = graph.predicate(node);
    if (graph.kind(node) != Kind.NOUN) {
      return name.equals("part_of")
          || (name.equals("generic_entity") && (graph.takes(node, 1) || isNumbered(node)));
    }
    int quantifier = graph.quantifier(node);
    return PARTS.contains(graph.lemma(node))
        || (AMOUNTS.contains(graph.lemma(node))
            && quantifier != NONE
            && (graph.predicate(quantifier).equals("_a_q")
                || graph.predicate(quantifier).equals("_any_q")));
  }

  private int objectOf(int noun) {
    for (int word = graph.firstDependent(noun); word != NONE; word = graph.nextDependent(word)) {
      if (graph.predicate(word).equals("_of_p")) {
        return graph.argument(word, 2);
      }
    }
    return NONE;
  }

  /** In <i>more than 200 firms</i>, the grammar's head is <i>more</i>. */
  private void countComparison(int than) {
    int amount = graph.argument(than, 1);
    int instance = amount == NONE ? NONE : graph.argument(amount, 1);
    int things = graph.argument(than, 2);
    if (instance != NONE
        && things != NONE
        && isNumbered(things)
        && graph.predicate(instance).equals("generic_entity")) {
      count(instance, things, amount);
    }
  }

  private void count(int quantity, int things, int word) {
    if (things != NONE && graph.isInstance(things) && graph.hasWords(things)) {
      counted[quantity] = things;
      quantities.set(word);
    }
  }

  boolean isNumbered(int node) {
    for (int word = graph.firstDependent(node); word != NONE; word = graph.nextDependent(word)) {
      if (NUMBERS.contains(graph.predicate(word))) {
        return true;
      }
    }
    return false;
  }

  boolean isQuantity(int node) {
    return quantities.get(node);
  }

  /** Returns what a quantity counts, or else the node itself. */
  int core(int start) {
    int node = start;
    for (int steps = 0; steps < counted.length && counted[node] != NONE; steps++) {
      node = counted[node];
    }
    return node;
  }

  /** Returns the main word, name or amount of a node that has words. */
  Span head(int node) {
    Span head = heads[node];
    if (head == null) {
      Token word = phrases.head(graph.begin(node), graph.end(node));
      Token whole = joined(graph.isEvent(node) ? word : named(phrases.compound(word)));
      head = span(phrases.balanced(whole, word));
      heads[node] = head;
    }
    return head;
  }

  /** Returns the phrase of a node that has words, which holds the head of its core. */
  Span phrase(int node, int core) {
    Span whole = wholes[node];
    Span head = head(core);
    if (whole == null || whole.begin() > head.begin() || whole.end() < head.end()) {
      Token phrase =
          phrases.whole(phrases.head(graph.begin(node), graph.end(node)), graph.isEvent(node));
      Token both =
          new Token(Math.min(phrase.begin(), head.begin()), Math.max(phrase.end(), head.end()));
      whole = span(phrases.balanced(both, new Token(head.begin(), head.end())));
      wholes[node] = whole;
    }
    return whole;
  }

  /** Returns the phrase of a node that has words, from its first conjunct to its last. */
  Span whole(int node) {
    int begin = Integer.MAX_VALUE;
    int end = 0;
    for (int member : graph.members(node)) {
      if (graph.hasWords(member)) {
        begin = Math.min(begin, phrase(member, member).begin());
        end = Math.max(end, phrase(member, member).end());
      }
    }
    return begin < end && graph.isConjunction(node)
        ? Span.of(words.text, begin, end)
        : phrase(node, node);
  }

  private Span span(Token token) {
    return Span.of(words.text, token.begin(), token.end());
  }

  /** Adds the neighbours that belong to a name, a date or an amount. */
  private Token named(Token word) {
    int first = words.at(word.begin());
    int last = words.at(word.end() - 1);
    if (!words.has(first) || !words.has(last) || last < first) {
      return word;
    }
    // A bare number after a noun is its name, as in "line 12".
    if (first == last
        && isNumber(first)
        && words.tag(first - 1).equals("NN")
        && !words.tag(first + 1).startsWith("NN")) {
      first--;
    }
    while (continues(first - 1)) {
      first--;
    }
    while (continues(last) || bridges(last)) {
      last += continues(last) ? 1 : 2;
    }
    return new Token(
        Math.min(word.begin(), words.begin(first)), Math.max(word.end(), words.end(last)));
  }

  private boolean isName(int place) {
    return words.tag(place).startsWith("NNP")
        && !Character.isLowerCase(words.text.charAt(words.begin(place)));
  }

  private boolean isNumber(int place) {
    return words.tag(place).equals("CD");
  }

  /** Returns whether a token and the next are parts of one name or amount. */
  private boolean continues(int place) {
    if (isNumber(place + 1)) {
      char first = words.text.charAt(words.begin(place + 1));
      return words.tag(place).equals("$")
          || isCurrency(place)
          || (isName(place) && Character.isDigit(first) && !words.tag(place + 2).startsWith("NN"))
          || (isNumber(place) && !Character.isDigit(first));
    }
    return isName(place)
        ? isName(place + 1)
            && !DAYS.contains(words.form(place + 1))
            && !DAYS.contains(words.form(place))
        : isNumber(place)
            && (UNITS.contains(words.form(place + 1))
                || (MONTHS.contains(words.form(place + 1)) && isName(place + 1)));
  }

  private boolean isCurrency(int place) {
    return words.has(place)
        && Character.getType(words.text.charAt(words.end(place) - 1)) == Character.CURRENCY_SYMBOL;
  }

  /** As in <i>Bank of America</i> and <i>March 3, 1962</i>. */
  private boolean bridges(int place) {
    String between = words.form(place + 1);
    return ((between.equals("&") || between.equals("of")) && isName(place) && isName(place + 2))
        || (between.equals(",")
            && isNumber(place)
            && MONTHS.contains(words.form(place - 1))
            && isNumber(place + 2)
            && words.form(place + 2).length() == 4);
  }

  /** Adds what is written as one word with a span, as in <i>IL-6</i> and <i>non-toxic</i>. */
  private Token joined(Token word) {
    String text = words.text;
    int begin = word.begin();
    int end = word.end();
    while (begin > 0
        && ((isLetter(begin - 1) && isLetter(begin) && !isClitic(begin)) || isHyphen(begin - 1))) {
      begin--;
    }
    while (end < text.length()
        && ((isLetter(end) && isLetter(end - 1) && !isClitic(end))
            || isHyphen(end)
            || isHyphen(end - 1))) {
      end++;
    }
    return new Token(begin, end);
  }

  /** Returns whether the tokenizer parts two words here, as in <i>gonna</i> and <i>Im</i>. */
  private boolean isClitic(int offset) {
    int place = words.at(offset);
    return words.has(place)
        && words.begin(place) == offset
        && Character.isLetter(words.text.charAt(offset))
        && Character.isLetter(words.text.charAt(offset - 1));
  }

  private boolean isLetter(int offset) {
    return offset >= 0
        && offset < words.text.length()
        && Character.isLetterOrDigit(words.text.charAt(offset));
  }

  private boolean isHyphen(int offset) {
    return "-‐‑".indexOf(words.text.charAt(offset)) >= 0
        && isLetter(offset - 1)
        && isLetter(offset + 1);
  }
}
