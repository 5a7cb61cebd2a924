package org.cuteforce.train.internal.teach;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.ud.UdWord;

/**
 * Makes what people type, and prose has little of, from the clauses of labelled sentences. <i>The
 * council has banned the scooters, as it had promised.</i> gives a short statement, <i>The council
 * has banned the scooters.</i>; a command, <i>Ban the scooters.</i>; and a headline, <i>Council
 * bans scooters</i>. Not thread-safe.
 */
public final class Rewrites {
  private static final int LONGEST = 13;
  private static final int LONGEST_HEADLINE = 10;
  private static final String CLAUSES = "root|ccomp|advcl|conj|parataxis";
  private static final String COMPLEMENTS = "obj|iobj|obl.*|xcomp|ccomp|compound:prt|advmod";
  private static final String PARTS =
      COMPLEMENTS + "|nsubj|nsubj:pass|expl|aux.*|cop|det|amod|compound|nummod|case|nmod.*";
  private static final String COMMAND = "Mood=Imp|VerbForm=Fin";

  /** Each kind's sentences, by what they have in common: their shape, or their verb. */
  private final Map<String, List<Labelled>> statements = new TreeMap<>();

  private final Map<String, List<Labelled>> commands = new TreeMap<>();
  private final Map<String, List<Labelled>> headlines = new TreeMap<>();
  private final Set<String> seen = new HashSet<>();

  /** Adds all that a sentence gives. */
  public void add(Labelled one) {
    if (one.sentence().text().endsWith("?")) {
      return;
    }
    seen.add(one.sentence().text());
    for (int token = 0; token < one.words().size(); token++) {
      UdWord word = one.words().get(token);
      boolean period = Hashing.mix(Hashing.of(one.sentence().text()) + token) % 6 != 0;
      boolean isVerb = word.upos().equals("VERB") && word.lemma().matches("[a-z]{2,}");
      if (word.relation().matches(CLAUSES) && isFinite(new Cutting(one, token))) {
        Cutting statement = clause(one, token, LONGEST);
        add(statement, period, LONGEST, statement.shape(), statements);
        Cutting headline = clause(one, token, LONGEST_HEADLINE);
        if (isVerb && shorten(headline)) {
          add(headline, false, LONGEST_HEADLINE, word.lemma(), headlines);
        }
      }
      if (isVerb && (word.relation().equals("xcomp") || word.relation().matches(CLAUSES))) {
        command(one, token)
            .ifPresent(command -> add(command, period, LONGEST, word.lemma(), commands));
      }
    }
  }

  private void add(
      Cutting cutting, boolean period, int most, String group, Map<String, List<Labelled>> kind) {
    if (cutting.size() >= 3 && cutting.size() <= most) {
      cutting
          .finish(period)
          .filter(one -> seen.add(one.sentence().text()))
          .ifPresent(one -> kind.computeIfAbsent(group, unused -> new ArrayList<>()).add(one));
    }
  }

  /** Returns whether a word heads a clause that has a subject and then a tense. */
  private static boolean isFinite(Cutting clause) {
    List<Integer> subjects = clause.children(clause.root, "nsubj|nsubj:pass");
    int first = clause.children(clause.root, "aux.*|cop").stream().findFirst().orElse(clause.root);
    return subjects.size() == 1
        && subjects.get(0) < first
        && clause.word(first).xpos().matches("VB[DPZ]|MD")
        && clause.children(clause.root, "obj|ccomp|xcomp").stream()
            .allMatch(child -> child > clause.root);
  }

  private static Cutting clause(Labelled one, int head, int most) {
    Cutting whole = clause(one, head, false);
    return whole.size() <= most ? whole : clause(one, head, true);
  }

  private static Cutting clause(Labelled one, int head, boolean terse) {
    Cutting clause = new Cutting(one, head);
    int subject = clause.children(head, "nsubj|nsubj:pass").get(0);
    for (int child : clause.children(head, PARTS)) {
      boolean isSpare =
          terse && clause.word(child).relation().startsWith("obl") && clause.size() > LONGEST / 2;
      if (child >= subject && !isSpare) {
        clause.keep(child, terse);
      }
    }
    return clause;
  }

  /** Turns a statement into a headline, if its subject is a noun and its auxiliaries can go. */
  private static boolean shorten(Cutting clause) {
    UdWord verb = clause.word(clause.root);
    int subject = clause.children(clause.root, "nsubj|nsubj:pass").get(0);
    String tag = clause.word(subject).xpos();
    if (!tag.startsWith("NN")
        || verb.lemma().matches("be|have")
        || clause.children(clause.root, "aux|advmod").stream()
            .map(clause::word)
            .anyMatch(word -> word.xpos().equals("MD") || word.lemma().equals("not"))) {
      return false;
    }
    clause.drop(
        word ->
            word.lemma().matches("a|the")
                || (word.head() == clause.root && word.upos().equals("AUX")));
    if (clause.children(clause.root, "aux:pass").isEmpty()) {
      boolean plural = tag.endsWith("S") || !clause.children(subject, "conj").isEmpty();
      clause.inflect(
          clause.root,
          plural ? verb.lemma() : thirdPerson(verb.lemma()),
          plural ? "VBP" : "VBZ",
          "Mood=Ind|Number=" + (plural ? "Plur" : "Sing") + "|Person=3|Tense=Pres|VerbForm=Fin");
    }
    return true;
  }

  private static String thirdPerson(String lemma) {
    if (lemma.matches(".*[^aeiou]y")) {
      return lemma.substring(0, lemma.length() - 1) + "ies";
    }
    return lemma + (lemma.matches(".*(s|sh|ch|x|z|[^o]o)") ? "es" : "s");
  }

  /**
   * Takes an active verb with its object and the rest on its right, and a second verb after and.
   */
  private static Optional<Cutting> command(Labelled one, int verb) {
    for (boolean terse : new boolean[] {false, true}) {
      Cutting command = new Cutting(one, verb);
      if (command.children(verb, "obj|compound:prt|obl").stream().noneMatch(child -> child > verb)
          || !order(command, verb, terse)) {
        break;
      }
      List<Integer> others = command.children(verb, "conj");
      if (others.size() == 1 && !terse) {
        int second = others.get(0);
        List<Integer> before =
            command.children(second).stream()
                .filter(child -> child < second && !command.word(child).upos().equals("PUNCT"))
                .toList();
        if (before.size() == 1
            && command.word(before.get(0)).form().equals("and")
            && order(command, second, false)) {
          command.keep(before.get(0), false);
        }
      }
      if (command.size() <= LONGEST) {
        return Optional.of(command);
      }
    }
    return Optional.empty();
  }

  private static boolean order(Cutting command, int verb, boolean terse) {
    UdWord word = command.word(verb);
    if (!word.upos().equals("VERB")
        || word.lemma().matches("be|have")
        || word.features().contains("Voice=Pass")
        || command.children(verb, "obj|ccomp|nsubj").stream()
            .anyMatch(child -> child < verb != command.word(child).relation().equals("nsubj"))) {
      return false;
    }
    command.inflect(verb, word.lemma(), "VB", COMMAND);
    command.children(verb, COMPLEMENTS).stream()
        .filter(child -> child > verb)
        .forEach(child -> command.keep(child, terse));
    return true;
  }

  /**
   * Returns up to so many, mixed. The share of a shape or a verb goes by the square root of its
   * number, so that the rare ones count.
   */
  public List<Labelled> choose(int count) {
    return Stream.of(
            choose(statements, count * 4 / 10),
            choose(commands, count * 3 / 10),
            choose(headlines, count * 3 / 10))
        .flatMap(List::stream)
        .sorted(Comparator.comparingLong(one -> Hashing.mix(Hashing.of(one.sentence().text()))))
        .toList();
  }

  private static List<Labelled> choose(Map<String, List<Labelled>> kind, int count) {
    record Ranked(Labelled one, double key) {}
    return kind.values().stream()
        .flatMap(
            group ->
                IntStream.range(0, group.size())
                    .mapToObj(i -> new Ranked(group.get(i), (i + 1) / Math.sqrt(group.size()))))
        .sorted(Comparator.comparingDouble(Ranked::key))
        .limit(count)
        .map(Ranked::one)
        .toList();
  }
}
