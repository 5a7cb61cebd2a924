package org.cuteforce.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.entity.Mention;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Facts;
import org.cuteforce.facts.Triple;
import org.cuteforce.facts.Triples;
import org.cuteforce.layer.Layer;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.name.Name;
import org.cuteforce.penn.internal.Constituents;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.syntax.Dependency;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.syntax.internal.RuleDependencies;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.ud.ConlluBlock;
import org.cuteforce.ud.UdWord;

/** The layers of an analysis, and the ways to define another. */
public final class Layers {
  /** One Penn tag for each token. A caller may bring them, from any tagger. */
  public static final Layer<List<String>> POS_TAGS = new Layer<>("POS tags");

  /**
   * What a CoNLL-U file had for the sentence. A caller may bring it, and the format {@code ud} then
   * keeps it.
   */
  public static final Layer<ConlluBlock> CONLLU = new Layer<>("CoNLL-U source");

  /** The cells that were kept of the row that the sentence is from, by their columns. */
  public static final Layer<Map<String, String>> KEPT = new Layer<>("kept cells");

  /** The names in the sentence, in order. */
  public static final Layer<List<Name>> NAMES = new Layer<>("names");

  /** The base phrases. */
  public static final Layer<List<Chunk>> CHUNKS = new Layer<>("chunks");

  /** The lexical items with their readings. A caller may bring them. */
  public static final Layer<List<SupertaggedItem>> SUPERTAGS = new Layer<>("supertags");

  /** At least one derivation, the best first. A caller may bring them. */
  public static final Layer<List<Derivation>> DERIVATIONS = new Layer<>("derivations");

  /** Whether the grammar accepts the sentence or refuses it, or the search gave up. */
  public static final Layer<Judgment> JUDGMENT = new Layer<>("judgment");

  /** The parser's transitions, vetoes and backtracks, for people to read; empty unless traced. */
  public static final Layer<String> TRACE = new Layer<>("trace");

  /** Who did what to whom, by the best meaning. It looks across sentences, to number the events. */
  public static final Layer<List<Fact>> FACTS = new Layer<>("facts");

  /** The {@link #FACTS} of a sentence by itself, whose events count from 1. */
  public static final Layer<Facts> OWN_FACTS = new Layer<>("facts of the sentence");

  /** The same for the {@link #TRIPLES}. */
  public static final Layer<Triples> OWN_TRIPLES = new Layer<>("triples of the sentence");

  /** The statements in the words of the text, each tied to its event among the {@link #FACTS}. */
  public static final Layer<List<Triple>> TRIPLES = new Layer<>("triples");

  /** The {@link #TRIPLES}, with referents in the place of those pronouns that have one. */
  public static final Layer<List<Triple>> RESOLVED_TRIPLES = new Layer<>("resolved triples");

  /**
   * The names, values, noun phrases and pronouns, an outer one before those in it. It looks across
   * sentences, to give each its entity.
   */
  public static final Layer<List<Mention>> MENTIONS = new Layer<>("mentions");

  /** The meaning of each derivation, the best first. A blank sentence has none. */
  public static final Layer<List<Semantics>> SEMANTICS = new Layer<>("semantics");

  /**
   * For each token its lemma, tags, features and head in Universal Dependencies. They form one
   * tree.
   */
  public static final Layer<List<UdWord>> UD = new Layer<>("universal dependencies");

  /**
   * The best derivation as a tree in the style of the Penn Treebank. Fragments are mended by {@link
   * #UD}.
   */
  public static final Layer<Constituent> CONSTITUENTS = new Layer<>("constituents");

  /** The best derivation as one dependency for each token, labelled by the grammar's rules. */
  public static final Layer<List<Dependency>> RULE_DEPENDENCIES =
      derived("rule dependencies", RuleDependencies::of, POS_TAGS, DERIVATIONS);

  /** The overlay parser's trees, the best first: at least one, if that parser is chosen. */
  public static final Layer<List<OverlayTree>> OVERLAY_TREES = new Layer<>("overlay trees");

  /** What a derivation gives by itself: its own meaning, and its fragments in a row. */
  static final Pipeline WITHOUT_MODEL =
      Pipeline.of(
          Stage.of(SEMANTICS, Layers::ownMeanings, DERIVATIONS),
          Stage.of(JUDGMENT, sheet -> Judgment.of(sheet.derivation()), DERIVATIONS),
          Stage.of(CONSTITUENTS, Constituents::of, POS_TAGS, DERIVATIONS));

  private Layers() {}

  /**
   * Defines a layer that follows from others of the same sentence. Every analysis then gives it.
   */
  public static <T> Layer<T> derived(String name, Function<Sheet, T> work, Layer<?>... needs) {
    return new DerivedLayer<>(name, layer -> Stage.of(layer, work, needs));
  }

  /**
   * Defines a layer of the document, which {@linkplain Stage#across looks across its sentences}.
   */
  public static <T> Layer<T> across(
      String name, Supplier<Function<Sheet, T>> start, Layer<?>... needs) {
    return new DerivedLayer<>(name, layer -> Stage.across(layer, start, needs));
  }

  private static List<Semantics> ownMeanings(Sheet sheet) {
    List<Semantics> found = new ArrayList<>();
    List<Derivation> derivations = sheet.get(DERIVATIONS);
    for (int rank = 0; rank < derivations.size(); rank++) {
      Derivation one = derivations.get(rank);
      if (one.mrs() != null) {
        found.add(
            new Semantics(
                one.mrs(),
                rank,
                one.validated() ? Semantics.Basis.VALIDATED : Semantics.Basis.PREDICTED));
      }
    }
    return List.copyOf(found);
  }
}
