package org.cuteforce.entity.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.entity.internal.Markables.Mark;
import org.jspecify.annotations.Nullable;

/** Follows the quotations of one text, and who speaks them. Not thread-safe. */
final class Quotations {
  /** A quotation that nothing closes is over after so many sentences. */
  private static final int MAX_SENTENCES = 12;

  /** The number of the last quotation, from 1. */
  private int count;

  private boolean open;
  private boolean isDouble;
  private int age;

  /** Who speaks the last quotation, if the text has said so. */
  private @Nullable Cluster speaker;

  /** The last two who were said to speak, and the sentence of the later one. */
  private @Nullable Cluster latest;

  private @Nullable Cluster former;
  private int latestSentence;

  /** A straight mark opens if it leans on the next word. Where that does not tell, its tag does. */
  static List<Mark> marks(Words words) {
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      boolean tagged = words.tag(i).equals("``");
      boolean leans = words.touchesNext(i);
      boolean opens = leans == words.touchesNext(i - 1) ? tagged : leans;
      switch (words.form(i)) {
        case "“", "``", "«" -> marks.add(new Mark(i, true, true));
        case "”", "''", "»" -> marks.add(new Mark(i, true, false));
        case "\"" -> marks.add(new Mark(i, true, opens));
        case "‘", "`" -> marks.add(new Mark(i, false, true));
        case "'", "’" -> {
          if (!words.tag(i).equals("POS")) {
            marks.add(new Mark(i, false, opens));
          }
        }
        default -> {}
      }
    }
    return List.copyOf(marks);
  }

  /** Returns for each mention of the next sentence the number of its quotation, or 0. */
  int[] read(Markables sentence) {
    open &= ++age <= MAX_SENTENCES;
    int[] numbers = new int[sentence.all().size()];
    int next = 0;
    int before = count;
    for (Mark mark : sentence.marks()) {
      while (next < numbers.length && sentence.all().get(next).first() < mark.word()) {
        numbers[next++] = open ? count : 0;
      }
      if (open && mark.isDouble() != isDouble && !mark.isDouble()) {
        continue;
      } else if (mark.opens() && count == before) {
        // One that goes on after "she said" is the same.
        count++;
        speaker = null;
      }
      open = mark.opens();
      isDouble = mark.isDouble();
      age = 0;
    }
    while (next < numbers.length) {
      numbers[next++] = open ? count : 0;
    }
    return numbers;
  }

  /** Notes who is said to speak, in a sentence that has quotation marks or not. */
  void spoke(Cluster who, int sentence, boolean quotes) {
    speaker = quotes ? who : speaker;
    former = who == latest ? former : latest;
    latest = who;
    latestSentence = sentence;
  }

  /** Returns how an entity stands to the speaking, as a small number. */
  int turn(Cluster entity, int sentence) {
    int turn =
        entity == latest ? 2 + Math.min(3, sentence - latestSentence) : entity == former ? 6 : 0;
    return entity == speaker ? 1 : speaker == null ? turn : turn + 8;
  }

  boolean isSpeaker(Cluster entity) {
    return entity == speaker;
  }
}
