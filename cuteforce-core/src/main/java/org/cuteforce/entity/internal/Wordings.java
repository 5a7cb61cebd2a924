package org.cuteforce.entity.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cuteforce.entity.internal.Lexicon.Entry;
import org.cuteforce.name.Name;

/** Reads the wording of each kind of mention off one sentence. */
record Wordings(Words words, Lexicon lexicon) {
  private static final Set<String> TITLES =
      Words.set(
          """
          mr mrs ms miss mx dr doctor prof professor sir dame lord lady madam madame mme monsieur
          president senator sen rep gov governor judge justice general gen captain capt colonel col
          rev king queen prince princess pope aunt uncle
          """);

  /** These end a name, and a shorter form of it does without them. */
  private static final Set<String> SUFFIXES =
      Words.set("inc corp corporation co company ltd limited llc plc gmbh ag sa nv jr sr");

  private static final Set<String> QUANTIFIERS =
      Words.set("lot couple number bunch majority rest dozen hundred thousand million plenty half");
  private static final Set<String> SINGULARS = Words.set("one 1 each either neither another");
  private static final Set<String> UNTELLING = Words.set("PUNCT DET ADP PART CCONJ PRON");

  Wording ofPronoun(int word, Pronoun pronoun) {
    Gender gender =
        pronoun == Pronoun.HE
            ? Gender.MALE
            : pronoun == Pronoun.SHE ? Gender.FEMALE : Gender.UNKNOWN;
    return new Wording(
        words.form(word),
        List.of(),
        "",
        "",
        false,
        pronoun.isPlural(),
        gender,
        Entry.UNKNOWN,
        predicates(word));
  }

  Wording ofNoun(int word, int first, int end) {
    boolean proper = words.upos(word).equals("PROPN");
    String key = plain(words.lemma(word));
    // "A lot of jokes" are jokes.
    int whole = words.child(word, "nmod");
    boolean counts =
        (QUANTIFIERS.contains(key) || !words.tag(word).startsWith("NN"))
            && whole > word
            && whole < end;
    int noun = counts ? whole : word;
    boolean plural =
        !SINGULARS.contains(key)
            && (words.tag(noun).endsWith("S")
                || words.upos(word).equals("NUM")
                || (counts && Pronoun.of(words.get(noun), words.form(noun)).isPlural())
                || key.equals("both"));
    int determiner = words.child(word, "det");
    String article =
        words.child(word, Position.POSSESSOR) != Words.NONE
            ? Wording.POSSESSED
            : determiner == Words.NONE && words.child(word, "nummod") != Words.NONE
                ? "1"
                : words.lemma(determiner);
    return new Wording(
        key,
        telling(first, end),
        proper ? initials(first, end) : "",
        article,
        proper,
        plural,
        Gender.statedBy(key),
        lexicon.noun(plain(words.lemma(noun))),
        predicates(word));
  }

  Wording ofList(int word, int first, int end) {
    return new Wording(
        plain(words.lemma(word)) + " and",
        telling(first, end),
        "",
        Wording.LIST,
        false,
        true,
        Gender.UNKNOWN,
        Entry.UNKNOWN,
        List.of());
  }

  Wording ofValue(Name value, int word) {
    List<String> own = telling(value.first(), value.end());
    String key = plain(words.lemma(word));
    String article = words.lemma(words.child(word, "det"));
    return new Wording(
        key, own, "", article, false, false, Gender.UNKNOWN, lexicon.noun(key), List.of());
  }

  /** Takes a name, and the word that ties it to its sentence, which may be a title before it. */
  Wording ofName(Name name, int word) {
    boolean isPerson = name.type().equals("person");
    List<String> descriptions = new ArrayList<>(predicates(word));
    int first = name.first();
    while (isPerson && first + 1 < name.end() && isTitle(first)) {
      first++;
    }
    int title = words.form(first - 1).equals(".") ? first - 2 : first - 1;
    Gender gender = Gender.UNKNOWN;
    if (words.tag(title).startsWith("NN")
        && (first > name.first() || title == word || words.head(title) >= first)) {
      descriptions.add(plain(words.lemma(title)));
      gender = isPerson ? Gender.statedBy(plain(words.form(title))) : gender;
    }
    List<String> own = new ArrayList<>(telling(first, name.end()));
    while (own.size() > 1 && SUFFIXES.contains(own.get(own.size() - 1))) {
      own.remove(own.size() - 1);
      descriptions.add(isPerson ? "son" : "company");
    }
    String key = own.get(own.size() - 1);
    if (gender == Gender.UNKNOWN) {
      gender = lexicon.name(own.get(0)).gender();
    }
    Entry entry =
        own.size() > 1 && !isPerson
            ? lexicon.noun(plain(words.lemma(word)))
            : lexicon.name(own.get(0));
    return new Wording(
        key,
        List.copyOf(own),
        initials(first, name.end()),
        words.lemma(words.child(word, "det")),
        true,
        words.tag(word).endsWith("S"),
        gender,
        entry,
        List.copyOf(descriptions));
  }

  /** Returns the wording of a name with what a noun in apposition adds. */
  static Wording described(Wording name, Wording noun) {
    List<String> descriptions = new ArrayList<>(name.descriptions());
    descriptions.add(noun.key());
    return new Wording(
        name.key(),
        name.words(),
        name.initials(),
        name.determiner(),
        true,
        name.plural(),
        noun.gender().isStated() ? noun.gender() : name.gender(),
        name.entry(),
        List.copyOf(descriptions));
  }

  private boolean isTitle(int word) {
    return TITLES.contains(plain(words.form(word))) || words.form(word).equals(".");
  }

  /** Returns the noun that a subject is said to be. */
  private List<String> predicates(int word) {
    int head = words.head(word);
    boolean is =
        words.relation(word).equals("nsubj")
            && words.upos(head).equals("NOUN")
            && words.child(head, "cop") != Words.NONE
            && words.child(head, "case") == Words.NONE;
    return is ? List.of(plain(words.lemma(head))) : List.of();
  }

  private List<String> telling(int first, int end) {
    List<String> telling = new ArrayList<>(end - first);
    for (int i = first; i < end; i++) {
      if (!UNTELLING.contains(words.upos(i))) {
        telling.add(plain(words.form(i)));
      }
    }
    return telling.isEmpty() ? List.of(plain(words.form(end - 1))) : List.copyOf(telling);
  }

  private String initials(int first, int end) {
    StringBuilder initials = new StringBuilder();
    for (int i = first; i < end; i++) {
      if (words.isCapitalized(i) && !UNTELLING.contains(words.upos(i))) {
        initials.append(words.form(i).charAt(0));
      }
    }
    return initials.length() > 1 ? initials.toString() : "";
  }

  private static String plain(String word) {
    return word.length() > 1 ? word.replace(".", "") : word;
  }
}
