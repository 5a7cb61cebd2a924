package org.cuteforce.ud.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.ud.UdWord;

/**
 * Builds the Penn phrase of one word from its Universal Dependencies, from the word outwards. This
 * serves where the derivation is only fragments. Not thread-safe.
 */
public final class PennPhrase {
  /** The most tokens in a sentence, since phrases are built by recursion. */
  public static final int MAX_TOKENS = 300;

  private static final Set<String> CLAUSAL = Set.of("aux", "cop", "nsubj", "csubj", "expl", "mark");
  private static final Set<String> SUBJECTS = Set.of("nsubj", "csubj", "expl");
  private static final Set<String> IN_BASE =
      Set.of("flat", "fixed", "compound", "nummod", "goeswith");
  private static final Set<String> BARE =
      Set.of(
          "aux",
          "cop",
          "mark",
          "case",
          "cc",
          "punct",
          "det",
          "flat",
          "fixed",
          "goeswith",
          "compound",
          "amod",
          "nummod");

  private final List<UdWord> words;
  private final List<List<Integer>> dependents;
  private final int head;

  /** The dependents that are still to be added on each side, the nearest first. */
  private final Deque<Integer> left = new ArrayDeque<>();

  private final Deque<Integer> right = new ArrayDeque<>();
  private final Deque<Constituent> row = new ArrayDeque<>();
  private String label = "";

  private PennPhrase(List<UdWord> words, List<List<Integer>> dependents, int head) {
    this.words = words;
    this.dependents = dependents;
    this.head = head;
    for (int word : dependents.get(head)) {
      if (word < head) {
        left.push(word);
      } else {
        right.add(word);
      }
    }
    row.add(new Constituent(words.get(head).xpos(), List.of(), head));
  }

  /**
   * Returns the tree of a projective analysis with a word in it, under {@code ROOT} and {@code
   * FRAG}.
   */
  public static Constituent tree(List<UdWord> words) {
    List<List<Integer>> dependents =
        Stream.<List<Integer>>generate(ArrayList::new).limit(words.size()).toList();
    int root = 0;
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).head() == UdWord.ROOT) {
        root = i;
      } else {
        dependents.get(words.get(i).head()).add(i);
      }
    }
    return new Constituent(
        "ROOT",
        List.of(new Constituent("FRAG", new PennPhrase(words, dependents, root).build(), -1)),
        -1);
  }

  private String relation(int word) {
    return words.get(word).relation().split(":", 2)[0];
  }

  private boolean is(int word, String relations) {
    return (" " + relations + " ").contains(" " + relation(word) + " ");
  }

  private boolean has(int word, Set<String> relations) {
    return dependents.get(word).stream().anyMatch(other -> relations.contains(relation(other)));
  }

  private boolean isAuxiliary(int word) {
    return is(word, "aux cop") || (is(word, "mark") && words.get(word).xpos().equals("TO"));
  }

  /** Returns the phrase, with the conjunction and the marks that lead up to it as its sisters. */
  private List<Constituent> build() {
    boolean isVerb = List.of("VERB", "AUX").contains(words.get(head).upos());
    boolean isClause =
        (isVerb && !(BARE.contains(relation(head)) && !has(head, CLAUSAL)))
            || has(head, Set.of("cop"));
    if (dependents.get(head).isEmpty()
        && (BARE.contains(relation(head))
            || words.get(head).upos().equals("PART")
            || words.get(head).xpos().equals("PRP$"))) {
      return List.copyOf(row);
    }
    if (!isVerb || !isClause) {
      nominal(isClause);
    }
    if (isClause) {
      clause(isVerb);
    }
    takeRight(word -> true);
    close(label);
    takeLeft(word -> true);
    return List.copyOf(row);
  }

  private void nominal(boolean isPredicate) {
    String tag = words.get(head).upos();
    String category =
        switch (tag) {
          case "ADJ", "VERB" -> "ADJP";
          case "ADV" -> "ADVP";
          case "INTJ" -> "INTJ";
          case "ADP" -> "PP";
          default -> is(head, "compound") ? "NML" : is(head, "nummod") ? "QP" : "NP";
        };
    category =
        words.get(head).xpos().startsWith("W") && category.matches("NP|ADVP")
            ? "WH" + category
            : category;
    takeLeft(
        word ->
            !CLAUSAL.contains(relation(word))
                && !is(word, "case cc")
                && !(isPredicate && is(word, "obl advcl")));
    takeRight(word -> IN_BASE.contains(relation(word)) || words.get(word).xpos().equals("POS"));
    boolean describes = category.endsWith("ADJP") || category.endsWith("ADVP");
    if (!describes) {
      close(category);
    }
    takeRight(
        word ->
            is(word, "nmod acl appos punct") || (describes && is(word, "obl xcomp ccomp advmod")));
    close(category);
    takeRight(
        word ->
            is(word, "punct")
                || (is(word, "conj")
                    && !words.get(word).upos().equals("VERB")
                    && !has(word, SUBJECTS)
                    && !has(word, Set.of("case", "cop"))));
    close(category);
    while (!left.isEmpty() && is(left.element(), "case")) {
      addLeft();
      close("PP");
    }
  }

  private void clause(boolean isVerb) {
    IntPredicate inVerbPhrase = word -> !is(word, "conj parataxis");
    if (isVerb) {
      takeRight(inVerbPhrase);
      close("VP");
    }
    while (left.stream().anyMatch(this::isAuxiliary) && !is(left.element(), "nsubj expl")) {
      boolean closes = isAuxiliary(left.element());
      addLeft();
      if (closes) {
        takeRight(inVerbPhrase);
        close("VP");
      }
    }
    takeRight(word -> is(word, "punct") || (is(word, "conj") && !has(word, SUBJECTS)));
    close(label);
    if (is(head, "conj")
        && !has(head, SUBJECTS)
        && left.stream().allMatch(word -> is(word, "cc punct"))) {
      return;
    }
    boolean isRoot = words.get(head).head() == UdWord.ROOT;
    takeLeft(word -> !is(word, "mark cc") && (isRoot || !words.get(word).xpos().startsWith("W")));
    close("S");
    int before = left.size();
    takeLeft(word -> !is(word, "cc"));
    close(left.size() < before || (is(head, "ccomp") && has(head, SUBJECTS)) ? "SBAR" : "S");
  }

  private void takeLeft(IntPredicate wanted) {
    while (!left.isEmpty() && wanted.test(left.element())) {
      addLeft();
    }
  }

  private void addLeft() {
    List<Constituent> parts = new PennPhrase(words, dependents, left.pop()).build();
    for (int i = parts.size() - 1; i >= 0; i--) {
      row.push(parts.get(i));
    }
  }

  private void takeRight(IntPredicate wanted) {
    while (!right.isEmpty() && wanted.test(right.element())) {
      row.addAll(new PennPhrase(words, dependents, right.pop()).build());
    }
  }

  /** Brackets the row, but for the marks at its ends, unless it is such a phrase already. */
  private void close(String category) {
    List<Constituent> all = new ArrayList<>(row);
    int from = 0;
    int to = all.size();
    while (isMark(all.get(from))) {
      from++;
    }
    while (isMark(all.get(to - 1))) {
      to--;
    }
    label = category;
    if (to - from > 1 || all.get(from).isToken() || !all.get(from).label().equals(category)) {
      row.clear();
      row.addAll(all.subList(0, from));
      row.add(new Constituent(category, all.subList(from, to), -1));
      row.addAll(all.subList(to, all.size()));
    }
  }

  private boolean isMark(Constituent node) {
    return node.isToken() && node.token() != head && is(node.token(), "punct");
  }
}
