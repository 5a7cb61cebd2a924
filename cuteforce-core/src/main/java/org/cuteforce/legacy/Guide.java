package org.cuteforce.legacy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.syntax.internal.FlatDerivation;
import org.cuteforce.syntax.internal.TokenAlignment;
import org.cuteforce.syntax.internal.UniversalTags;
import org.jspecify.annotations.Nullable;

/**
 * A first guess at a sentence's dependencies, read off its derivation. Function words give way to
 * their complements, as they do in Universal Dependencies. Immutable.
 */
final class Guide {
  /** The head of a word that heads a whole tree. */
  static final int NONE = -1;

  /**
   * By token: its head, how it is attached there, and the last token that depends on it or else
   * itself.
   */
  final int[] heads;

  final int[] labels;
  final int[] lastDependents;

  /** By token: its head in the derivation itself, and the last unary rule above it. */
  final int[] ownHeads;

  final int[] unaryRules;
  final @Nullable LexicalItem[] items;

  private final FlatDerivation tree;
  private final List<String> tags;
  private final int[] successors;

  Guide(Analysis analysis) {
    tags = analysis.posTags();
    int size = tags.size();
    tree = new FlatDerivation(analysis.derivation());
    heads = none(size);
    ownHeads = none(size);
    successors = none(size);
    labels = new int[size];
    unaryRules = new int[size];
    items = new LexicalItem[size];
    attach(new TokenAlignment(tree, analysis.sentence().tokens()));
    lastDependents = IntStream.range(0, size).toArray();
    for (int token = 0; token < size; token++) {
      // What depended on a function word passes to the word that took its place.
      while (heads[token] != NONE && successors[heads[token]] != NONE) {
        heads[token] = successors[heads[token]];
      }
      if (heads[token] != NONE) {
        lastDependents[heads[token]] = Math.max(lastDependents[heads[token]], token);
      }
    }
  }

  private static int[] none(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }

  private void attach(TokenAlignment alignment) {
    int[] content = new int[tree.size()];
    int[] own = new int[tree.size()];
    for (int node = tree.size() - 1; node >= 0; node--) {
      if (tree.node(node) instanceof LexicalItem item) {
        int first = alignment.begin(node);
        content[node] = first < alignment.end(node) ? first : NONE;
        own[node] = content[node];
        for (int token = first; token < alignment.end(node); token++) {
          items[token] = item;
          if (token > first) {
            heads[token] = first;
            ownHeads[token] = first;
            labels[token] = 1;
          }
        }
      } else if (tree.isBinary(node)
          && own[tree.head(node)] != NONE
          && own[tree.nonHead(node)] != NONE) {
        own[node] = own[tree.head(node)];
        ownHeads[own[tree.nonHead(node)]] = own[node];
        content[node] = join(node, content[tree.head(node)], content[tree.nonHead(node)]);
      } else {
        int from =
            tree.isBinary(node) && own[tree.head(node)] == NONE
                ? tree.nonHead(node)
                : tree.head(node);
        own[node] = own[from];
        content[node] = content[from];
        if (content[node] != NONE && !tree.isBinary(node)) {
          unaryRules[content[node]] = rule(node).hashCode();
        }
      }
    }
  }

  private String rule(int node) {
    return tree.node(node) instanceof Phrase phrase ? phrase.rule() : "";
  }

  /** Attaches one of two words to the other, and returns that other. */
  private int join(int node, int head, int other) {
    String rule = rule(node);
    String type = Objects.requireNonNull(items[head]).type();
    boolean yields =
        rule.startsWith("hd-cmp")
            ? isFunctionWord(type, tags.get(head)) && !takesMore(node)
            : rule.startsWith("sp-hd") && tags.get(head).equals("POS");
    boolean leftmost =
        rule.contains("_crd")
            || rule.contains("runon")
            || rule.contains("-ttl")
            || rule.contains("_nme");
    int governor = yields ? other : leftmost ? Math.min(head, other) : head;
    int dependent = head + other - governor;
    heads[dependent] = governor;
    labels[dependent] = rule.hashCode() + (yields ? 1 : 0);
    successors[dependent] = yields ? governor : NONE;
    return governor;
  }

  /** An auxiliary may take its subject and a negation before its verb phrase. */
  private boolean takesMore(int node) {
    int at = node;
    while (tree.mother(at) != FlatDerivation.NONE && tree.head(tree.mother(at)) == at) {
      at = tree.mother(at);
      if (tree.isBinary(at) && !rule(at).startsWith("hd-pct")) {
        return rule(at).startsWith("hd-cmp");
      }
    }
    return false;
  }

  private static boolean isFunctionWord(String type, String tag) {
    return type.startsWith("p_")
        || type.startsWith("cm_")
        || type.startsWith("c_")
        || tag.equals("MD")
        || UniversalTags.isAuxiliary(type);
  }
}
