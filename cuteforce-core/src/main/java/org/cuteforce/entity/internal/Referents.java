package org.cuteforce.entity.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cuteforce.entity.Mention;
import org.cuteforce.facts.Event;
import org.cuteforce.facts.Span;
import org.cuteforce.facts.Triple;
import org.cuteforce.text.Sentence;
import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/** Puts referents in the place of the pronouns of one sentence's triples. */
public final class Referents {
  private final String text;

  /** Each pronoun's place, with the words for it. */
  private final List<Span> replacements = new ArrayList<>();

  private static final Set<String> ARTICLES = Words.set("The A An This That These Those");

  private Referents(Sentence sentence, List<UdWord> words, List<Mention> mentions) {
    text = sentence.text();
    int token = 0;
    for (Mention mention : mentions) {
      Span span = mention.span();
      while (sentence.tokens().get(token).begin() < span.begin()) {
        token++;
      }
      // "Kim hurt Kim" would say something else than "Kim hurt herself".
      boolean reflexive = span.text().toLowerCase(Locale.ROOT).contains("sel");
      if (mention.kind() == Mention.Kind.PRONOUN && !mention.referent().isEmpty() && !reflexive) {
        UdWord word = words.get(token);
        boolean has = word.xpos().equals("PRP$") || word.features().contains("Poss=Yes");
        replacements.add(
            new Span(inSentence(mention) + (has ? "'s" : ""), span.begin(), span.end()));
      }
    }
  }

  /** A description may have begun its sentence. */
  private static String inSentence(Mention mention) {
    String name = mention.referent();
    int space = name.indexOf(' ');
    boolean opened =
        space > 0
            && ARTICLES.contains(name.substring(0, space))
            && Character.isLowerCase(name.charAt(space + 1));
    return opened ? Character.toLowerCase(name.charAt(0)) + name.substring(1) : name;
  }

  /** Returns a sentence's triples with the referents, whose spans keep their offsets. */
  public static List<Triple> in(
      List<Triple> triples, Sentence sentence, List<UdWord> words, List<Mention> mentions) {
    Referents referents = new Referents(sentence, words, mentions);
    return referents.replacements.isEmpty()
        ? triples
        : triples.stream().map(referents::in).toList();
  }

  private Triple in(Triple triple) {
    Event old = triple.event();
    Event event =
        new Event(
            old.number(),
            old.lemma(),
            old.sense(),
            old.word(),
            old.holds(),
            old.cue(),
            inAny(old.source()),
            old.tense());
    return new Triple(
        event,
        in(triple.subject()),
        triple.relation(),
        inAny(triple.object()),
        in(triple.more()),
        in(triple.time()),
        in(triple.place()),
        triple.holds(),
        triple.cue(),
        triple.confidence());
  }

  private @Nullable Span inAny(@Nullable Span span) {
    return span == null ? null : in(span);
  }

  private Span in(Span span) {
    String words = span.text();
    String changed = text.startsWith(words, span.begin()) ? in(words, span.begin()) : in(words);
    return new Span(changed, span.begin(), span.end());
  }

  private List<String> in(List<String> phrases) {
    return phrases.stream().map(this::in).toList();
  }

  /** Words that stand twice in the sentence may have two meanings, so they stay. */
  private String in(String phrase) {
    int begin = text.indexOf(phrase);
    return begin < 0 || begin != text.lastIndexOf(phrase) ? phrase : in(phrase, begin);
  }

  private String in(String phrase, int begin) {
    StringBuilder changed = new StringBuilder();
    int next = begin;
    for (Span pronoun : replacements) {
      if (pronoun.begin() >= next && pronoun.end() <= begin + phrase.length()) {
        changed.append(text, next, pronoun.begin()).append(pronoun.text());
        next = pronoun.end();
      }
    }
    return changed.append(text, next, begin + phrase.length()).toString();
  }
}
