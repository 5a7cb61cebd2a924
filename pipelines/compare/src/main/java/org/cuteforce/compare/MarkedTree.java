package org.cuteforce.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.compare.Parse.Phrase;
import org.cuteforce.compare.Parse.Span;
import org.cuteforce.compare.Parse.Word;
import org.cuteforce.format.Drawing;
import org.cuteforce.format.Drawing.Tone;

/** Draws one tree of a sentence, and marks the brackets that a rival lacks. */
final class MarkedTree {
  /** A phrase whose children are still coming, and the word that heads it so far. */
  private static final class Open {
    final Phrase phrase;
    final int end;
    final List<Drawing> children = new ArrayList<>();
    int head = -1;
    int headWord = -1;

    Open(Phrase phrase, int end) {
      this.phrase = phrase;
      this.end = end;
    }
  }

  private final Parse parse;
  private final List<String> tags;
  private final Set<Span> own;
  private final Map<String, Parse> others;
  private final Map<String, Set<Span>> spansOfOthers = new LinkedHashMap<>();
  private final Deque<Open> open = new ArrayDeque<>();

  private MarkedTree(Parse parse, List<String> tags, Map<String, Parse> rivals) {
    this.parse = parse;
    this.tags = tags;
    others = rivals;
    Parse reference = rivals.getOrDefault(Contender.GOLD, parse);
    own = Measure.spans(parse, reference, false);
    others.forEach(
        (other, tree) -> {
          if (Measure.BRACKETS.appliesTo(tree)) {
            spansOfOthers.put(other, Measure.spans(tree, reference, false));
          }
        });
  }

  static Drawing of(Parse parse, List<String> tags, Map<String, Parse> rivals) {
    return new MarkedTree(parse, tags, rivals).draw();
  }

  private Drawing draw() {
    int size = parse.words().size();
    Open top = new Open(new Phrase("ROOT", "", 0, size, ""), size);
    open.push(top);
    int next = 0;
    for (int word = 0; word < size; word++) {
      for (; next < parse.phrases().size() && parse.phrases().get(next).first() == word; next++) {
        Phrase phrase = parse.phrases().get(next);
        // A foreign parser's brackets may cross, which no tree can show.
        open.push(new Open(phrase, Math.min(phrase.end(), open.getFirst().end)));
      }
      add(word(word), word);
      while (open.size() > 1 && open.getFirst().end == word + 1) {
        Open done = open.pop();
        add(phrase(done), done.headWord);
      }
    }
    return top.children.size() == 1 ? top.children.get(0) : phrase(top);
  }

  private void add(Drawing child, int headWord) {
    Open mother = open.getFirst();
    int governor = headWord < 0 ? Parse.NONE : parse.words().get(headWord).governor();
    boolean leaves = governor < mother.phrase.first() || governor >= mother.end;
    boolean better = mother.headWord < 0 || parse.words().get(mother.headWord).isPunctuation();
    if (governor != Parse.NONE && leaves && better) {
      mother.head = mother.children.size();
      mother.headWord = headWord;
    }
    mother.children.add(child);
  }

  private Drawing phrase(Open node) {
    Phrase phrase = node.phrase;
    Span span = parse.span(phrase, false);
    List<String> lacking =
        spansOfOthers.entrySet().stream()
            .filter(other -> own.contains(span) && !other.getValue().contains(span))
            .map(Map.Entry::getKey)
            .toList();
    String hover =
        phrase.label()
            + (phrase.function().isEmpty() ? "" : ", " + phrase.function())
            + (node.headWord < 0 ? "" : "\nHead: " + form(node.headWord))
            + phrase.scores()
            + (lacking.isEmpty() ? "" : "\nThis bracket is not in: " + String.join(", ", lacking));
    Tone tone = lacking.isEmpty() ? Tone.PHRASE : Tone.MARKED;
    return new Drawing(phrase.label(), "", hover, tone, node.head, node.children);
  }

  private Drawing word(int index) {
    Word word = parse.words().get(index);
    String tag = tags.get(index);
    StringBuilder hover = new StringBuilder(tag).append(word.scores());
    if (word.governor() != Parse.NONE) {
      hover.append("\nDepends on: ").append(form(word.governor()));
      for (Map.Entry<String, Parse> other : others.entrySet()) {
        int governor =
            other.getValue().hasHeads() && !word.isPunctuation()
                ? other.getValue().words().get(index).governor()
                : word.governor();
        if (governor != word.governor() && governor != Parse.NONE) {
          hover.append("\nIn ").append(other.getKey()).append(": ").append(form(governor));
        }
      }
    }
    return new Drawing(
        tag, "", hover.toString(), Tone.LEXICAL, 0, List.of(Drawing.word(word.form())));
  }

  private String form(int word) {
    return word == Parse.ROOT ? "(root)" : Text.shorten(parse.words().get(word).form(), 60);
  }
}
