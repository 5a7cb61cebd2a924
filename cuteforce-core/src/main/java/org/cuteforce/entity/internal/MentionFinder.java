package org.cuteforce.entity.internal;

import static org.cuteforce.entity.internal.Words.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.cuteforce.entity.Mention.Kind;
import org.cuteforce.name.Name;
import org.cuteforce.text.Sentence;
import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/** Finds the mentions of one sentence, from its names and its dependencies. */
public final class MentionFinder {
  /** The most words on either side of a noun, which keeps the output linear in the input. */
  private static final int REACH = 12;

  private static final int MAX_LIST = 40;

  private static final Set<String> MODIFIERS =
      Words.set("det det:predet amod compound nummod nmod:poss nmod:desc flat");

  /** A noun in one of these relations is only a part of a mention, or stands for nothing. */
  private static final Set<String> PARTS =
      Words.set(
          """
          compound flat fixed goeswith nmod:desc amod nummod det expl reparandum discourse case
          advmod
          """);

  /** In these, a number, an adjective or a determiner stands in for a noun. */
  private static final Set<String> ARGUMENTS = Words.set("nsubj nsubj:pass obj iobj obl nmod");

  private final Words words;
  private final Wordings wordings;

  /** The mention of which each word is the main one. */
  private final @Nullable Markable[] found;

  private final boolean[] taken;

  private MentionFinder(Words words, Lexicon lexicon) {
    this.words = words;
    wordings = new Wordings(words, lexicon);
    found = new Markable[words.size()];
    taken = new boolean[words.size()];
  }

  /** Takes a sentence with its words and its names, which do not overlap. */
  public static Markables find(
      Sentence sentence, List<UdWord> tree, List<Name> names, Lexicon lexicon) {
    Words words = new Words(sentence, tree);
    MentionFinder finder = new MentionFinder(words, lexicon);
    finder.addNamesAndValues(names);
    for (int word = 0; word < words.size(); word++) {
      if (!finder.taken[word]) {
        finder.addPhrase(word);
      }
    }
    List<Markable> all = finder.lists();
    finder.joinAppositions();
    for (Markable one : finder.found) {
      if (one != null) {
        all.add(one);
      }
    }
    all.sort(
        (one, other) ->
            one.first() == other.first() ? other.end() - one.end() : one.first() - other.first());
    return new Markables(
        List.copyOf(all),
        Quotations.marks(words),
        sentence.from(0),
        sentence.to(sentence.text().length()));
  }

  /** A value in a name is a part of it, as in <i>Expo 2020</i>, and so is a name in a value. */
  private void addNamesAndValues(List<Name> names) {
    @Nullable Name[] nameAt = new Name[words.size()];
    names.forEach(name -> Arrays.fill(nameAt, name.first(), name.end(), name));
    for (Name value : Values.find(words)) {
      boolean yields = false;
      for (int i = value.first(); i < value.end(); i++) {
        Name name = nameAt[i];
        yields |= name != null && prevails(name, value);
      }
      if (!yields) {
        int word = words.top(value.first(), value.end());
        add(Kind.VALUE, value, word, wordings.ofValue(value, word));
      }
    }
    for (Name name : names) {
      int word = words.top(name.first(), name.end());
      if (!taken[word]) {
        int title = words.head(word);
        if (words.relation(word).equals("flat")
            && title != NONE
            && nameAt[title] == null
            && !taken[title]) {
          word = title;
        }
        add(Kind.NAME, name, word, wordings.ofName(name, word));
      }
    }
  }

  private static boolean prevails(Name name, Name value) {
    boolean same = name.first() == value.first() && name.end() == value.end();
    return same
        ? !name.type().equals("other")
        : name.first() < value.first() || name.end() > value.end();
  }

  private void add(Kind kind, Name run, int word, Wording wording) {
    Arrays.fill(taken, run.first(), run.end(), true);
    taken[word] = true;
    found[word] = markable(kind, run, word, Pronoun.NONE, wording);
  }

  private Markable markable(Kind kind, Name run, int word, Pronoun pronoun, Wording wording) {
    int first = run.first();
    int end = run.end();
    return new Markable(
        kind,
        run.type(),
        first,
        end,
        word,
        words.span(first, end),
        kind == Kind.NOUN && !wording.isList()
            ? words.span(word, word + 1)
            : words.span(first, end),
        pronoun,
        wording,
        Position.of(words, wordings.lexicon(), word, first, end),
        words.child(word, Position.POSSESSOR),
        NONE);
  }

  private void addPhrase(int word) {
    Pronoun pronoun = Pronoun.of(words.get(word), words.form(word));
    if (isAcronym(word)) {
      Name name = new Name(word, word + 1, "organization");
      add(Kind.NAME, name, word, wordings.ofName(name, word));
    } else if (pronoun != Pronoun.NONE) {
      if (!words.relation(word).equals("expl") && !words.relation(word).equals("fixed")) {
        Name run = new Name(word, word + 1, pronoun.isPersonal() ? "person" : "other");
        found[word] = markable(Kind.PRONOUN, run, word, pronoun, wordings.ofPronoun(word, pronoun));
      }
    } else if (isNominal(word)) {
      int first = first(word);
      int end = end(word, 2);
      Wording wording = wordings.ofNoun(word, first, end);
      String type = wording.gender().isStated() ? "person" : wording.entry().type();
      found[word] = markable(Kind.NOUN, new Name(first, end, type), word, Pronoun.NONE, wording);
    }
  }

  /** The taggers take <i>the WHO</i> for a pronoun, but none has an article. */
  private boolean isAcronym(int word) {
    if (!words.upos(word).equals("PRON") || !words.form(word - 1).equals("the")) {
      return false;
    }
    String form = words.get(word).form();
    return form.length() > 1
        && form.chars().allMatch(Character::isUpperCase)
        && words.get(word - 1).form().endsWith("he");
  }

  private boolean isNominal(int word) {
    String relation = words.relation(word);
    if (words.tag(word).startsWith("NN")) {
      return !PARTS.contains(relation.equals("conj") ? words.relation(words.head(word)) : relation);
    }
    return ARGUMENTS.contains(relation)
        && switch (words.upos(word)) {
          case "NUM", "DET" ->
              !words.tag(word).startsWith("W") && !words.form(word + 1).equals("other");
          case "ADJ" -> words.child(word, "det") != NONE || words.child(word, "nmod") != NONE;
          default -> false;
        };
  }

  private int first(int noun) {
    int first = noun;
    for (int child = words.firstChild(noun);
        child != NONE && child < noun;
        child = words.nextSibling(child)) {
      if (MODIFIERS.contains(words.relation(child)) && noun - words.firstUnder(child) <= REACH) {
        first = Math.min(first, words.firstUnder(child));
      }
    }
    while (first < noun && words.upos(first).equals("PUNCT")) {
      first++;
    }
    return first;
  }

  /** A noun keeps what follows it with <i>of</i>, to some depth, and no other phrase or clause. */
  private int end(int noun, int depth) {
    Markable known = found[noun];
    int end = known == null ? noun + 1 : Math.max(noun + 1, known.end());
    for (int child = words.firstChild(noun);
        child != NONE && child - noun <= REACH;
        child = words.nextSibling(child)) {
      String relation = words.relation(child);
      if (child == end && (relation.equals("flat") || relation.equals("nummod"))) {
        end = child + 1;
      } else if (child > end
          && depth > 0
          && relation.equals("nmod")
          && words.form(end).equals("of")
          && words.head(end) == child) {
        end = end(child, depth - 1);
      }
    }
    return end;
  }

  /** Returns a mention for each list such as <i>Kim and Lee</i>, which a plural may take up. */
  private List<Markable> lists() {
    List<Markable> lists = new ArrayList<>();
    for (Markable one : found) {
      if (one == null || one.kind() == Kind.VALUE || one.position().role().equals("compound")) {
        continue;
      }
      int end = NONE;
      for (int child = words.firstChild(one.word());
          child != NONE;
          child = words.nextSibling(child)) {
        Markable other = found[child];
        if (other != null
            && words.relation(child).equals("conj")
            && words.lemma(words.child(child, "cc")).equals("and")
            && words.child(child, "cop") == NONE) {
          end = other.end();
        }
      }
      if (end > one.end() && end - one.first() <= MAX_LIST) {
        Name run = new Name(one.first(), end, one.type());
        lists.add(
            markable(
                Kind.NOUN,
                run,
                one.word(),
                Pronoun.NONE,
                wordings.ofList(one.word(), one.first(), end)));
      }
    }
    return lists;
  }

  private void joinAppositions() {
    for (int word = 0; word < found.length; word++) {
      Markable second = found[word];
      Markable first =
          words.relation(word).equals("appos") && words.head(word) != NONE
              ? found[words.head(word)]
              : null;
      if (first == null || second == null || first.twin() != NONE || second.twin() != NONE) {
        continue;
      }
      Markable name = first.isName() ? first : second;
      Markable other = first.isName() ? second : first;
      if (name.isName() && words.child(word, "conj") == NONE && describes(other, name)) {
        found[name.word()] =
            name.apposed(
                first.position(), Wordings.described(name.wording(), other.wording()), NONE);
        Markable description = other.apposed(first.position(), other.wording(), name.word());
        found[other.word()] =
            first.isName()
                    && !other.isName()
                    && name.word() < other.word()
                    && name.first() <= other.first()
                    && other.end() - name.first() <= MAX_LIST
                ? description.from(name.first(), words.span(name.first(), other.end()))
                : description;
      }
    }
  }

  /** The parser also takes addresses and lists for appositions. */
  private static boolean describes(Markable other, Markable name) {
    if (other.isName()) {
      return other.wording().abbreviates(name.wording());
    }
    Wording noun = other.wording();
    boolean mayBePerson = other.isPerson() || (noun.entry().traits() & Lexicon.Entry.PERSON) != 0;
    return other.kind() == Kind.NOUN
        && (!noun.plural() || name.wording().plural())
        && (name.isPerson() ? mayBePerson : !other.isPerson() || !noun.proper());
  }
}
