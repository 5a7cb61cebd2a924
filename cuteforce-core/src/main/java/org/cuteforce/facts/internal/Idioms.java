package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.Set;

/** Knows the set phrases in which a verb of the grammar is no event, or has no subject. */
final class Idioms {
  /** Participles that only point, when they stand between an article and its noun. */
  private static final Set<String> POINTERS =
      Set.of(
          "following",
          "given",
          "preceding",
          "remaining",
          "existing",
          "said",
          "estimated",
          "left",
          "intended");

  private static final Set<String> PREPOSITIONAL =
      Set.of("based", "compared", "depending", "given", "judging", "speaking");

  /** In <i>…, which means that</i>, it is the whole clause that means it, and not its last noun. */
  private static final Set<String> INFERENCES = Set.of("mean", "indicate", "suggest", "imply");

  private Idioms() {}

  /** <i>Based on</i>, <i>as requested</i> and <i>how to vote</i> are about nobody in particular. */
  static boolean isImpersonal(Graph graph, int verb) {
    Words words = graph.words;
    int place = graph.place(verb);
    if (words.tag(place - 1).equals("TO")) {
      return words.form(place - 2).equals("how")
          || (words.form(place).equals("do") && words.form(place + 1).equals("with"));
    }
    return PREPOSITIONAL.contains(words.form(place))
        || (words.tag(place).equals("VBN") && words.form(place - 1).equals("as"));
  }

  /** Nothing comes or seems in <i>when it comes to food</i> and <i>it seems like a stretch</i>. */
  static boolean hasDummySubject(Graph graph, int verb, int subject) {
    int place = graph.place(verb);
    String lemma = graph.lemma(verb);
    boolean sumsUp =
        graph.words.form(place - 1).equals("which")
            && graph.words.tag(place - 2).equals(",")
            && graph.words.tag(place).equals("VBZ")
            && INFERENCES.contains(lemma)
            && graph.isScopal(verb, 2);
    return sumsUp
        || (graph.written(subject).equals("it")
            && ((lemma.equals("come")
                    && graph.words.form(place - 2).equals("when")
                    && graph.words.form(place + 1).equals("to"))
                || (lemma.equals("seem") && graph.words.tag(place + 1).equals("IN"))));
  }

  static boolean isNoEvent(Graph graph, int verb) {
    Words words = graph.words;
    int place = graph.place(verb);
    String form = words.form(place);
    String before = words.tag(place - 1);
    String next = words.form(place + 1);
    boolean followsAuxiliary = before.startsWith("VB") || before.equals("RB");
    return switch (form) {
      case "mean" ->
          words.form(place - 1).equals("i")
              && next.equals(",")
              && words.tag(place - 2).length() < 2;
      case "sort", "kind" -> next.equals("of");
      case "dear" -> true;
      case "is", "are" -> place == 1 && Predicate.isFronted(words);
      case "depending" -> !followsAuxiliary;
      case "given" ->
          before.equals("DT")
              || (!followsAuxiliary
                  && !before.startsWith("NN")
                  && !before.equals("CC")
                  && words.tag(place + 1).equals("DT"));
      default ->
          !graph.isTensed(verb)
              && ((POINTERS.contains(form) && (before.equals("DT") || before.equals("PRP$")))
                  || isInCompound(graph, verb));
    };
  }

  /** <i>Talking points</i> do not talk, and nor does a <i>return receipt</i> return anything. */
  private static boolean isInCompound(Graph graph, int verb) {
    int place = graph.place(verb);
    return graph.tag(verb).startsWith("NN") && graph.words.tag(place + 1).startsWith("NN");
  }

  /** Returns the noun after a participle that has become an adjective: <i>an amazing view</i>. */
  static int describedBy(Graph graph, int verb) {
    if (graph.isVerb(verb) && graph.tag(verb).equals("JJ") && !graph.isTensed(verb)) {
      for (int role = 1; role <= 2; role++) {
        int noun = graph.argument(verb, role);
        if (noun != NONE
            && graph.isInstance(noun)
            && graph.sharesLabel(verb, noun)
            && graph.begin(verb) < graph.begin(noun)) {
          return noun;
        }
      }
    }
    return NONE;
  }
}
