package org.cuteforce.overlay.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.chunk.Chunker;
import org.cuteforce.overlay.internal.input.Word.Lexeme;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.internal.Forms;
import org.jspecify.annotations.Nullable;

/** Turns what the shallow stages found in a sentence into the parser's input. */
public final class InputBuilder {
  private final Sentence sentence;
  private final List<String> tags;
  private final List<SupertaggedItem> items;
  private final String[] forms;
  private final int[] positionOf;
  private final Punctuation marks;
  private final List<List<Word>> readings = new ArrayList<>();
  private int nextItem;

  private InputBuilder(Sentence sentence, List<String> tags, List<SupertaggedItem> items) {
    this.sentence = sentence;
    this.tags = tags;
    this.items = items;
    forms = new String[tags.size()];
    for (int i = 0; i < forms.length; i++) {
      Token token = sentence.tokens().get(i);
      forms[i] =
          Forms.normalize(sentence.text(), token.begin(), token.end()).toLowerCase(Locale.ROOT);
    }
    positionOf = new int[forms.length + 1];
    marks = new Punctuation(forms.length + 1);
  }

  /**
   * Builds the input.
   *
   * @param chunks in order and without overlap
   * @param secondOpinion chunks the sentence again where the supertags imply other POS tags
   */
  public static Input build(
      Sentence sentence,
      List<String> tags,
      List<SupertaggedItem> items,
      List<Chunk> chunks,
      Chunker secondOpinion) {
    InputBuilder builder = new InputBuilder(sentence, tags, items);
    builder.findWords();
    Chunks found = new Chunks(builder.readings, builder.positionOf);
    found.add(chunks, false);
    List<String> implied = builder.impliedTags();
    for (List<Chunk> again : SecondOpinion.of(sentence, tags, implied, chunks, secondOpinion)) {
      found.add(again, true);
    }
    return new Input(sentence, tags, builder.readings, found.byPosition(), builder.locate());
  }

  private void findWords() {
    int token = 0;
    while (token < forms.length) {
      int last = token;
      if (isWord(token)) {
        while (last + 2 < forms.length && isWord(last + 2) && joins(last + 1)) {
          last += 2;
        }
      }
      for (int i = token; i <= last; i++) {
        positionOf[i] = readings.size();
      }
      if (isWord(token)) {
        addWord(token, last);
      } else {
        marks.add(sentence.form(token), readings.size());
      }
      token = last + 1;
    }
    positionOf[token] = readings.size();
    Word end = Word.standIn(readings.size(), Fact.END);
    end.facts |= marks.take();
    readings.add(List.of(end));
  }

  private boolean isWord(int token) {
    return Punctuation.isWord(forms[token], tags.get(token));
  }

  private boolean joins(int token) {
    return Punctuation.joins(sentence, token, forms[token], tags.get(token));
  }

  private void addWord(int first, int last) {
    Token span = sentence.tokens().get(last);
    SupertaggedItem item = itemAt(span);
    boolean starts = item == null || item.best().begin() >= span.begin();
    boolean alone = item != null && starts && item.best().end() <= span.end() && first == last;
    int initial = sentence.text().codePointAt(sentence.tokens().get(first).begin());
    long facts = marks.take() | (Character.isUpperCase(initial) ? Fact.CAPITALIZED.bit() : 0);
    String lemma = starts ? Readings.lemma(forms[last], item) : forms[last];
    Lexeme lexeme = new Lexeme(first, last, forms[last], lemma);
    String tag = first == last || isOpenClass(tags.get(last)) ? tags.get(last) : "NN";
    List<Word> words = Readings.of(readings.size(), lexeme, tag, item, alone);
    for (Word word : words) {
      word.facts |= facts;
    }
    readings.add(words);
  }

  private static boolean isOpenClass(String tag) {
    return tag.equals("CD") || (tag.length() > 1 && "NN VB JJ RB".contains(tag.substring(0, 2)));
  }

  /** Returns the item that a token ends in. Calls come from left to right. */
  private @Nullable SupertaggedItem itemAt(Token token) {
    while (nextItem < items.size() && items.get(nextItem).best().end() < token.end()) {
      nextItem++;
    }
    boolean found = nextItem < items.size() && items.get(nextItem).best().begin() < token.end();
    return found ? items.get(nextItem) : null;
  }

  /** Returns the tags with the supertagger's choice, where the two disagree on what is a verb. */
  private List<String> impliedTags() {
    List<String> implied = new ArrayList<>(tags);
    for (List<Word> words : readings) {
      Word word = Chunks.supertagged(words);
      if (word.tag.startsWith("VB") != words.get(0).tag.startsWith("VB")) {
        implied.set(word.lexeme.lastToken(), word.tag);
      }
    }
    return implied;
  }

  private Locator locate() {
    List<Word> sequence = new ArrayList<>(readings.size());
    for (List<Word> words : readings) {
      sequence.add(words.get(0));
    }
    long[] facts = Conjunctions.locate(sequence);
    for (int i = 0; i < facts.length; i++) {
      for (Word word : readings.get(i)) {
        word.facts |= facts[i];
      }
    }
    return new Locator(
        sequence, sequence.subList(0, sequence.size() - 1), marks.brackets, marks.quotes);
  }
}
