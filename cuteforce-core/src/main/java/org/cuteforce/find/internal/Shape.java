package org.cuteforce.find.internal;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.cuteforce.facts.Facts;
import org.cuteforce.find.Match;
import org.cuteforce.stage.Sheet;

/** One thing that a pattern may mean. Immutable. */
public interface Shape {
  /** The columns that every table of matches has, which no placeholder can be named as. */
  Set<String> COLUMNS = Set.of("document", "sentence_id", "holds", "sentence");

  /** The most matches in one sentence, which only long lists reach. */
  int MAX_MATCHES = Facts.MAX_ROWS;

  /** Returns the names of its placeholders, in order. */
  List<String> placeholders();

  /** Returns the words of which a sentence must have a form, in small letters. */
  Set<String> lemmas();

  /** Returns whether its lemmas are the stems of predicates, which leave a word's prefix out. */
  default boolean hasStems() {
    return false;
  }

  /** Returns the words of its names, which a document must have had, in small letters. */
  Set<String> names();

  /** Returns whether it asks for the types or the names of mentions. */
  boolean readsMentions();

  /** Returns whether what it matches may depend on the sentences before. */
  boolean looksBack();

  /**
   * Adds the matches in a sentence.
   *
   * @param resolves whether to give referents in the place of pronouns and descriptions
   */
  void match(Sheet sheet, boolean resolves, Collection<Match> found);

  /** Returns lines that say what it asks for. */
  String explain();
}
