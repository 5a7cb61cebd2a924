package org.cuteforce.grammar.internal.sign;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.lexicon.internal.Entries;
import org.cuteforce.parse.internal.Signs;
import org.jspecify.annotations.Nullable;

/**
 * The signs that the parser asks for. Each number stands for one sign for each choice of entries.
 */
public final class Chart implements Signs {
  /** The shares of the memory that the words of earlier sentences take, and their strings. */
  private static final int WORDS_SHARE = 4;

  private static final int STRINGS_SHARE = 32;

  /** The words by which ACE names this limit. */
  private static final String OUT_OF_MEMORY = "ran out of RAM";

  private record Rooted(Rule root, Sign sign) {}

  private final Tables tables;
  private final List<Rule> roots;
  private final SignBuilder builder;
  private final Filters filters;
  private final Words words;
  private final long bytes;
  private final List<List<Sign>> edges = new ArrayList<>();
  private final Map<Integer, Rooted> accepted = new HashMap<>();
  private final List<Sign> found = new ArrayList<>();

  /** Whether the sentence has used up the heap. Nothing more is then licensed. */
  private boolean full;

  private @Nullable Forest forest;

  /** Creates one worker's scratch memory, of about so many bytes at most. */
  public Chart(Tables tables, List<String> roots, long bytes) {
    this.roots = tables.roots(roots);
    this.tables = tables;
    this.bytes = bytes;
    builder = new SignBuilder(tables, bytes - bytes / WORDS_SHARE);
    filters = new Filters(tables, builder);
    words = new Words(tables, builder, bytes / WORDS_SHARE);
  }

  @Override
  public void clear() {
    builder.unifier.clear();
    if (builder.unifier.stringBytes() > bytes / STRINGS_SHARE) {
      builder.unifier.forgetStrings();
      words.clear();
    }
    edges.clear();
    accepted.clear();
    full = false;
  }

  @Override
  public boolean isFull() {
    return full;
  }

  @Override
  public Entries entries() {
    return new Offer(tables, words);
  }

  @Override
  public int word(LexicalItem item, String form, boolean initial) {
    found.clear();
    try {
      if (!full) {
        words.add(item, form, initial, found);
      }
    } catch (Unifier.TooLargeException e) {
      full = true;
    }
    return close();
  }

  @Override
  public int rule(String name) {
    Rule rule = tables.rule(name);
    return rule == null ? NONE : rule.number();
  }

  @Override
  public int phrase(int number, int left, int right, boolean whole, boolean settled) {
    Rule rule = number == NONE ? null : tables.numbered.get(number);
    if (full
        || rule == null
        || rule.arity() != (right == NONE ? 1 : 2)
        || (rule.spanningOnly() && !whole)) {
      return NONE;
    }
    found.clear();
    int limit = settled ? 1 : Words.MAX_CHOICES;
    try {
      for (Sign first : edges.get(left)) {
        if (found.size() < limit && filters.admit(rule, 0, first)) {
          combine(rule, first, right, limit);
        }
      }
    } catch (Unifier.TooLargeException e) {
      full = true;
    }
    return close();
  }

  private void combine(Rule rule, Sign first, int right, int limit) {
    if (right == NONE) {
      add(builder.applyInPlace(rule, first, null));
      return;
    }
    for (Sign second : edges.get(right)) {
      if (found.size() < limit && filters.admit(rule, 1, second)) {
        add(builder.applyInPlace(rule, first, second));
      }
    }
  }

  private void add(@Nullable Sign sign) {
    if (sign != null) {
      found.add(sign);
    }
  }

  private int close() {
    if (found.isEmpty()) {
      return NONE;
    }
    edges.add(List.copyOf(found));
    return edges.size() - 1;
  }

  @Override
  public boolean mayApply(int number, int left, int right) {
    Rule rule = number == NONE ? null : tables.numbered.get(number);
    try {
      return !full
          && rule != null
          && rule.arity() == (right == NONE ? 1 : 2)
          && admits(rule, 0, left)
          && (right == NONE || admits(rule, 1, right));
    } catch (Unifier.TooLargeException e) {
      full = true;
      return false;
    }
  }

  private boolean admits(Rule rule, int index, int edge) {
    List<Sign> signs = edges.get(edge);
    for (int i = 0; i < signs.size(); i++) {
      if (filters.admit(rule, index, signs.get(i))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean areAlike(int one, int other) {
    Sign first = edges.get(one).get(0);
    Sign second = edges.get(other).get(0);
    return first.idiomatic == second.idiomatic
        && Arrays.equals(filters.vector(first), filters.vector(second));
  }

  @Override
  public boolean isRoot(int sign) {
    try {
      return accepted.computeIfAbsent(sign, this::rooted) != null;
    } catch (Unifier.TooLargeException e) {
      full = true;
      return false;
    }
  }

  private @Nullable Rooted rooted(int edge) {
    for (Sign sign : edges.get(edge)) {
      Rule root = root(sign);
      if (root != null && !builder.isCyclic(sign) && hasIdiomsWhole(sign)) {
        return new Rooted(root, sign);
      }
    }
    return null;
  }

  private boolean hasIdiomsWhole(Sign sign) {
    return !builder.isIdiomatic(sign) || tables.idioms.stray(builder.semantics(sign)) == null;
  }

  private @Nullable Rule root(Sign sign) {
    for (Rule root : roots) {
      if (filters.admit(root, 0, sign) && builder.meets(root, sign)) {
        return root;
      }
    }
    return null;
  }

  @Override
  public Outcome search(List<Piece> pieces, Costs costs, int wanted, int most) {
    clear();
    forest = forest == null ? new Forest(tables, builder, filters) : forest;
    Forest chart = forest;
    List<Derivation> readings = new ArrayList<>();
    String limit = "";
    String explanation = "";
    try {
      chart.fill(pieces);
      Unpacker unpacker = new Unpacker(builder, costs);
      Unpacker.Trees trees =
          unpacker.of(
              chart.hosts(0, chart.size()).stream()
                  .filter(host -> roots.stream().anyMatch(root -> builder.meets(root, host.sign)))
                  .toList());
      boolean hasMore = true;
      while (hasMore && readings.size() < Math.min(wanted, most)) {
        hasMore = trees.next(tree -> accept(tree, readings));
      }
      if (hasMore && most < wanted) {
        limit = OUT_OF_MEMORY + " while unpacking";
      } else if (chart.hasLoop()) {
        limit = "unary rules apply without end";
      } else if (readings.isEmpty()) {
        explanation = explain(new Diagnosis(chart, unpacker, builder, costs, pieces));
      }
    } catch (Unifier.TooLargeException e) {
      limit = OUT_OF_MEMORY + ": " + e.getMessage();
    } finally {
      chart.clear();
      clear();
    }
    Judgment.Verdict verdict =
        !readings.isEmpty()
            ? Judgment.Verdict.ACCEPTED
            : limit.isEmpty() ? Judgment.Verdict.REFUSED : Judgment.Verdict.GAVE_UP;
    return new Outcome(readings, new Judgment(verdict, limit, explanation));
  }

  /** The verdict stands, even if there is no room to explain it. */
  private String explain(Diagnosis diagnosis) {
    try {
      return diagnosis.explain(roots.get(0));
    } catch (Unifier.TooLargeException e) {
      return "no tree spans the sentence under a root condition";
    }
  }

  private void accept(Unpacker.Tree tree, List<Derivation> readings) {
    Rule root = root(tree.sign());
    if (root != null && hasIdiomsWhole(tree.sign())) {
      readings.add(
          new Derivation(
              root.name(), List.of(tree.node()), 0, "", true, builder.semantics(tree.sign())));
    }
  }

  @Override
  public Derivation validate(int sign, Derivation draft) {
    Rooted rooted = accepted.get(sign);
    if (rooted == null) {
      return draft;
    }
    try {
      List<Node> tree = List.of(withEntries(draft.nodes().get(0), rooted.sign()));
      String root = rooted.root().name();
      return new Derivation(
          root, tree, draft.score(), draft.mode(), true, builder.semantics(rooted.sign()));
    } catch (Unifier.TooLargeException e) {
      return draft;
    }
  }

  /** Returns a tree with the entries that its sign was built from. */
  private Node withEntries(Node tree, Sign top) {
    Deque<Image.Entry> entries = new ArrayDeque<>();
    for (Sign sign : top.parts()) {
      if (sign.left == null && sign.entry != null) {
        entries.add(sign.entry);
      }
    }
    Deque<Node> stack = new ArrayDeque<>();
    for (Node node : Rebuilder.bottomUp(tree)) {
      if (node instanceof Phrase phrase) {
        Node last = stack.pop();
        stack.push(
            phrase.daughters().size() == 1
                ? Phrase.of(phrase.rule(), last)
                : Phrase.of(phrase.rule(), stack.pop(), last, phrase.head()));
      } else if (node instanceof LexicalItem item) {
        Image.Entry entry = entries.remove();
        String type = tables.signature.name(entry.type());
        stack.push(new LexicalItem(item.begin(), item.end(), entry.name(), type, item.rules()));
      }
    }
    return stack.pop();
  }
}
