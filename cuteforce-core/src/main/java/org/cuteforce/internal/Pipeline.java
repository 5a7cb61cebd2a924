package org.cuteforce.internal;

import java.util.ArrayList;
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
  /** So many tokens go through a stage before the next one starts. */
  private static final int GROUP = 16_000;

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
            scorers.patience(),
            supertagger::withMoreReadings);
  }

  /** Runs all stages. */
  public Analysis analyse(Sentence sentence) {
    List<Word> tokens = posTag(sentence);
    List<Word> items = supertag(sentence.text(), tokens);
    return new Analysis(sentence, model.pos().names(tokens), parser.parse(items));
  }

  /**
   * Runs each stage over a group of sentences, while its weights are in the processor's cache. The
   * results are those of one sentence at a time.
   */
  public List<Analysis> analyse(List<Sentence> sentences) {
    // A network's supertagger and oracle share the encoding of the last sentence.
    int limit = model.scoring() instanceof Scoring.Linear ? GROUP : 0;
    List<Analysis> analyses = new ArrayList<>(sentences.size());
    List<Sentence> group = new ArrayList<>();
    int tokens = 0;
    for (Sentence sentence : sentences) {
      group.add(sentence);
      tokens += sentence.tokens().size();
      if (tokens >= limit) {
        analyseGroup(group, analyses);
        group.clear();
        tokens = 0;
      }
    }
    analyseGroup(group, analyses);
    return analyses;
  }

  private void analyseGroup(List<Sentence> group, List<Analysis> analyses) {
    List<List<Word>> words = new ArrayList<>(group.size());
    List<List<String>> tags = new ArrayList<>(group.size());
    for (Sentence sentence : group) {
      List<Word> tokens = posTag(sentence);
      words.add(tokens);
      tags.add(model.pos().names(tokens));
    }
    for (int i = 0; i < group.size(); i++) {
      words.set(i, supertag(group.get(i).text(), words.get(i)));
    }
    for (int i = 0; i < group.size(); i++) {
      analyses.add(new Analysis(group.get(i), tags.get(i), parser.parse(words.get(i))));
    }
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
