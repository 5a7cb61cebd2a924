package org.cuteforce.train.corpus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.train.corpus.GoldChains.Link;
import org.cuteforce.ud.UdWord;

/**
 * Tells mentions apart by their heads in a document's trees, so that their ends need not agree. A
 * mention's key is twice the number of its head, plus one if it holds a conjunct of that.
 * Immutable.
 */
public final class MentionHeads {
  /** The key of a span that has no word. */
  public static final int NONE = -1;

  private record Word(long from, long to, int depth, int parent, UdWord word) {}

  private final List<Word> words = new ArrayList<>();

  /** Takes the sentences of a document, each at its offset. */
  public MentionHeads(List<GoldDependencies> trees) {
    for (GoldDependencies tree : trees) {
      Sentence sentence = tree.sentence();
      int first = words.size();
      for (UdWord word : tree.words()) {
        int depth = 0;
        for (int above = word.head();
            above != UdWord.ROOT;
            above = tree.words().get(above).head()) {
          depth++;
        }
        Token token = sentence.tokens().get(words.size() - first);
        int parent = word.head() == UdWord.ROOT ? NONE : first + word.head();
        words.add(
            new Word(sentence.from(token.begin()), sentence.to(token.end()), depth, parent, word));
      }
    }
  }

  /** Returns the key of a span of the document. */
  public int key(long from, long to) {
    int first = 0;
    for (int last = words.size(); first < last; ) {
      int middle = (first + last) >>> 1;
      if (words.get(middle).to() <= from) {
        first = middle + 1;
      } else {
        last = middle;
      }
    }
    int head = NONE;
    int end = first;
    for (; end < words.size() && words.get(end).from() < to; end++) {
      head = head == NONE || height(end) > height(head) ? end : head;
    }
    for (Word word : words.subList(first, end)) {
      if (word.parent() == head && word.word().relation().equals("conj")) {
        return 2 * head + 1;
      }
    }
    return head == NONE ? NONE : 2 * head;
  }

  private int height(int word) {
    return -words.get(word).depth()
        - (words.get(word).word().upos().equals("PUNCT") ? words.size() : 0);
  }

  /** Returns the head that a key stands for. */
  public UdWord head(int key) {
    return words.get(key / 2).word();
  }

  /** Returns the entity for each key. Of two entities with the same, the earlier has it. */
  public Map<Integer, Integer> entities(List<Link> links) {
    Map<Integer, List<Link>> chains = new LinkedHashMap<>();
    links.forEach(
        link -> chains.computeIfAbsent(link.entity(), unused -> new ArrayList<>()).add(link));
    Map<Integer, Integer> entities = new HashMap<>();
    for (List<Link> chain : chains.values()) {
      chain.forEach(link -> entities.putIfAbsent(key(link.from(), link.to()), link.entity()));
    }
    entities.remove(NONE);
    return entities;
  }

  /** Returns the key of the word that a head stands in apposition to, or {@link #NONE}. */
  public int apposedTo(int key) {
    return head(key).relation().equals("appos") ? 2 * words.get(key / 2).parent() : NONE;
  }
}
