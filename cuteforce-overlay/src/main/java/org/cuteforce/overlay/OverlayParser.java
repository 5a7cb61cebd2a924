package org.cuteforce.overlay;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cuteforce.CuteForce;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.input.InputBuilder;
import org.cuteforce.overlay.internal.input.Spacing;
import org.cuteforce.overlay.internal.tree.Forest;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceSplitter;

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
  private final CuteForce stages;
  private final OverlayGrammar grammar;
  private final OverlayOptions options;

  private OverlayParser(CuteForce stages, OverlayGrammar grammar, OverlayOptions options) {
    this.stages = stages;
    this.grammar = grammar;
    this.options = options;
  }

  /** Loads the embedded model and the built-in grammar, and uses the default options. */
  public static OverlayParser load() throws IOException {
    return of(CuteForce.load(), OverlayGrammar.english(), OverlayOptions.defaults());
  }

  /** Returns a parser that uses the taggers and the chunker of a pipeline. This is cheap. */
  public static OverlayParser of(CuteForce stages, OverlayGrammar grammar, OverlayOptions options) {
    return new OverlayParser(stages, grammar, options);
  }

  /** Splits a text into sentences and parses each. */
  public List<OverlayTree> parse(String text) {
    List<OverlayTree> trees = new ArrayList<>();
    for (Sentence sentence : SentenceSplitter.split(text)) {
      trees.add(parse(sentence));
    }
    return trees;
  }

  /** Tags, chunks and parses one sentence. */
  public OverlayTree parse(Sentence sentence) {
    return forest(input(sentence)).best();
  }

  /**
   * Parses a sentence whose tags and chunks may come from any tool.
   *
   * @param posTags one Penn tag for each token
   * @param chunks in order and without overlap, with the types of CoNLL-2000
   */
  public OverlayTree parse(Sentence sentence, List<String> posTags, List<Chunk> chunks) {
    int end = 0;
    for (Chunk chunk : chunks) {
      if (chunk.from() < end || chunk.to() > sentence.tokens().size()) {
        throw new IllegalArgumentException(
            chunk + " overlaps another or lies outside the sentence");
      }
      end = chunk.to();
    }
    return forest(input(sentence, Spacing.restore(sentence), posTags, chunks)).best();
  }

  /**
   * Lists a sentence's parses by falling score, each worked out when it is asked for. The first is
   * that of {@link #parse(Sentence)}, and fragments come alone. With pruning, only the parses with
   * the highest score are left. Without it a long sentence has billions, so limit the stream.
   */
  public Stream<OverlayTree> parses(Sentence sentence) {
    return forest(input(sentence)).all();
  }

  private Input input(Sentence sentence) {
    Sentence spaced = Spacing.restore(sentence);
    List<String> tags = stages.posTagger().tag(spaced);
    return input(sentence, spaced, tags, stages.chunker().chunk(spaced, tags));
  }

  private Input input(Sentence sentence, Sentence spaced, List<String> tags, List<Chunk> chunks) {
    return InputBuilder.build(
            spaced, tags, stages.supertagger().tag(spaced, tags), chunks, stages.chunker())
        .over(sentence);
  }

  private Forest forest(Input input) {
    return new Forest(grammar.atn(), input, options.settings());
  }
}
