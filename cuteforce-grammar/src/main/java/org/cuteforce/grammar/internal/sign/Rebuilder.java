package org.cuteforce.grammar.internal.sign;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.DerivationReader;
import org.cuteforce.derivation.DerivationReader.Leaf;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.lexicon.internal.Entries;
import org.cuteforce.mrs.Mrs;
import org.jspecify.annotations.Nullable;

/** Follows the recipe that a derivation is. Not thread-safe. */
public final class Rebuilder {
  private static final Pattern OFFSET = Pattern.compile("\\+TO\\s+(?:#\\d+=)?\\\\*\"(\\d{1,9})");

  /** The longest sentence whose offsets are believed when its text is not there. */
  private static final int MAX_LENGTH = 1 << 24;

  /** A sign, with the number of its first leaf. */
  private record Part(Sign sign, int start) {}

  private final Tables tables;
  private final List<Rule> parsingRoots;
  private final SignBuilder builder;
  private final LexicalFilter filter;
  private final DerivationReader reader;

  private List<Leaf> leaves = List.of();

  /** The leaves under the node that is being built. */
  private int start;

  private int end;

  /** Whether a leaf has had whole token structures. */
  private boolean treebanked;

  /** Creates one worker's scratch memory, whose signs take at most so many bytes. */
  public Rebuilder(Tables tables, List<String> roots, long bytes) {
    parsingRoots = tables.roots(roots);
    this.tables = tables;
    builder = new SignBuilder(tables, bytes);
    filter = new LexicalFilter(tables, builder);
    reader = new DerivationReader(tables.lexicon);
  }

  /** The first place where a derivation fails, with the reason as its message. */
  public static final class Rejection extends Exception {
    private static final long serialVersionUID = 1;

    public final String rule;
    public final String words;

    Rejection(String rule, String words, @Nullable String reason) {
      super(reason, null, false, false);
      this.rule = rule;
      this.words = words;
    }
  }

  /** Returns a derivation in UDF or UDX as a validated one. Its sentence need not be known. */
  public Derivation rebuild(String udf, @Nullable String text) throws Rejection {
    Derivation derivation = reader.read(udf, text == null ? "" : text);
    leaves = DerivationReader.leaves(udf);
    start = 0;
    end = leaves.size();
    if (!derivation.isSpanning()) {
      throw reject(Derivation.FRAGMENTS, "no tree spans the sentence");
    } else if (text == null) {
      derivation = reader.read(udf, standIn(udf));
    }
    // Explaining is slower, so a failure is repeated for that.
    builder.setExplaining(false);
    try {
      return attempt(derivation);
    } catch (Rejection unexplained) {
      builder.setExplaining(true);
      return attempt(derivation);
    }
  }

  /** Returns a stand-in for the sentence: its forms, or room for all offsets that tokens give. */
  private String standIn(String udf) {
    int length = 0;
    for (Matcher offset = OFFSET.matcher(udf); offset.find(); ) {
      length = Math.max(length, Math.min(MAX_LENGTH, Integer.parseInt(offset.group(1))));
    }
    return length == 0 ? words() : " ".repeat(length);
  }

  private String words() {
    return leaves.subList(start, end).stream().map(Leaf::form).collect(Collectors.joining(" "));
  }

  private Rejection reject(String rule, @Nullable String reason) {
    return new Rejection(rule, words(), reason);
  }

  private Derivation attempt(Derivation derivation) throws Rejection {
    builder.unifier.clear();
    builder.unifier.forgetStrings();
    start = end = 0;
    treebanked = false;
    try {
      Sign sign = build(derivation.nodes().get(0));
      String root = root(derivation.root(), sign);
      Mrs mrs = builder.semantics(sign);
      // A treebank's trees, which store their tokens, were chosen without the idiom rules.
      String stray = treebanked || !builder.isIdiomatic(sign) ? null : tables.idioms.stray(mrs);
      if (stray != null) {
        throw reject(root, stray + " lacks the rest of its idiom");
      }
      return new Derivation(
          root, derivation.nodes(), derivation.score(), derivation.mode(), true, mrs);
    } catch (Unifier.TooLargeException e) {
      throw reject(derivation.root(), e.getMessage());
    }
  }

  /** Returns the nodes of a tree, each after its daughters. */
  static List<Node> bottomUp(Node tree) {
    List<Node> nodes = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(tree));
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

  private Sign build(Node tree) throws Rejection {
    Deque<Part> stack = new ArrayDeque<>();
    boolean initial = true;
    for (Node node : bottomUp(tree)) {
      if (node instanceof Phrase phrase) {
        Sign right = phrase.daughters().size() == 2 ? stack.pop().sign() : null;
        Part left = stack.pop();
        start = left.start();
        boolean whole = start == 0 && end == leaves.size();
        stack.push(new Part(apply(phrase.rule(), left.sign(), right, whole), start));
      } else if (node instanceof LexicalItem item) {
        start = end++;
        stack.push(new Part(word(item, leaves.get(start), initial), start));
        initial &= !Entries.isWord(leaves.get(start).form());
      }
    }
    return stack.pop().sign();
  }

  private Sign word(LexicalItem item, Leaf leaf, boolean initial) throws Rejection {
    String form = leaf.form();
    Image.Entry entry = tables.lexicon.find(item.entry());
    if (entry == null) {
      throw reject(item.entry(), "the lexicon has no such entry");
    }
    List<int[]> stored;
    try {
      stored = builder.read(leaf.tokens());
    } catch (IllegalArgumentException e) {
      throw reject(item.entry(), e.getMessage());
    }
    treebanked |= !stored.isEmpty();
    Sign sign = builder.word(entry, stored, form, initial, item.begin(), item.end());
    if (sign == null) {
      throw reject(item.entry(), builder.failure());
    }
    for (String rule : item.rules()) {
      sign = apply(rule, sign, null, true);
    }
    if (!tables.lexicon.spells(entry, item.rules(), form)) {
      String rules = item.rules().isEmpty() ? "" : " with " + String.join(" and ", item.rules());
      throw reject(
          item.entry(), '"' + String.join(" ", entry.words()) + '"' + rules + " is not spelled so");
    }
    // Stored tokens come from a parser whose filters have run.
    if (stored.isEmpty() && entry.generic()) {
      int[] frozen = builder.unifier.freeze(sign.node);
      String objection = filter.objection(entry, frozen, form, initial);
      if (objection != null) {
        throw reject(item.entry(), objection);
      }
    }
    return sign;
  }

  private Sign apply(String name, Sign left, @Nullable Sign right, boolean whole) throws Rejection {
    Rule rule = tables.rule(name);
    if (rule == null || rule.arity() == 0) {
      throw reject(name, "the grammar has no such rule");
    } else if (rule.arity() != (right == null ? 1 : 2)) {
      throw reject(
          name, "it takes " + rule.arity() + (rule.arity() > 1 ? " daughters" : " daughter"));
    } else if (rule.spanningOnly() && !whole) {
      throw reject(name, "it applies only to a whole sentence");
    }
    Sign mother = builder.apply(rule, left, right);
    if (mother == null) {
      throw reject(name, builder.failure());
    }
    return mother;
  }

  /** Returns the first root condition that holds. If none does, the named one's failure counts. */
  private String root(String named, Sign sign) throws Rejection {
    List<Rule> roots = new ArrayList<>(parsingRoots);
    Rule own = tables.rule(named);
    if (own != null && own.arity() == 0) {
      roots.add(0, own);
    }
    String reason = "";
    for (Rule root : roots) {
      if (builder.meets(root, sign)) {
        return root.name();
      }
      reason = reason.isEmpty() ? builder.failure() : reason;
    }
    throw reject(roots.get(0).name(), reason);
  }
}
