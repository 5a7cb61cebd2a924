package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.Set;

/** Knows the words that are verbs to the grammar, and no events to a reader. */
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

  private Idioms() {}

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
