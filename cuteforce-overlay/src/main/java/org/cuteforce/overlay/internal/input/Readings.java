package org.cuteforce.overlay.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.overlay.internal.input.Word.Lexeme;
import org.cuteforce.tag.SupertaggedItem;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the readings of one word from the POS tagger and the supertagger. The two learned from
 * different corpora, so where they disagree, either may be right.
 */
final class Readings {
  /** Runners-up further behind than this, of 15, give no reading. */
  private static final int MAX_PENALTY = 6;

  /** A word that the lexicon lacks, and that is guessed to be a noun, may be an adverb too. */
  private static final String GUESSED_NOUN = "n_-_mc-unk_le";

  private static final String GUESSED_ADVERB = "av_-_i-unk_le";

  private final List<Vote> votes = new ArrayList<>(2);

  private static final class Vote {
    final String tag;
    final List<String> types = new ArrayList<>(2);
    long facts;
    double weight;

    Vote(String tag) {
      this.tag = tag;
    }
  }

  private Readings(String tag) {
    Vote tagged = new Vote(tag);
    tagged.facts = Fact.TAGGED.bit();
    tagged.weight = 0.5;
    votes.add(tagged);
  }

  /**
   * Returns the readings, the POS tagger's first.
   *
   * @param item the lexical item that holds the word's last token
   * @param alone whether the item is that token and no more, so that its type implies a tag
   */
  static List<Word> of(
      int position, Lexeme lexeme, String tag, @Nullable SupertaggedItem item, boolean alone) {
    Readings readings = new Readings(tag);
    if (item == null) {
      readings.support(readings.votes.get(0), 0, true);
    } else {
      readings.count(item.best(), alone, 0, true);
      for (SupertaggedItem.Alternative other : item.alternatives()) {
        if (other.penalty() <= MAX_PENALTY) {
          readings.count(other.item(), alone, other.penalty(), false);
        }
      }
    }
    readings.addTwin(lexeme.form());
    if (item != null
        && alone
        && item.best().type().equals(GUESSED_NOUN)
        && readings.voteFor("RB").types.isEmpty()) {
      readings.voteFor("RB").types.add(GUESSED_ADVERB);
      readings.support(readings.voteFor("RB"), MAX_PENALTY, false);
    }
    List<Word> words = new ArrayList<>(readings.votes.size());
    for (Vote vote : readings.votes) {
      Word word = new Word(position, position + 1, lexeme, vote.tag, vote.weight, vote.types);
      word.facts = vote.facts;
      words.add(word);
    }
    return words;
  }

  /** An entry's name is its stem, an underscore and a sense; a generic entry has no stem. */
  static String lemma(String form, @Nullable SupertaggedItem item) {
    String entry = item == null ? "" : item.best().entry();
    int end = entry.indexOf('_');
    return end <= 0 || entry.startsWith("generic") ? form : entry.substring(0, end);
  }

  /** Only syntax tells "they walked" from "was walked", or "we walk" from "to walk". */
  private void addTwin(String form) {
    Vote tagged = votes.get(0);
    String tag =
        switch (tagged.tag) {
          case "VB" -> form.equals("be") ? "" : "VBP";
          case "VBP" -> Set.of("am", "are", "'m", "'re").contains(form) ? "" : "VB";
          case "VBD" -> form.endsWith("ed") ? "VBN" : "";
          case "VBN" -> form.endsWith("ed") ? "VBD" : "";
          default -> "";
        };
    if (!tag.isEmpty() && voteFor(tag).types.isEmpty()) {
      voteFor(tag).types.addAll(tagged.types);
      support(voteFor(tag), MAX_PENALTY, false);
    }
  }

  private void count(LexicalItem item, boolean alone, int penalty, boolean best) {
    List<String> implied = alone ? ImpliedTags.of(item) : List.of();
    if (implied.isEmpty()) {
      votes.get(0).types.add(item.type());
      support(votes.get(0), penalty, best);
    }
    for (String tag : implied) {
      Vote vote = voteFor(tag);
      if (vote.types.isEmpty()) {
        support(vote, penalty, best);
      }
      vote.types.add(item.type());
    }
  }

  private void support(Vote vote, int penalty, boolean best) {
    vote.facts |= best ? Fact.SUPERTAGGED.bit() : 0;
    double own = (vote.facts & Fact.TAGGED.bit()) == 0 ? 0 : 0.5;
    vote.weight = Math.max(vote.weight, own + (best ? 0.5 : 0.4 / (2 + penalty)));
  }

  private Vote voteFor(String implied) {
    for (Vote vote : votes) {
      if (ImpliedTags.agree(vote.tag, implied)) {
        return vote;
      }
    }
    Vote vote = new Vote(implied);
    votes.add(vote);
    return vote;
  }
}
