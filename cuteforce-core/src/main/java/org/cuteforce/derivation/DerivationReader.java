package org.cuteforce.derivation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.cuteforce.derivation.internal.RuleNames;

/**
 * Reads derivations in UDF or UDX, the notations of [incr tsdb()]. Names are case-insensitive, as
 * in TDL, and come out in lower case. Thread-safe if its inventory is.
 */
public final class DerivationReader {
  private static final String DEFAULT_ROOT = "root_strict";
  private static final String MODE = "gold";

  /** The parser's own trees have at most five levels for each of their 2,000 items. */
  private static final int MAX_DEPTH = 20_000;

  private static final int MAX_LEXICAL_RULES = 100;

  private final Inventory inventory;

  /**
   * A leaf as a derivation itself spells it.
   *
   * @param form its terminals, joined by a space
   * @param tokens their token feature structures
   */
  public record Leaf(String form, List<String> tokens) {}

  /** Creates a reader that asks the inventory for the types and heads that are not written out. */
  public DerivationReader(Inventory inventory) {
    this.inventory = inventory;
  }

  /**
   * Reads one derivation. A blank string gives one with no nodes. An entry whose type is neither
   * written nor in the inventory gets the empty string as its type. The result is validated if a
   * token has {@code +VALIDATED +}, as CuteForce writes it.
   *
   * @param udfOrUdx the derivation, with or without a root condition
   * @param text the sentence, from whose start +FROM and +TO count code points; a leaf without them
   *     is found in it by its form
   * @throws DerivationSyntaxException if the string is not a derivation
   */
  public Derivation read(String udfOrUdx, String text) {
    UdfScanner in = new UdfScanner(udfOrUdx);
    if (in.peek() == UdfScanner.END) {
      return new Derivation(Derivation.FRAGMENTS, List.of(), 0, MODE, false, null);
    }
    Derivation derivation = readTree(in, new LeafSpans(text));
    if (in.peek() != UdfScanner.END) {
      throw in.expected("the end");
    }
    return derivation;
  }

  /**
   * Returns the token feature structures that a derivation stores, such as {@code token [ +FORM
   * "kim" +CARG "Kim" ]}: one list for each of its {@link Derivation#items}, in the same order. A
   * grammar needs them to rebuild a generic entry.
   *
   * @param udfOrUdx a derivation that {@link #read} accepts
   */
  public static List<List<String>> tokenStructures(String udfOrUdx) {
    return leaves(udfOrUdx).stream().map(Leaf::tokens).toList();
  }

  /** Returns the leaves of a derivation that {@link #read} accepts, in order. */
  public static List<Leaf> leaves(String udfOrUdx) {
    UdfScanner in = new UdfScanner(udfOrUdx);
    List<Leaf> leaves = new ArrayList<>();
    boolean inEntry = false;
    while (in.peek() != UdfScanner.END) {
      if (in.peek() == ')') {
        in.expect(')');
        continue;
      }
      in.expect('(');
      if (in.peek() != '"') {
        OpenNode.read(in);
        inEntry = false;
        continue;
      }
      Leaf before = inEntry ? leaves.remove(leaves.size() - 1) : null;
      List<String> tokens = before == null ? new ArrayList<>(1) : before.tokens();
      leaves.add(
          new Leaf(before == null ? in.string() : before.form() + " " + in.string(), tokens));
      in.tokenStructures(tokens);
      inEntry = true;
    }
    return leaves;
  }

  private Derivation readTree(UdfScanner in, LeafSpans spans) {
    Deque<OpenNode> open = new ArrayDeque<>();
    in.expect('(');
    OpenNode node = OpenNode.read(in);
    String root = node.isRootCondition ? node.name : DEFAULT_ROOT;
    OpenNode top = node;
    while (true) {
      if (in.peek() == '(') {
        in.expect('(');
        if (in.peek() == '"') {
          node.readTerminal(in, spans);
        } else if (open.size() + 1 == MAX_DEPTH) {
          throw in.error("nodes are nested more than " + MAX_DEPTH + " deep");
        } else {
          open.push(node);
          node = OpenNode.read(in);
          top = top.isRootCondition ? node : top;
        }
        continue;
      }
      if (in.peek() != ')') {
        throw in.expected("'(' or ')'");
      }
      if (node == top && node.isFragments()) {
        for (int i = 0; i <= open.size(); i++) {
          in.expect(')');
        }
        return new Derivation(Derivation.FRAGMENTS, node.daughters, top.score(), MODE, false, null);
      }
      Node closed = close(node, in);
      in.expect(')');
      if (open.isEmpty()) {
        boolean validated = in.sawValidated() && !root.equals(Derivation.FRAGMENTS);
        return new Derivation(root, List.of(closed), top.score(), MODE, validated, null);
      }
      open.element().add(closed, node);
      node = open.pop();
    }
  }

  private Node close(OpenNode node, UdfScanner in) {
    List<Node> daughters = node.daughters;
    if (node.isEntry()) {
      if (!daughters.isEmpty()) {
        throw in.error(node.name + " has both a word and daughters");
      }
      String type = node.type.isEmpty() ? inventory.typeOf(node.name).orElse("") : node.type;
      return new LexicalItem(node.begin, node.end, node.name, type, List.of());
    }
    if (daughters.isEmpty() || daughters.size() > (node.isRootCondition ? 1 : 2)) {
      throw in.error(node.name + " has " + daughters.size() + " daughters");
    }
    Node first = daughters.get(0);
    if (daughters.size() == 2) {
      int head = node.head >= 0 ? node.head : inventory.headOf(node.name);
      return Phrase.of(node.name, first, daughters.get(1), head);
    }
    if (node.isRootCondition) {
      return first;
    }
    if (first instanceof LexicalItem item && !RuleNames.isConstruction(node.name)) {
      if (item.rules().size() == MAX_LEXICAL_RULES) {
        throw in.error(item.entry() + " has more than " + MAX_LEXICAL_RULES + " lexical rules");
      }
      List<String> rules = new ArrayList<>(item.rules());
      rules.add(node.name);
      return new LexicalItem(item.begin(), item.end(), item.entry(), item.type(), rules);
    }
    return Phrase.of(node.name, first);
  }

  /** A node whose closing bracket is yet to come. */
  private static final class OpenNode {
    final List<Node> daughters = new ArrayList<>(2);
    String name = "";
    String type = "";
    String score = "0";
    boolean isRootCondition;
    boolean isHead;
    int head = -1;
    int begin = Integer.MAX_VALUE;
    int end = -1;

    /** Reads {@code id entity score start end}, or the lone name of a root condition. */
    static OpenNode read(UdfScanner in) {
      OpenNode node = new OpenNode();
      String first = in.symbol("an id or a root condition");
      if (in.peek() == '(') {
        node.isRootCondition = true;
        node.name = canonical(first);
        return node;
      }
      String entity = in.peek() == '"' ? in.string() : in.symbol("a rule or an entry");
      node.isHead = entity.startsWith("^");
      int at = entity.indexOf('@');
      node.name = canonical(entity.substring(node.isHead ? 1 : 0, at < 0 ? entity.length() : at));
      node.type = at < 0 ? "" : canonical(entity.substring(at + 1));
      node.score = in.symbol("a score");
      in.skipSymbol("a start position");
      in.skipSymbol("an end position");
      return node;
    }

    private static String canonical(String name) {
      return name.toLowerCase(Locale.ROOT).intern();
    }

    void readTerminal(UdfScanner in, LeafSpans spans) {
      String form = in.string();
      in.tokens();
      in.expect(')');
      if (in.hasOffsets()) {
        spans.moveTo(in.firstOffset(), in.lastOffset());
      } else {
        spans.moveTo(form);
      }
      begin = Math.min(begin, spans.begin());
      end = Math.max(end, spans.end());
    }

    void add(Node daughter, OpenNode written) {
      if (written.isHead) {
        head = daughters.size();
      }
      daughters.add(daughter);
    }

    boolean isEntry() {
      return end >= 0;
    }

    boolean isFragments() {
      return !isEntry() && name.equals(Derivation.FRAGMENTS);
    }

    /** Returns the score. Processors leave this field unspecified in various ways; those give 0. */
    double score() {
      try {
        return Double.parseDouble(score);
      } catch (NumberFormatException e) {
        return 0;
      }
    }
  }
}
