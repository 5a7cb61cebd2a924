package org.cuteforce.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.parse.IncrementalParser;
import org.cuteforce.parse.IncrementalParser.Update;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.DeterministicSearch;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.Search;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.tag.internal.LinearTagRanker;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.text.internal.Forms;

/**
 * Runs each stage as far as its look-ahead allows, so that every decision is the one that the batch
 * pipeline makes. The few words after that are then run through all stages as if the sentence ended
 * there, and that work is thrown away at the next word.
 */
public final class IncrementalPipeline implements IncrementalParser {
  private final Scratch scratch;
  private final Search search;

  /** Whether the words go to another model than the finished sentence does. */
  private final boolean standsIn;

  /** Gives the other layers of an analysis, on any thread. */
  private final Pipeline pipeline;

  /** How many items to the right a supertag depends on, beyond what their tags depend on. */
  private final int lookAhead;

  private final DeterministicSearch preview;
  private final StringBuilder text = new StringBuilder();
  private final List<Word> tokens = new ArrayList<>();
  private final List<Word> pieces = new ArrayList<>();
  private final List<Word> items = new ArrayList<>();

  /** How much of each list is final. */
  private Marks settled = Marks.START;

  private Configuration shown;
  private int backtracks;

  /**
   * How far the stages have come.
   *
   * @param tokens tokens read
   * @param tagged those of them with a POS tag, which are cut into pieces
   * @param pieces pieces made
   * @param joined those of them that are in items
   * @param items items made
   * @param supertagged those of them with readings
   */
  private record Marks(int tokens, int tagged, int pieces, int joined, int items, int supertagged) {
    static final Marks START = new Marks(0, 0, 0, 0, 0, 0);
  }

  /** Creates the scratch memory. For a model that reads whole sentences, another one stands in. */
  public IncrementalPipeline(CoreStages stages) throws IOException {
    standsIn = !ModelParts.isIncremental(stages.parts());
    Parts model = standsIn ? ModelParts.named(ModelParts.INCREMENTAL) : stages.parts();
    pipeline = stages.pipeline();
    scratch = new Scratch(model, stages.options());
    lookAhead =
        ModelParts.sharesEncoder(model)
            ? 0
            : model.has(ModelParts.NETWORK)
                ? model.get(ModelParts.NETWORK).encoder().lookAhead()
                : LinearTagRanker.LOOK_AHEAD;
    search = scratch.parser().search();
    preview = new DeterministicSearch(scratch.parser().plain().system());
    scratch.parser().start(items);
    shown = search.best();
  }

  @Override
  public Update push(String word) {
    boolean apart =
        text.isEmpty()
            || word.isEmpty()
            || Forms.isSpace(word.charAt(0))
            || Forms.isSpace(text.charAt(text.length() - 1));
    text.append(apart ? "" : " ").append(word);
    Sentence sentence = Tokenizer.sentence(text.toString());
    boolean restarted = rewind(sentence);
    settled = advance(sentence, stableTokens(sentence), false);
    search.advance(settled.supertagged - LinearOracle.LOOK_AHEAD);
    boolean revised = noteRevision() || restarted;

    advance(sentence, sentence.tokens().size(), true);
    preview.resume(shown);
    preview.advance(items.size() - 1);
    int position = shown.position();
    return new Update(
        analysis(sentence, scratch.parser().builder().build(preview.best())),
        position == 0 ? 0 : items.get(position - 1).end,
        revised);
  }

  @Override
  public Update finish() {
    Sentence sentence = Tokenizer.sentence(text.toString());
    boolean restarted = rewind(sentence);
    advance(sentence, sentence.tokens().size(), true);
    search.advance(Search.COMPLETE);
    boolean revised = noteRevision() || restarted;
    // Only the whole sentence shows that it came tokenized.
    boolean anew = items.size() > ParserOptions.MAX_ITEMS || Rejoined.isTokenized(sentence);
    Analysis analysis =
        anew || standsIn
            ? pipeline.run(Sheet.of(sentence), Layers.POS_TAGS, Layers.DERIVATIONS)
            : analysis(sentence, scratch.parser().finish(items));
    revised |=
        standsIn
            && !analysis
                .derivation()
                .nodes()
                .equals(scratch.parser().builder().build(search.best()).nodes());
    // Under unification the sentence is searched anew, with the grammar's own entries.
    revised |=
        scratch.parser().unifies()
            && !items.isEmpty()
            && !(analysis.derivation().validated() && search.best().hasSameTransitions(shown));
    text.setLength(0);
    restart();
    return new Update(analysis, sentence.text().length(), revised || anew);
  }

  /** Returns how many tokens lie before the last word, whose own may change with the next. */
  private static int stableTokens(Sentence sentence) {
    List<Token> all = sentence.tokens();
    int count = all.size() - 1;
    while (count > 0
        && !hasSpace(sentence.text(), all.get(count - 1).end(), all.get(count).begin())) {
      count--;
    }
    return Math.max(0, count);
  }

  private static boolean hasSpace(String text, int from, int to) {
    return text.substring(from, to).chars().anyMatch(Forms::isSpace);
  }

  /**
   * Drops the provisional work. Starts the sentence again, and returns true, if settled tokens have
   * changed, as they do when a GML formula closes.
   */
  private boolean rewind(Sentence sentence) {
    boolean changed = sentence.tokens().size() < settled.tokens;
    for (int i = 0; i < settled.tokens && !changed; i++) {
      Token token = sentence.tokens().get(i);
      changed = token.begin() != tokens.get(i).begin || token.end() != tokens.get(i).end;
    }
    if (changed) {
      boolean hadParsed = shown.steps() > 0;
      restart();
      return hadParsed;
    }
    tokens.subList(settled.tokens, tokens.size()).clear();
    pieces.subList(settled.pieces, pieces.size()).clear();
    items.subList(settled.items, items.size()).clear();
    return false;
  }

  private void restart() {
    tokens.clear();
    pieces.clear();
    items.clear();
    settled = Marks.START;
    scratch.parser().start(items);
    shown = search.best();
    backtracks = 0;
  }

  /** Runs the taggers from the settled marks on, over the first {@code count} tokens. */
  private Marks advance(Sentence sentence, int count, boolean complete) {
    String source = sentence.text();
    while (tokens.size() < count) {
      Token token = sentence.tokens().get(tokens.size());
      Word previous = Word.at(tokens, tokens.size() - 1);
      Word next = Words.after(previous, source, token.begin(), token.end(), scratch.dictionary());
      next.tokens = tokens;
      tokens.add(next);
    }
    tokens.subList(settled.tagged, tokens.size()).forEach(token -> token.pos = 0);
    scratch.tagger().complete(tokens);
    int tagged = settled.tagged;
    for (; tagged < tokens.size() - (complete ? 0 : scratch.tagger().lookAhead()); tagged++) {
      scratch.itemFinder().cut(source, tokens.get(tagged), pieces);
    }
    int joined = settled.joined;
    while (joined < pieces.size() && (complete || scratch.itemFinder().isDecided(pieces, joined))) {
      joined += scratch.itemFinder().join(source, pieces, joined, items);
    }
    if (scratch.model.has(ModelParts.NETWORK)) {
      scratch.encoder().attach(items);
    }
    int supertagged = settled.supertagged;
    for (; supertagged < items.size() - (complete ? 0 : lookAhead); supertagged++) {
      scratch.supertagger().tag(items, supertagged);
    }
    return new Marks(tokens.size(), tagged, pieces.size(), joined, items.size(), supertagged);
  }

  /** Moves on to the search's best state, and returns whether a transition was taken back. */
  private boolean noteRevision() {
    boolean revised = search.backtracks().size() > backtracks || !search.best().descendsFrom(shown);
    backtracks = search.backtracks().size();
    shown = search.best();
    return revised;
  }

  private Analysis analysis(Sentence sentence, Derivation derivation) {
    return pipeline.run(Sheet.of(sentence, scratch.tagger().names(tokens), derivation));
  }
}
