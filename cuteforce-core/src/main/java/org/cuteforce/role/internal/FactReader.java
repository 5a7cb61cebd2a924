package org.cuteforce.role.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Facts;
import org.cuteforce.facts.Span;
import org.cuteforce.lemma.internal.Lemmatizer;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.text.Token;
import org.cuteforce.text.internal.Forms;

/** Describes the facts of one sentence to the {@link RoleModel}. Immutable. */
public final class FactReader {
  /** No more tokens between a predicate and its argument are looked at. */
  private static final int REACH = 40;

  private final Analysis analysis;
  private final List<String> tags;
  private final WordClasses nouns;
  private final WordClasses verbs;
  private final int[] begins;

  /** By token: the type and the rules of its lexical item, and its first predicate. */
  private final String[] types;

  private final int[] rules;
  private final String[] senses;

  /** By event: a bit for each numbered role that it has. */
  private final Map<Integer, Integer> frames = new HashMap<>();

  private final int discord;

  /** Takes the facts of a sentence that has a token, with what they were found in. */
  public FactReader(Facts facts, Analysis analysis, Mrs mrs, WordClasses nouns, WordClasses verbs) {
    this.analysis = analysis;
    this.nouns = nouns;
    this.verbs = verbs;
    tags = analysis.posTags();
    List<Token> tokens = analysis.sentence().tokens();
    begins = new int[tokens.size()];
    Arrays.setAll(begins, i -> tokens.get(i).begin());
    types = new String[begins.length];
    rules = new int[begins.length];
    senses = new String[begins.length];
    Arrays.fill(types, "");
    Arrays.fill(senses, "");
    int differing = 0;
    for (LexicalItem item : analysis.derivation().items()) {
      int first = tokenAt(item.begin());
      for (int i = first; i < begins.length && begins[i] < item.end(); i++) {
        types[i] = item.type();
        rules[i] = item.rules().hashCode();
      }
      boolean isVerb = tags.get(first).startsWith("VB") || tags.get(first).equals("MD");
      differing += isVerb != item.type().startsWith("v_") ? 1 : 0;
    }
    discord = Math.min(3, differing);
    for (Predication predication : mrs.predications()) {
      int token = tokenAt(predication.end() - 1);
      String name = predication.predicate();
      boolean isOwn = predication.begin() >= begins[token] || name.indexOf('+') > 0;
      if (isOwn && senses[token].isEmpty() && !name.endsWith("_q")) {
        senses[token] = name;
      }
    }
    for (Fact fact : facts.rows()) {
      if (isNumbered(fact)) {
        frames.merge(fact.event().number(), 1 << (fact.role().hashCode() & 7), (a, b) -> a | b);
      }
    }
  }

  /** Returns whether a fact's role is ARG1 or the like, and no preposition. */
  public static boolean isNumbered(Fact fact) {
    return fact.role().startsWith("ARG");
  }

  /** Returns whether a phrase is said of a noun, as in <i>the book is on the table</i>. */
  boolean isPredicative(Fact fact) {
    if (isNumbered(fact) || "va".indexOf(category(fact.sense())) >= 0) {
      return false;
    }
    int end = tokenAt(fact.phrase().begin());
    for (int i = Math.max(tokenAt(fact.predicate().begin()), end - REACH); i < end; i++) {
      if (types[i].startsWith("v_prd_")) {
        return true;
      }
    }
    return false;
  }

  /** Sets every atom. */
  public void describe(Fact fact, Atoms<RoleAtom> atoms) {
    int predicate = tokenAt(fact.predicate().end() - 1);
    int head = tokenAt(fact.head().end() - 1);
    char category = category(fact.sense());
    String lemma = fact.lemma();
    String stem = lemma.indexOf(' ') < 0 ? lemma : lemma.substring(0, lemma.indexOf(' '));
    atoms.set(RoleAtom.ROLE, fact.role().hashCode());
    atoms.set(RoleAtom.LINK, Links.group(fact.role()).hashCode());
    atoms.set(RoleAtom.NUMBERED, isNumbered(fact) ? fact.role().hashCode() : 0);
    atoms.set(RoleAtom.FRAME, frames.getOrDefault(fact.event().number(), 0));
    atoms.set(RoleAtom.P_LEMMA, lemma.hashCode());
    atoms.set(RoleAtom.P_SENSE, fact.sense().hashCode());
    atoms.set(RoleAtom.P_CATEGORY, category);
    atoms.set(RoleAtom.P_TAG, tags.get(predicate).hashCode());
    atoms.set(RoleAtom.P_TYPE, types[predicate].hashCode());
    atoms.set(RoleAtom.P_RULES, rules[predicate]);
    atoms.set(RoleAtom.P_CLASS, wordClass(stem, tags.get(predicate)));
    describeHead(head, atoms);
    describePhrase(fact.phrase(), atoms);
    describePath(predicate, head, atoms);
    describeJoint(begins[predicate], begins[head], atoms);
    atoms.set(RoleAtom.FRAGMENTS, Math.min(3, analysis.derivation().nodes().size()));
    atoms.set(RoleAtom.SIZE, magnitude(begins.length));
    atoms.set(RoleAtom.DISCORD, discord);
  }

  private void describeHead(int head, Atoms<RoleAtom> atoms) {
    String tag = tags.get(head);
    String lemma = Lemmatizer.embedded().lemma(form(head), tag).toLowerCase(Locale.ROOT);
    atoms.set(RoleAtom.H_LEMMA, lemma.hashCode());
    atoms.set(RoleAtom.H_TAG, tag.hashCode());
    atoms.set(RoleAtom.H_TYPE, types[head].hashCode());
    atoms.set(RoleAtom.H_CLASS, wordClass(lemma, tag));
    String sense = senses[head];
    atoms.set(RoleAtom.H_KIND, sense.startsWith("_") ? category(sense) : sense.hashCode());
  }

  private void describePhrase(Span phrase, Atoms<RoleAtom> atoms) {
    int first = tokenAt(phrase.begin());
    int after = tokenAt(phrase.end() - 1) + 1;
    atoms.set(RoleAtom.FIRST, word(first));
    atoms.set(RoleAtom.LENGTH, magnitude(after - first));
    atoms.set(RoleAtom.BEFORE, first == 0 ? 0 : word(first - 1));
    atoms.set(RoleAtom.BEFORE_SENSE, first == 0 ? 0 : senses[first - 1].hashCode());
    atoms.set(RoleAtom.AFTER_TAG, after == begins.length ? 0 : tags.get(after).hashCode());
  }

  private void describePath(int predicate, int head, Atoms<RoleAtom> atoms) {
    int from = Math.min(predicate, head) + 1;
    int commas = 0;
    int between = 0;
    for (int i = from; i < Math.min(Math.max(predicate, head), from + REACH); i++) {
      commas += types[i].startsWith("pt_") ? 1 : 0;
      between += tags.get(i).startsWith("VB") && senses[i].contains("_v_") ? 1 : 0;
    }
    atoms.set(RoleAtom.SIDE, Integer.signum(head - predicate));
    atoms.set(RoleAtom.DISTANCE, magnitude(Math.abs(head - predicate)));
    atoms.set(RoleAtom.COMMAS, Math.min(2, commas));
    atoms.set(RoleAtom.VERBS, Math.min(2, between));
  }

  private void describeJoint(int predicate, int head, Atoms<RoleAtom> atoms) {
    List<Node> level = analysis.derivation().nodes();
    String rule = "";
    Node own = holding(level, predicate);
    while (own instanceof Phrase phrase && own.begin() <= head && head < own.end()) {
      rule = phrase.rule();
      level = phrase.daughters();
      own = holding(level, predicate);
    }
    atoms.set(RoleAtom.JOINT, rule.hashCode());
    atoms.set(
        RoleAtom.HEADS,
        (heads(own, predicate) ? 2 : 0) + (heads(holding(level, head), head) ? 1 : 0));
  }

  private static Node holding(List<Node> nodes, int offset) {
    int at = 0;
    while (at + 1 < nodes.size() && nodes.get(at).end() <= offset) {
      at++;
    }
    return nodes.get(at);
  }

  private static boolean heads(Node top, int offset) {
    Node node = top;
    while (node instanceof Phrase phrase) {
      node = phrase.daughters().get(phrase.head());
    }
    return node.begin() <= offset && offset < node.end();
  }

  private int wordClass(String lemma, String tag) {
    return tag.startsWith("VB") ? verbs.get(lemma) : tag.startsWith("NN") ? nouns.get(lemma) : -1;
  }

  private static char category(String sense) {
    int end = sense.startsWith("_") ? sense.indexOf('_', 1) : -1;
    return end > 0 && end + 1 < sense.length() ? sense.charAt(end + 1) : ' ';
  }

  private static int magnitude(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }

  private int word(int token) {
    return form(token).toLowerCase(Locale.ROOT).hashCode();
  }

  private String form(int token) {
    Token span = analysis.sentence().tokens().get(token);
    return Forms.normalize(analysis.sentence().text(), span.begin(), span.end());
  }

  private int tokenAt(int offset) {
    int found = Arrays.binarySearch(begins, offset);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
