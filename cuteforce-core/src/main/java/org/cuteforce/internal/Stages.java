package org.cuteforce.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.model.internal.Index;
import org.cuteforce.parse.Parser;
import org.cuteforce.tag.PosTagger;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.tag.SupertaggedItem.Alternative;
import org.cuteforce.tag.Supertagger;
import org.cuteforce.tag.internal.Reading;
import org.cuteforce.tag.internal.Supertags;
import org.cuteforce.tag.internal.Word;
import org.cuteforce.tag.internal.Words;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;

/** Runs one stage of a pipeline alone, between the API's values and the pipeline's words. */
public final class Stages implements PosTagger, Supertagger, Parser {
  private final Supplier<Pipeline> pipelines;

  /** Creates the stages over the calling thread's pipeline. */
  public Stages(Supplier<Pipeline> pipelines) {
    this.pipelines = pipelines;
  }

  /** Returns the calling thread's pipeline. */
  public Pipeline pipeline() {
    return pipelines.get();
  }

  @Override
  public List<String> tag(Sentence sentence) {
    Pipeline pipeline = pipeline();
    return pipeline.model.pos().names(pipeline.posTag(sentence));
  }

  @Override
  public List<SupertaggedItem> tag(Sentence sentence, List<String> posTags) {
    Pipeline pipeline = pipeline();
    List<Word> words = pipeline.supertag(sentence.text(), tokens(pipeline, sentence, posTags));
    return export(words, pipeline.model.grammar().supertags());
  }

  @Override
  public List<SupertaggedItem> tag(Sentence sentence, List<String> posTags, List<Token> spans) {
    Pipeline pipeline = pipeline();
    List<Word> words = items(pipeline, sentence, posTags, spans);
    pipeline.supertagger.tag(words);
    return export(words, pipeline.model.grammar().supertags());
  }

  @Override
  public List<Derivation> parse(
      Sentence sentence, List<String> posTags, List<SupertaggedItem> items, int count) {
    Pipeline pipeline = pipeline();
    return pipeline.parser.parse(buffer(pipeline, sentence, posTags, items), count);
  }

  @Override
  public String trace(Sentence sentence, List<String> posTags, List<SupertaggedItem> items) {
    Pipeline pipeline = pipeline();
    return pipeline.parser.trace(buffer(pipeline, sentence, posTags, items));
  }

  private static List<Word> buffer(
      Pipeline pipeline, Sentence sentence, List<String> posTags, List<SupertaggedItem> items) {
    List<Token> spans = new ArrayList<>(items.size());
    for (SupertaggedItem item : items) {
      spans.add(new Token(item.best().begin(), item.best().end()));
    }
    List<Word> words = items(pipeline, sentence, posTags, spans);
    for (int i = 0; i < words.size(); i++) {
      words.get(i).readings = readings(items.get(i), pipeline.model.grammar().supertags());
      if (words.get(i).readings.isEmpty()) {
        pipeline.supertagger.tag(words, i);
      }
    }
    return words;
  }

  private static List<SupertaggedItem> export(List<Word> words, Supertags supertags) {
    List<SupertaggedItem> items = new ArrayList<>(words.size());
    for (Word word : words) {
      Alternative[] alternatives = new Alternative[word.readings.size() - 1];
      for (int i = 0; i < alternatives.length; i++) {
        Reading reading = word.readings.get(i + 1);
        alternatives[i] = new Alternative(supertags.item(word, reading), reading.penalty());
      }
      LexicalItem best = supertags.item(word, word.readings.get(0));
      items.add(new SupertaggedItem(best, List.of(alternatives)));
    }
    return items;
  }

  private static List<Word> items(
      Pipeline pipeline, Sentence sentence, List<String> posTags, List<Token> spans) {
    // A sentence checks that its spans are in order and lie in the text.
    List<Token> checked = new Sentence(sentence.text(), 0, spans).tokens();
    List<Word> tokens = tokens(pipeline, sentence, posTags);
    return Words.ofItems(sentence.text(), tokens, checked, pipeline.model.dictionary());
  }

  private static List<Reading> readings(SupertaggedItem item, Supertags supertags) {
    List<Reading> readings = new ArrayList<>(Reading.MAX_COUNT);
    add(item.best(), 0, supertags, readings);
    for (Alternative alternative : item.alternatives()) {
      add(alternative.item(), alternative.penalty(), supertags, readings);
    }
    return List.copyOf(readings);
  }

  private static void add(LexicalItem item, int penalty, Supertags supertags, List<Reading> list) {
    int tag = supertags.find(item);
    if (tag != Index.ABSENT && list.size() < Reading.MAX_COUNT) {
      list.add(new Reading(tag, item.entry(), Math.max(0, Math.min(Reading.MAX_PENALTY, penalty))));
    }
  }

  /** Returns our own tokens over the given ones, with the given tags where the two agree. */
  private static List<Word> tokens(Pipeline pipeline, Sentence sentence, List<String> posTags) {
    List<Token> given = sentence.tokens();
    if (posTags.size() != given.size()) {
      throw new IllegalArgumentException(posTags.size() + " tags for " + given.size() + " tokens");
    }
    List<Token> own = new ArrayList<>(given.size());
    List<String> tags = new ArrayList<>(given.size());
    int next = 0;
    for (Token token : Tokenizer.tokenize(sentence.text())) {
      while (next < given.size() && given.get(next).end() <= token.begin()) {
        next++;
      }
      if (next < given.size() && given.get(next).begin() < token.end()) {
        own.add(token);
        tags.add(given.get(next).equals(token) ? posTags.get(next) : "");
      }
    }
    List<Word> words =
        Words.ofTokens(new Sentence(sentence.text(), 0, own), pipeline.model.dictionary());
    for (int i = 0; i < words.size(); i++) {
      words.get(i).pos = pipeline.model.pos().tags().indexOf(tags.get(i)) + 1;
      if (words.get(i).pos == 0) {
        pipeline.posTagger.tag(words, i);
      }
    }
    return words;
  }
}
