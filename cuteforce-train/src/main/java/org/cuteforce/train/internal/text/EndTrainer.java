package org.cuteforce.train.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.cuteforce.text.internal.TextModel;
import org.cuteforce.text.internal.WordFacts;
import org.cuteforce.text.internal.WordFacts.Fact;

/** Gathers text whose sentence ends are known or certain, and learns from it. */
public final class EndTrainer {
  /** Where a sentence of prose surely ends: after a long word, and before a capital. */
  private static final Pattern SURE_END = Pattern.compile(" [A-Za-z][a-z]{4,}+\\. [A-Z]$");

  /** A sentence with a stop at its end, and none that could be an end inside it. */
  private static final Pattern SURE_SENTENCE =
      Pattern.compile("[\"“(]?[A-Z0-9](?:[^.!?…]|\\.(?=\\w)){10,300}+[.!?][\"”)]?");

  private static final Pattern STOPPED = Pattern.compile("(?s).*[.!?][\"'”’)\\]/>∗⌋]*");

  private static final int PROSE_SENTENCES = 120_000;
  private static final int PARAGRAPH = 6;

  /** Of so many paragraphs of a treebank, one is added in capitals and two in small letters. */
  private static final int RECASED = 24;

  private final Random random;
  private final WordCounts counts = new WordCounts();
  private final List<List<String>> web = new ArrayList<>();
  private final List<List<String>> edited = new ArrayList<>();
  private final List<String> prose = new ArrayList<>();
  private long seen;

  /** Takes the seed of all choices. */
  public EndTrainer(long seed) {
    random = new Random(seed);
  }

  /** Adds the sentences of a true paragraph. Only these teach ends that have no stop. */
  public void addParagraph(List<String> sentences) {
    web.add(List.copyOf(sentences));
  }

  /** Adds sentences that follow each other, without their paragraphs. */
  public void addRunningText(List<String> sentences) {
    List<String> paragraph = new ArrayList<>();
    for (String sentence : sentences) {
      paragraph.add(sentence);
      if (paragraph.size() == 2 * PARAGRAPH || !STOPPED.matcher(sentence).matches()) {
        edited.add(paragraph);
        paragraph = new ArrayList<>();
      }
    }
    edited.add(paragraph);
  }

  /** Adds a paragraph whose sentences are not marked. An even sample of the sure ones is kept. */
  public void addProse(String paragraph) {
    counts.add(paragraph);
    for (String sentence : pieces(paragraph)) {
      if (SURE_SENTENCE.matcher(sentence).matches()) {
        long place = random.nextLong(++seen);
        if (prose.size() < PROSE_SENTENCES) {
          prose.add(sentence);
        } else if (place < PROSE_SENTENCES) {
          prose.set((int) place, sentence);
        }
      }
    }
  }

  private static List<String> pieces(String paragraph) {
    List<String> pieces = new ArrayList<>();
    int begin = 0;
    for (int at = paragraph.indexOf(". "); at >= 0; at = paragraph.indexOf(". ", at + 1)) {
      if (SURE_END
          .matcher(paragraph)
          .region(Math.max(0, at - 20), Math.min(paragraph.length(), at + 3))
          .find()) {
        pieces.add(paragraph.substring(begin, at + 1));
        begin = at + 2;
      }
    }
    pieces.add(paragraph.substring(begin));
    return pieces;
  }

  /** Learns from all that was added. */
  public TextModel train() throws IOException {
    WordFacts words = counts.facts();
    EndLearner learner = new EndLearner(words);
    for (List<String> paragraph : web) {
      learner.add(paragraph, 2, 3);
    }
    for (List<String> paragraph : edited) {
      learner.add(paragraph, 1, 0.5f);
      int draw = random.nextInt(RECASED);
      if (draw < 3) {
        learner.add(paragraph.stream().map(text -> recase(text, draw == 0)).toList(), 1, 0.5f);
      }
    }
    Collections.shuffle(prose, random);
    for (int i = 0; i + PARAGRAPH <= prose.size(); i += PARAGRAPH) {
      learner.add(shortened(prose.subList(i, i + PARAGRAPH), words), 0.5f, i % 24 == 0 ? 0.5f : 0);
    }
    return learner.learn(random);
  }

  private static String recase(String text, boolean upper) {
    return upper ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
  }

  private List<String> shortened(List<String> sentences, WordFacts words) {
    Shortener shortener = new Shortener(random, words);
    List<String> changed = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      String sentence = sentences.get(i);
      sentence = random.nextInt(4) == 0 ? shortener.inside(sentence) : sentence;
      // Before a name, not even a reader could tell that such a sentence has ended.
      boolean clear = i + 1 < sentences.size() && !startsWithName(sentences.get(i + 1), words);
      changed.add(clear && random.nextInt(12) == 0 ? shortener.atEnd(sentence) : sentence);
    }
    return changed;
  }

  private static boolean startsWithName(String sentence, WordFacts words) {
    int end = 0;
    while (end < sentence.length() && Character.isLetter(sentence.charAt(end))) {
      end++;
    }
    int facts = words.get(WordFacts.extend(WordFacts.START, sentence, 0, end));
    return Fact.FREQUENCY.of(facts) == 0 || (Fact.CAPITALS.of(facts) > 3 && end > 1);
  }
}
