package org.cuteforce.stage;

import java.util.List;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.facts.Facts;
import org.cuteforce.facts.Triples;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.syntax.Dependency;
import org.cuteforce.tag.Encoding;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.ud.ConlluBlock;
import org.cuteforce.ud.UdWord;

/** The layers that {@code CuteForce.pipeline()} gives. */
public final class Layers {
  /** One Penn tag for each token. A caller may bring them, from any tagger. */
  public static final Layer<List<String>> POS_TAGS = new Layer<>("POS tags");

  /**
   * What a CoNLL-U file had for the sentence. A caller may bring it, and the format {@code ud} then
   * keeps it.
   */
  public static final Layer<ConlluBlock> CONLLU = new Layer<>("CoNLL-U source");

  /** The base phrases. */
  public static final Layer<List<Chunk>> CHUNKS = new Layer<>("chunks");

  /**
   * The lexical items in their context. Only a model with a network gives this. A caller who brings
   * it back with the supertags saves the parser from reading the sentence again.
   */
  public static final Layer<Encoding> ENCODING = new Layer<>("encoding");

  /** The lexical items with their readings. A caller may bring them. */
  public static final Layer<List<SupertaggedItem>> SUPERTAGS = new Layer<>("supertags");

  /** At least one derivation, the best first. A caller may bring them. */
  public static final Layer<List<Derivation>> DERIVATIONS = new Layer<>("derivations");

  /** Each derivation with the sentence and its tags, as the formats take it. */
  public static final Layer<List<Analysis>> ANALYSES = new Layer<>("analyses");

  /** The parser's transitions, vetoes and backtracks, for people to read; empty unless traced. */
  public static final Layer<String> TRACE = new Layer<>("trace");

  /** Who did what to whom, by the best meaning. */
  public static final Layer<Facts> FACTS = new Layer<>("facts");

  /** The statements in the words of the text, each tied to its event among the {@link #FACTS}. */
  public static final Layer<Triples> TRIPLES = new Layer<>("triples");

  /**
   * The meaning of each derivation, the best first. Under unification, by default only of those
   * that are validated.
   */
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
  public static final Layer<List<Dependency>> RULE_DEPENDENCIES = new Layer<>("rule dependencies");

  private Layers() {}
}
