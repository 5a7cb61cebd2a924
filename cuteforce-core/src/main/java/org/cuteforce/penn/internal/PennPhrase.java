package org.cuteforce.penn.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.ud.UdWord;
import org.cuteforce.ud.internal.Dependents;

/**
 * Builds the Penn phrase of one word from its Universal Dependencies, from the word outwards. This
 * serves where the derivation is only fragments. Not thread-safe.
 */
public final class PennPhrase {
  /** The most tokens in a sentence, since phrases are built by recursion. */
  public static final int MAX_TOKENS = 300;

  private static final String SUBJECTS = "nsubj csubj expl";
  private static final String CLAUSAL = SUBJECTS + " aux cop mark";
  private static final String IN_BASE = "flat fixed compound nummod goeswith";
  private static final String BARE = IN_BASE + " aux cop mark case cc punct det amod";

  /** Before an infinitive, the object of these verbs is their own, and not its subject. */
  private static final String OBJECT_CONTROL =
      "advise ask beg challenge convince encourage force inspire instruct invite order persuade"
          + " promise remind teach tell urge warn";

  private final Dependents tree;
  private final int head;

  /** The dependents that are still to be added on each side, the nearest first. */
  private final Deque<Integer> left = new ArrayDeque<>();

  private final Deque<Integer> right = new ArrayDeque<>();
  private final Deque<Constituent> row = new ArrayDeque<>();
  private String label = "";

  private PennPhrase(Dependents tree, int head) {
    this.tree = tree;
    this.head = head;
    for (int word : tree.of(head)) {
      if (word < head) {
        left.push(word);
      } else {
        right.add(word);
      }
    }
    row.add(Constituent.word(tree.tag(head), head, tree.form(head)));
  }

  /** Returns the tree of an analysis with a word in it, under {@code ROOT} and {@code FRAG}. */
  public static Constituent tree(List<UdWord> words) {
    Dependents tree = new Dependents(words).projective();
    Constituent fragment = Constituent.phrase("FRAG", new PennPhrase(tree, tree.root).build());
    return Constituent.phrase("ROOT", List.of(fragment));
  }

  /** Returns the phrase, with the conjunction and the marks that lead up to it as its sisters. */
  private List<Constituent> build() {
    boolean isVerb = tree.isTagged(head, "VERB AUX");
    boolean isClause =
        (isVerb && (!tree.is(head, BARE) || tree.has(head, CLAUSAL))) || tree.has(head, "cop");
    if (isBare()) {
      takeRight(word -> true);
      takeLeft(word -> true);
      return List.copyOf(row);
    }
    if (!isVerb || !isClause) {
      nominal(isClause);
    }
    if (isClause) {
      clause(isVerb);
    }
    if (head == tree.root) {
      widen(word -> true);
    }
    takeRight(word -> true);
    close(label);
    takeLeft(word -> true);
    return List.copyOf(row);
  }

  /** Returns whether Penn gives the word and its dependents no phrase of their own. */
  private boolean isBare() {
    int governor = tree.head(head);
    if (tree.is(head, "advmod")) {
      boolean isDegree =
          (tree.isTagged(governor, "ADJ ADV NUM") || tree.is(governor, "amod"))
              && tree.hasOnly(head, "fixed case");
      return isDegree || (tree.isTagged(head, "PART") && tree.of(head).isEmpty());
    } else if (tree.is(head, "conj")) {
      return isListOfWords(governor);
    }
    return tree.hasOnly(head, "fixed")
        && !tree.is(head, "compound:prt")
        && (tree.is(head, BARE) || tree.isTagged(head, "PART PRP$ WP$"));
  }

  /** Returns whether a word's conjuncts are single words, which Penn leaves flat. */
  private boolean isListOfWords(int first) {
    int last =
        tree.of(first).stream().filter(word -> tree.is(word, "conj")).reduce(first, Math::max);
    IntPredicate isPhrase =
        word ->
            tree.is(word, "conj")
                ? !tree.hasOnly(word, "cc punct") || tree.isTagged(word, "VERB AUX")
                : tree.is(word, "appos acl cop")
                    || (word > first && word < last && !tree.is(word, "punct"));
    return !tree.isTagged(first, "VERB AUX") && !tree.has(first, isPhrase);
  }

  private String category() {
    String category;
    if (tree.is(head, "compound:prt")) {
      category = "PRT";
    } else if (tree.isTagged(head, "ADJ VERB") && !tree.has(head, "det")) {
      category = "ADJP";
    } else if (tree.isTagged(head, "ADV")) {
      category = "ADVP";
    } else if (tree.isTagged(head, "INTJ ADP")) {
      category = tree.isTagged(head, "ADP") ? "PP" : "INTJ";
    } else if (tree.is(head, "nummod")) {
      category = "QP";
    } else {
      category = tree.is(head, "compound") ? "NML" : "NP";
    }
    return tree.isWh(head) && category.matches("NP|AD[JV]P") ? "WH" + category : category;
  }

  private void nominal(boolean isPredicate) {
    String category = category();
    boolean describes = category.endsWith("ADJP") || category.endsWith("ADVP");
    IntPredicate isOfClause =
        word ->
            tree.is(word, "obl advcl discourse parataxis vocative")
                || (tree.is(word, "advmod") && (!describes || tree.isTagged(word, "PART")));
    takeLeft(
        word -> !tree.is(word, CLAUSAL + " case cc") && !(isPredicate && isOfClause.test(word)));
    if (tree.isTagged(head, "$") && !right.isEmpty() && isLongNumber(right.element())) {
      new PennPhrase(tree, right.pop()).build().forEach(this::addOpened);
      close("QP");
    }
    takeRight(
        word ->
            tree.is(word, IN_BASE)
                || tree.isTagged(word, "POS")
                || (tree.is(word, "conj") && isListOfWords(head)));
    if (describes) {
      takeRight(word -> tree.is(word, "nmod acl appos punct obl xcomp ccomp advmod"));
    } else {
      // A clause or an apposition is of the noun together with its prepositional phrases.
      close(category);
      takeRight(word -> tree.is(word, "nmod"));
      close(category);
      takeRight(word -> tree.is(word, "nmod acl appos punct"));
    }
    close(category);
    takeRight(
        word ->
            tree.is(word, "punct")
                || (tree.is(word, "conj")
                    && !tree.isTagged(word, "VERB")
                    && !tree.has(word, SUBJECTS + " case cop")));
    close(category);
    widen(word -> tree.is(word, "cc:preconj"));
    while (!left.isEmpty() && tree.is(left.element(), "case")) {
      addLeft();
      close(category.startsWith("WH") ? "WHPP" : "PP");
    }
  }

  private boolean isLongNumber(int word) {
    return tree.is(word, "nummod") && !tree.of(word).isEmpty() && tree.hasOnly(word, "compound");
  }

  private void clause(boolean isVerb) {
    // In "the aim is that we win", the verb has the copula and a subject of an outer clause.
    IntPredicate isInner =
        word -> !tree.is(word, "nsubj:outer csubj:outer") && !(isVerb && tree.is(word, "cop"));
    boolean inverted = verbPhrase(isVerb, isInner);
    boolean hasSubject = tree.has(head, SUBJECTS);
    if (!hasSubject
        && tree.is(head, "acl")
        && !tree.has(head, "mark")
        && tree.isTagged(head, "VBN VBG")) {
      widen(word -> true);
    } else if (hasSubject
        || !tree.is(head, "conj")
        || tree.has(head, word -> tree.is(word, "mark") && !isAuxiliary(word))) {
      sentence(inverted, isInner);
    }
    if (waits(isInner.negate())) {
      addAuxiliaries(word -> true);
      takeLeft(word -> !tree.is(word, "cc"));
      close("S");
    }
  }

  /** Adds the subject to a verb phrase, and then what marks the clause or asks in it. */
  private void sentence(boolean inverted, IntPredicate isInner) {
    boolean isQuestion = head == tree.root && tree.has(head, word -> tree.isLemma(word, "?"));
    boolean auxiliaryFirst = waits(isInner.and(word -> tree.is(word, "aux cop")));
    takeLeft(
        isInner.and(
            word ->
                !tree.is(word, "mark cc")
                    && (!tree.isWh(word) || (head == tree.root && !isQuestion && !auxiliaryFirst))
                    && !(tree.is(head, "conj parataxis") && tree.isLemma(word, "so yet"))));
    boolean asksWh = isQuestion && waits(tree::isWh) && !waits(word -> tree.is(word, "mark"));
    close(auxiliaryFirst || asksWh ? "SQ" : inverted ? "SINV" : "S");
    boolean isMarked = waits(isInner.and(word -> tree.is(word, "mark") || tree.isWh(word)));
    if (isMarked) {
      takeLeft(isInner.and(word -> !tree.is(word, "cc")));
    }
    boolean isGerund = tree.isTagged(head, "VBG") && !tree.has(head, SUBJECTS + " aux");
    boolean isReported =
        tree.is(head, "ccomp") && head > tree.head(head) && tree.has(head, SUBJECTS);
    if (isMarked || isReported || tree.is(head, "acl:relcl")) {
      close(label.equals("SQ") ? "SBARQ" : isGerund && tree.has(head, "mark") ? "PP" : "SBAR");
    }
  }

  private boolean waits(IntPredicate wanted) {
    return left.stream().anyMatch(wanted::test);
  }

  /** Returns whether the subject follows, as in <i>said Kim</i>. */
  private boolean verbPhrase(boolean isVerb, IntPredicate isInner) {
    boolean inverted =
        isVerb
            && !tree.has(head, word -> word < head && tree.is(word, SUBJECTS))
            && tree.has(head, "nsubj");
    if (isVerb) {
      while (!right.isEmpty()
          && isInVerbPhrase(right.element())
          && !(inverted && tree.is(right.element(), "nsubj"))) {
        addComplement();
      }
      close("VP");
    }
    if (inverted) {
      takeRight(this::isInVerbPhrase);
      return true;
    }
    addAuxiliaries(isInner);
    takeRight(
        word -> tree.is(word, "punct") || (tree.is(word, "conj") && !tree.has(word, SUBJECTS)));
    close(label);
    return false;
  }

  private boolean isInVerbPhrase(int word) {
    return !tree.is(word, "conj parataxis");
  }

  private boolean isAuxiliary(int word) {
    return tree.is(word, "aux cop") || (tree.is(word, "mark") && tree.isTagged(word, "TO"));
  }

  private void addAuxiliaries(IntPredicate wanted) {
    while (waits(wanted.and(this::isAuxiliary)) && !tree.is(left.element(), "nsubj expl")) {
      boolean closes = isAuxiliary(left.element());
      addLeft();
      if (closes) {
        takeRight(this::isInVerbPhrase);
        close("VP");
      }
    }
  }

  /** Adds what follows the verb. An object makes a clause with what is said of it. */
  private void addComplement() {
    int word = right.pop();
    List<Constituent> parts = new ArrayList<>(new PennPhrase(tree, word).build());
    if (!tree.is(word, "obj")
        || right.isEmpty()
        || !tree.is(right.element(), "xcomp")
        || tree.isLemma(head, OBJECT_CONTROL)) {
      row.addAll(parts);
      return;
    }
    for (Constituent part : new PennPhrase(tree, right.pop()).build()) {
      parts.addAll(!part.isToken() && part.label().equals("S") ? part.children() : List.of(part));
    }
    row.add(Constituent.phrase("S", parts));
  }

  private void takeLeft(IntPredicate wanted) {
    while (!left.isEmpty() && wanted.test(left.element())) {
      addLeft();
    }
  }

  private void addLeft() {
    List<Constituent> parts = new PennPhrase(tree, left.pop()).build();
    for (int i = parts.size() - 1; i >= 0; i--) {
      row.push(parts.get(i));
    }
  }

  private void takeRight(IntPredicate wanted) {
    while (!right.isEmpty() && wanted.test(right.element())) {
      row.addAll(new PennPhrase(tree, right.pop()).build());
    }
  }

  /** Takes words before the phrase into it, which would else become its sisters. */
  private void widen(IntPredicate wanted) {
    if (waits(wanted.and(word -> !tree.is(word, "punct"))) && wanted.test(left.element())) {
      List<Constituent> all = new ArrayList<>(row);
      row.clear();
      all.forEach(this::addOpened);
      takeLeft(wanted);
      close(label);
    }
  }

  private void addOpened(Constituent node) {
    row.addAll(node.isToken() ? List.of(node) : node.children());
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
      row.add(Constituent.phrase(category, all.subList(from, to)));
      row.addAll(all.subList(to, all.size()));
    }
  }

  private boolean isMark(Constituent node) {
    return node.isToken() && node.token() != head && tree.is(node.token(), "punct");
  }
}
