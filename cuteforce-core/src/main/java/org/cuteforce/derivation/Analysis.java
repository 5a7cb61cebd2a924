package org.cuteforce.derivation;

import java.util.List;
import java.util.Optional;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.entity.Mention;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Span;
import org.cuteforce.facts.Triple;
import org.cuteforce.layer.Layer;
import org.cuteforce.layer.Place;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.text.Sentence;
import org.cuteforce.ud.UdWord;

/**
 * One sentence, and all that the parser can say of it. A layer that was not asked for in advance is
 * worked out on first use, from those that are known. Thread-safe, and its values are immutable.
 */
public interface Analysis {
  /** Returns the text and its tokens. */
  Sentence sentence();

  /** Returns the name of its document, and its number there. */
  Place place();

  /** Returns one Penn tag for each token. */
  List<String> posTags();

  /** Returns the base phrases. */
  List<Chunk> chunks();

  /** Returns the best HPSG derivation. */
  Derivation derivation();

  /** Returns whether the grammar accepts the sentence or refuses it, or the search gave up. */
  Judgment judgment();

  /** Returns the best derivation as a tree in the style of the Penn Treebank. */
  Constituent constituents();

  /** Returns each token's lemma, features and head in Universal Dependencies. */
  List<UdWord> ud();

  /**
   * Returns the meaning of the best derivation. A blank sentence has none, and nor has one that is
   * not validated if only validated meanings were asked for.
   */
  Optional<Mrs> mrs();

  /** Returns who did what to whom. */
  List<Fact> facts();

  /** Returns its statements, in the words of the text. */
  List<Triple> triples();

  /** Returns its names, values, noun phrases and pronouns, each with its entity. */
  List<Mention> mentions();

  /** Returns the mention whose head some words have, such as the {@code head} of a fact. */
  default Optional<Mention> mentionAt(Span words) {
    Mention found = null;
    for (Mention mention : mentions()) {
      Span head = mention.head();
      // A list comes before its first member, which takes its place.
      boolean meets = head.begin() < words.end() && words.begin() < head.end();
      found = meets ? mention : found;
    }
    return Optional.ofNullable(found);
  }

  /** Returns an analysis for each derivation that was asked for and found, the best first. */
  List<Analysis> readings();

  /**
   * Returns any layer, such as those of {@code Layers}.
   *
   * @throws IllegalArgumentException if no stage leads to it
   * @throws IllegalStateException if it depends on earlier sentences, which were streamed without
   *     it
   */
  <T> T get(Layer<T> layer);
}
