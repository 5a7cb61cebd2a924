package org.cuteforce.overlay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.io.NotationException;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.chart.ChartParser;
import org.cuteforce.overlay.internal.chart.Search;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.input.ShallowParser;
import org.cuteforce.overlay.internal.parse.Control;
import org.cuteforce.overlay.internal.tree.Forest;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceSplitter;
import org.jspecify.annotations.Nullable;

/**
 * Newman's RH parser: ATN networks over chunks, with preference tests that score -1, 0 or +1.
 * Thread-safe.
 *
 * <pre>{@code
 * OverlayParser parser = OverlayParser.load();
 * for (OverlayTree tree : parser.parse("We walked through the park in Paris.")) {
 *   System.out.println(tree.root().score());
 * }
 * }</pre>
 */
public final class OverlayParser {
  private final ShallowParser shallow;
  private final Atn atn;
  private final Control.Settings settings;

  /** The chart parser's strategy, if one is chosen. */
  private final @Nullable Search search;

  private OverlayParser(Parts model, OverlayGrammar grammar, OverlayOptions options) {
    shallow = new ShallowParser(model);
    atn = grammar.atn();
    try {
      atn.checkChunks(shallow);
    } catch (NotationException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    settings = options.settings();
    search = options.search(atn);
  }

  /** Loads the embedded model and the built-in grammar, and uses the default options. */
  public static OverlayParser load() throws IOException {
    return of(
        ModelParts.named(ModelParts.NAMES.get(0)),
        OverlayGrammar.english(),
        OverlayOptions.defaults());
  }

  /**
   * Returns a parser over a model's taggers and chunker. A program calls {@code CuteForce.overlay}.
   *
   * @throws UncheckedIOException if the grammar names a type of chunk that neither CoNLL-2000 nor
   *     the chunker has; its cause is a {@link NotationException}
   */
  public static OverlayParser of(Parts model, OverlayGrammar grammar, OverlayOptions options) {
    return new OverlayParser(model, grammar, options);
  }

  /** Splits a text into sentences and parses each. */
  public List<OverlayTree> parse(String text) {
    return SentenceSplitter.split(text).stream().map(this::parse).toList();
  }

  /** Tags, chunks and parses one sentence. */
  public OverlayTree parse(Sentence sentence) {
    return best(shallow.read(sentence));
  }

  /**
   * Parses a sentence whose tags and chunks may come from any tool.
   *
   * @param posTags one Penn tag for each token
   * @param chunks in order and without overlap, with the types of CoNLL-2000
   */
  public OverlayTree parse(Sentence sentence, List<String> posTags, List<Chunk> chunks) {
    return best(shallow.read(sentence, posTags, chunks));
  }

  /**
   * Parses a lattice. The tree's sentence is the row of words that the parse took.
   *
   * @throws IllegalStateException if the options have no strategy
   */
  public OverlayTree parse(Lattice lattice) {
    return chart(lattice).first();
  }

  /**
   * Lists a sentence's parses, each worked out when it is asked for. The first is that of {@link
   * #parse(Sentence)}, and fragments come alone. A long sentence has billions, so limit the stream.
   *
   * <p>With a strategy, they come as the chart parser finds them. Otherwise they come by falling
   * score, and pruning leaves only those with the highest.
   */
  public Stream<OverlayTree> parses(Sentence sentence) {
    Input input = shallow.read(sentence);
    return search == null ? new Forest(atn, input, settings).all() : chart(search, input).all();
  }

  /** Like {@link #parses(Sentence)} for a lattice, which needs a strategy. */
  public Stream<OverlayTree> parses(Lattice lattice) {
    return chart(lattice).all();
  }

  private OverlayTree best(Input input) {
    return search == null ? new Forest(atn, input, settings).best() : chart(search, input).first();
  }

  private ChartParser chart(Search chosen, Input input) {
    return ChartParser.of(chosen, input, atn.classes().classify(input));
  }

  private ChartParser chart(Lattice lattice) {
    if (search == null) {
      throw new IllegalStateException("only the chart parser reads lattices; choose a strategy");
    }
    return LatticeParser.of(search, shallow, lattice);
  }
}
