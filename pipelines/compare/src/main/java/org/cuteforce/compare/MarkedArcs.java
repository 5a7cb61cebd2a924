package org.cuteforce.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cuteforce.compare.Parse.Word;
import org.cuteforce.format.DependencyDrawing;

/** Draws a parse without brackets as arcs, and marks the words on which its rivals differ. */
final class MarkedArcs {
  private MarkedArcs() {}

  static DependencyDrawing of(Parse parse, Map<String, Parse> rivals) {
    List<DependencyDrawing.Word> words = new ArrayList<>();
    for (Word word : parse.words()) {
      StringBuilder hover = new StringBuilder(word.tag());
      hover.append(word.hasLemma() ? "\nLemma: " + word.lemma() : "");
      hover.append('\n').append(attachment(parse, word));
      int agreed = hover.length();
      rivals.forEach(
          (name, rival) -> {
            for (String difference : differences(parse, rival, words.size())) {
              hover.append("\nIn ").append(name).append(": ").append(difference);
            }
          });
      words.add(
          new DependencyDrawing.Word(
              word.form(),
              word.tag(),
              hover.toString(),
              word.governor(),
              word.relation(),
              hover.length() > agreed));
    }
    return new DependencyDrawing(words);
  }

  /** Returns what a rival has instead, as far as a measure counts it. */
  private static List<String> differences(Parse parse, Parse rival, int index) {
    List<String> differences = new ArrayList<>();
    if (!rival.hasHeads() && !rival.hasLemmas()) {
      return differences; // and its words may be others, if it is a Penn tree
    }
    Word own = parse.words().get(index);
    Word other = rival.words().get(index);
    boolean labelled = parse.isUniversal() && rival.isUniversal();
    if (labelled
        ? !own.isAttachedLike(other)
        : rival.hasHeads() && !own.isPunctuation() && own.governor() != other.governor()) {
      differences.add(attachment(rival, other));
    }
    if (own.hasLemma() && other.hasLemma() && !own.lemma().equals(other.lemma())) {
      differences.add("the lemma " + other.lemma());
    }
    return differences;
  }

  private static String attachment(Parse parse, Word word) {
    return switch (word.governor()) {
      case Parse.NONE -> "not attached";
      case Parse.ROOT -> "the root";
      default ->
          (word.relation().isEmpty() ? "a dependent" : word.relation())
              + " of "
              + Text.shorten(parse.words().get(word.governor()).form(), 60);
    };
  }
}
