package org.cuteforce.facts.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cuteforce.lemma.internal.Lemmatizer;
import org.cuteforce.mrs.Predication;

/**
 * The parts of one of the ERG's predicates, such as {@code _look_v_up}.
 *
 * @param lemma its word; for an abstract relation the name of its role, and for other abstract
 *     predicates nothing
 * @param sense what follows the part of speech
 */
record Predicate(Kind kind, String lemma, String sense) {
  /** The role of an adverb, and of any other modifier that no word of the text links. */
  static final String MODIFIER = "MOD";

  private static final Predicate OTHER = new Predicate(Kind.OTHER, "", "");
  private static final Predicate NOT = new Predicate(Kind.NEGATION, "not", "");

  /** The predicates whose names do not tell what they do. */
  private static final Map<String, Predicate> SPECIAL =
      Map.ofEntries(
          Map.entry("poss", relation("of")),
          Map.entry("of_p", relation("of")),
          Map.entry("loc_nonsp", relation("at")),
          Map.entry("temp_loc_x", relation("at")),
          Map.entry("unspec_manner", relation(MODIFIER)),
          Map.entry("appos", relation("is")),
          Map.entry("more_comp", relation("than")),
          Map.entry("comp_equal", relation("as")),
          Map.entry("_more_x_comp", relation("than")),
          Map.entry("_less_x_comp", relation("than")),
          Map.entry("implicit_conj", new Predicate(Kind.CONJUNCTION, "", "")),
          Map.entry("nominalization", new Predicate(Kind.NOMINALIZATION, "", "")),
          Map.entry("_colon_v_id", OTHER),
          Map.entry("neg", NOT),
          Map.entry("_never_a_1", NOT),
          Map.entry("_not_x_deg", NOT),
          Map.entry("_not+even_x_deg", NOT),
          Map.entry("_no+longer_a_1", NOT),
          Map.entry("_not+yet_a_1", NOT),
          Map.entry("_not+as+yet_a_1", NOT));

  /** Verbs to the grammar, and prepositions to everyone else. */
  private static final Set<String> PARTICIPLES =
      Set.of("including", "excluding", "regarding", "concerning", "following");

  private static Predicate relation(String role) {
    return new Predicate(Kind.RELATION, role, "");
  }

  static Predicate of(Predication predication, Words words) {
    String name = predication.predicate();
    int place = words.at(predication.begin());
    if (place == 0
        && isFronted(words)
        && words.at(predication.end() - 1) == 0
        && !predication.isQuantifier()
        && !name.contains("_v_")) {
      return new Predicate(
          Kind.MISREAD_VERB, Lemmatizer.embedded().lemma(words.form(0), "VBN"), "");
    }
    Predicate special = SPECIAL.get(name);
    if (special != null) {
      boolean isPrefix =
          special.kind == Kind.NEGATION
              && words.form(place).startsWith("non")
              && !words.form(place).equals("none");
      return isPrefix ? new Predicate(Kind.PREFIX, "non-", "") : special;
    } else if (name.endsWith("_u_unknown") && name.lastIndexOf('/') > 1) {
      return unknown(name);
    }
    int end = name.startsWith("_") ? name.indexOf('_', 1) : -1;
    if (end < 0 || end + 1 == name.length()) {
      return OTHER;
    }
    String lemma = name.substring(1, end).replace('+', ' ');
    String sense = name.substring(Math.min(end + 3, name.length()));
    Kind kind =
        switch (name.charAt(end + 1)) {
          case 'v' -> sense.contains("modal") ? Kind.MODAL : Kind.VERB;
          case 'n' -> Kind.NOUN;
          case 'a' -> lemma.endsWith("-") ? Kind.PREFIX : Kind.ADJECTIVE;
          case 'p', 'x' -> Kind.RELATION;
          case 'c' -> Kind.CONJUNCTION;
          default -> Kind.OTHER;
        };
    if ((kind == Kind.RELATION || kind == Kind.ADJECTIVE)
        && isPlainVerb(words, place)
        && words.form(place).equals(lemma)) {
      return new Predicate(Kind.MISREAD_VERB, lemma, "");
    }
    return kind == Kind.VERB && isPreposition(words, place)
        ? relation(words.form(place))
        : new Predicate(kind, lemma, sense);
  }

  /** As in <i>Attached is a draft</i>. */
  static boolean isFronted(Words words) {
    return words.tag(0).equals("VBN")
        && (words.form(1).equals("is") || words.form(1).equals("are"));
  }

  private static boolean isPlainVerb(Words words, int place) {
    String before = words.tag(place - 1);
    return words.tag(place).equals("VB")
        && (before.equals("MD") || before.equals("TO") || words.form(place - 1).equals("please"));
  }

  private static boolean isPreposition(Words words, int place) {
    String before = words.tag(place - 1);
    return PARTICIPLES.contains(words.form(place))
        && !before.equals("IN")
        && !before.equals("DT")
        && !before.startsWith("RB")
        && !before.startsWith("VB");
  }

  /** Reads such as {@code _zorbs/NNS_u_unknown}, which has the form where others have a lemma. */
  private static Predicate unknown(String name) {
    int slash = name.lastIndexOf('/');
    String form = name.substring(1, slash).replace('+', ' ');
    String tag = name.substring(slash + 1, name.indexOf('_', slash)).toUpperCase(Locale.ROOT);
    Kind kind = tag.startsWith("V") ? Kind.VERB : tag.startsWith("N") ? Kind.NOUN : Kind.ADJECTIVE;
    // The tag comes from a generic entry, which may not fit the ending.
    if (kind == Kind.VERB) {
      tag =
          form.endsWith("ing")
              ? "VBG"
              : form.endsWith("ed") ? "VBD" : form.endsWith("s") ? "VBZ" : tag;
    }
    return new Predicate(kind, Lemmatizer.embedded().lemma(form, tag), "");
  }
}
