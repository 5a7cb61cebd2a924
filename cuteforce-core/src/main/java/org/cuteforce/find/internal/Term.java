package org.cuteforce.find.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.cuteforce.entity.Mention;
import org.cuteforce.facts.Fact;
import org.cuteforce.stage.Sheet;

/**
 * Someone, something or an event in a pattern. Immutable.
 *
 * @param text the placeholder without its question mark, the lemma, or the name as it is written
 * @param type that of the mention that a placeholder asks for; empty for any
 * @param modifiers further words that the phrase must have, in small letters
 */
record Term(Kind kind, String text, String type, List<String> modifiers) {
  static final Set<String> VALUES =
      Set.of("date", "time", "duration", "money", "percent", "quantity");

  enum Kind {
    PLACEHOLDER,
    /** Such as <i>someone</i>. */
    ANY,
    NAME,
    WORD
  }

  /** Returns the runs of letters and digits in a text, in small letters. */
  static List<String> words(String text) {
    return Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  boolean isWhen() {
    return type.equals("date") || type.equals("time");
  }

  /** Returns whether the argument of a fact is such. */
  boolean fits(Fact fact, Sheet sheet) {
    String head = fact.head().text();
    return switch (kind) {
      case ANY -> true;
      case PLACEHOLDER ->
          type.isEmpty()
              || sheet
                  .mentionAt(fact.head())
                  .filter(one -> one.type().equalsIgnoreCase(type))
                  .isPresent();
      case NAME ->
          isIn(head)
              || sheet
                  .mentionAt(fact.head())
                  .filter(
                      one ->
                          isIn(one.referent())
                              || (one.kind() == Mention.Kind.NAME && isIn(one.text())))
                  .isPresent();
      case WORD ->
          words(head).stream().anyMatch(word -> Inflections.lemmas(word).contains(text))
              && isModified(fact);
    };
  }

  boolean isModified(Fact fact) {
    return modifiers.isEmpty() || words(fact.phrase().text()).containsAll(modifiers);
  }

  private boolean isIn(String name) {
    return words(name).containsAll(words(text));
  }

  @Override
  public String toString() {
    return switch (kind) {
      case PLACEHOLDER -> "?" + text + (type.isEmpty() ? "" : ", of the type " + type);
      case ANY -> "anything";
      case NAME -> "the name " + text + ", or what refers to it";
      case WORD -> (String.join(" ", modifiers) + " " + text).strip() + ", in any form";
    };
  }
}
