package org.cuteforce.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Node;
import org.cuteforce.parse.Parser;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.internal.Constraint;
import org.cuteforce.parse.internal.DerivationBuilder;
import org.cuteforce.parse.internal.DeterministicSearch;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.Search;
import org.cuteforce.parse.internal.Unrestricted;
import org.cuteforce.tag.internal.ItemFinder;
import org.cuteforce.tag.internal.LinearPosTagger;
import org.cuteforce.tag.internal.LinearSupertagger;
import org.cuteforce.tag.internal.Word;
import org.cuteforce.tag.internal.Words;
import org.cuteforce.text.Sentence;

/** The way of a sentence from tokens to a derivation. One worker's: not thread-safe. */
public final class Pipeline {
  final Components model;
  final LinearPosTagger posTagger;
  final ItemFinder itemFinder;
  final LinearSupertagger supertagger;
  private final Search search;
  private final DerivationBuilder builder;
  private final String mode;

  /** Creates each stage's scratch memory. */
  public Pipeline(Components model, ParserOptions options) {
    this.model = model;
    Grammar grammar = model.grammar();
    posTagger = new LinearPosTagger(model.pos());
    itemFinder = new ItemFinder(model.itemFinder(), model.dictionary());
    supertagger =
        new LinearSupertagger(model.supertagger(), model.dictionary(), grammar.supertags());
    Constraint constraint =
        options.constraint() == ParserOptions.Constraint.CFG
            ? model.cfg()
            : new Unrestricted(grammar.rules());
    search =
        new DeterministicSearch(grammar, new LinearOracle(model.oracle(), grammar), constraint);
    mode = options.toString();
    float unit = model.oracle().transitions().weights().unit();
    builder = new DerivationBuilder(grammar, model.roots(), unit, mode);
  }

  /** Runs all stages. */
  public Analysis analyse(Sentence sentence) {
    List<Word> tokens = posTag(sentence);
    List<Word> items = supertag(sentence.text(), tokens);
    return new Analysis(sentence, model.pos().names(tokens), parse(items));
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

  Derivation parse(List<Word> items) {
    if (items.size() <= Parser.MAX_ITEMS) {
      return builder.build(search.run(items));
    }
    List<Node> fragments = new ArrayList<>();
    double score = 0;
    for (int start = 0; start < items.size(); start += Parser.MAX_ITEMS) {
      int end = Math.min(items.size(), start + Parser.MAX_ITEMS);
      Derivation stretch = parse(new ArrayList<>(items.subList(start, end)));
      fragments.addAll(stretch.nodes());
      score += stretch.score();
    }
    return new Derivation(Derivation.FRAGMENTS, fragments, score, mode);
  }
}
