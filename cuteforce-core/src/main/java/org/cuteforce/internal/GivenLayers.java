package org.cuteforce.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Index;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.tag.SupertaggedItem.Alternative;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;

/** Turns the layers that a caller brings, from any tool, into the words that the stages work on. */
final class GivenLayers {
  private GivenLayers() {}

  /** Returns our own tokens over the given ones, with the given tags where the two agree. */
  static List<Word> tokens(Sheet sheet, Scratch scratch) {
    Sentence sentence = sheet.sentence();
    List<String> posTags = sheet.get(Layers.POS_TAGS);
    List<Token> given = sentence.tokens();
    if (posTags.size() != given.size()) {
      throw new IllegalArgumentException(posTags.size() + " tags for " + given.size() + " tokens");
    }
    List<Token> own = new ArrayList<>(given.size());
    List<String> tags = new ArrayList<>(given.size());
    int next = 0;
    // A reader of markup knows more than the text shows: inline code is one token.
    for (Token token :
        sentence.origin().isVerbatim() ? Tokenizer.tokenize(sentence.text()) : given) {
      while (next < given.size() && given.get(next).end() <= token.begin()) {
        next++;
      }
      if (next < given.size() && given.get(next).begin() < token.end()) {
        own.add(token);
        tags.add(given.get(next).equals(token) ? posTags.get(next) : "");
      }
    }
    List<Word> words =
        Words.ofTokens(Rejoined.of(new Sentence(sentence.text(), 0, own)), scratch.dictionary());
    for (int i = 0; i < words.size(); i++) {
      words.get(i).pos = scratch.tagger().tags().indexOf(tags.get(i)) + 1;
    }
    return words;
  }

  /** Returns the items with those of their readings that the model knows, which may be none. */
  static List<Word> items(
      Sentence sentence, List<Word> tokens, List<SupertaggedItem> items, Scratch scratch) {
    List<Token> spans = new ArrayList<>(items.size());
    for (SupertaggedItem item : items) {
      spans.add(new Token(item.best().begin(), item.best().end()));
    }
    List<Word> words = Words.copies(spans(sentence, tokens, spans, scratch));
    Supertags supertags = scratch.supertags();
    for (int i = 0; i < words.size(); i++) {
      words.get(i).readings = readings(items.get(i), supertags);
    }
    return words;
  }

  /** Returns an item for each span. */
  static List<Word> spans(
      Sentence sentence, List<Word> tokens, List<Token> spans, Scratch scratch) {
    // A sentence checks that its spans are in order and lie in the text.
    List<Token> checked = new Sentence(sentence.text(), 0, spans).tokens();
    return Words.ofItems(sentence.text(), tokens, checked, scratch.dictionary());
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
}
