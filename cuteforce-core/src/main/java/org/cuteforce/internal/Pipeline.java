package org.cuteforce.internal;

import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.internal.TransitionParser;
import org.cuteforce.tag.internal.ItemFinder;
import org.cuteforce.tag.internal.ItemTagger;
import org.cuteforce.tag.internal.LinearPosTagger;
import org.cuteforce.tag.internal.Word;
import org.cuteforce.tag.internal.Words;
import org.cuteforce.text.Sentence;

/** The way of a sentence from tokens to a derivation. One worker's: not thread-safe. */
public final class Pipeline {
  final Components model;
  final LinearPosTagger posTagger;
  final ItemFinder itemFinder;
  final ItemTagger supertagger;
  final TransitionParser parser;

  /** Creates each stage's scratch memory. */
  public Pipeline(Components model, ParserOptions options) {
    this.model = model;
    posTagger = new LinearPosTagger(model.pos());
    itemFinder = new ItemFinder(model.itemFinder(), model.dictionary());
    Scoring.Worker scorers =
        model.scoring().newWorker(model.supertagger(), model.grammar(), options.beam() > 1);
    supertagger = new ItemTagger(scorers.tags(), model.dictionary(), model.grammar().supertags());
    parser =
        new TransitionParser(
            model.parser(),
            options,
            scorers.oracle(),
            scorers.unit(),
            supertagger::withMoreReadings);
  }

  /** Runs all stages. */
  public Analysis analyse(Sentence sentence) {
    List<Word> tokens = posTag(sentence);
    List<Word> items = supertag(sentence.text(), tokens);
    return new Analysis(sentence, model.pos().names(tokens), parser.parse(items));
  }

  /** Runs all stages, for up to {@code count} derivations. */
  public List<Analysis> analyse(Sentence sentence, int count) {
    List<Word> tokens = posTag(sentence);
    List<String> tags = model.pos().names(tokens);
    return parser.parse(supertag(sentence.text(), tokens), count).stream()
        .map(derivation -> new Analysis(sentence, tags, derivation))
        .toList();
  }

  /** Returns the parser, whose search still holds its last sentence. */
  public TransitionParser parser() {
    return parser;
  }

  List<Word> posTag(Sentence sentence) {
    List<Word> tokens = Words.ofTokens(sentence, model.dictionary());
    posTagger.tag(tokens);
    return tokens;
  }

  List<Word> supertag(String text, List<Word> tokens) {
    List<Word> items = itemFinder.find(text, tokens);
    supertagger.tag(items);
    return items;
  }
}
