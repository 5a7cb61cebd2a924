package org.cuteforce.grammar.internal.sign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.unify.Frozen;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.jspecify.annotations.Nullable;

/**
 * The signs of words, after token mapping, lexical rules and lexical filtering. They are kept
 * frozen from sentence to sentence, without their offsets. Not thread-safe.
 */
final class Words {
  /** The most choices that stay open. A verb has one for each particle that it may take. */
  static final int MAX_CHOICES = 16;

  /** What a word costs besides its structures, in cells. */
  private static final int OVERHEAD = 64;

  private record Key(String form, boolean initial, String entry, String type, List<String> rules) {}

  /** A frozen sign, with the cells that hold its two offsets. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Stored(
      Image.Entry entry,
      @Nullable Rule rule,
      boolean idiomatic,
      int[] frozen,
      int[] begins,
      int[] ends) {}

  private final Tables tables;
  private final SignBuilder builder;
  private final Unifier unifier;
  private final LexicalFilter filter;
  private final long budget;

  /** The least recently used first. */
  private final Map<Key, List<Stored>> known = new LinkedHashMap<>(256, 0.75f, true);

  private long cells;

  /** Creates a memory of so many bytes. */
  Words(Tables tables, SignBuilder builder, long bytes) {
    this.tables = tables;
    this.builder = builder;
    unifier = builder.unifier;
    filter = new LexicalFilter(tables, builder);
    budget = bytes / Integer.BYTES;
  }

  /** Forgets all words, as it must when the unifier forgets their strings. */
  void clear() {
    known.clear();
    cells = 0;
  }

  boolean exists(LexicalItem item, String form, boolean initial) {
    return !stored(item, form, initial).isEmpty();
  }

  /** Adds a sign for each entry that a word can have. */
  void add(LexicalItem item, String form, boolean initial, List<Sign> signs) {
    int begin = builder.offset(item.begin());
    int end = builder.offset(item.end());
    for (Stored word : stored(item, form, initial)) {
      int node = unifier.thaw(word.frozen());
      for (int distance : word.begins()) {
        unifier.forget(node + distance, begin);
      }
      for (int distance : word.ends()) {
        unifier.forget(node + distance, end);
      }
      unifier.suspend();
      Sign sign = new Sign(node, item.begin(), item.end(), word.entry(), word.rule());
      sign.idiomatic = word.idiomatic();
      signs.add(sign);
    }
  }

  private List<Stored> stored(LexicalItem item, String form, boolean initial) {
    Key key = new Key(form, initial, item.entry(), item.type(), item.rules());
    List<Stored> words = known.get(key);
    if (words == null) {
      words = build(item, form, initial);
      known.put(key, words);
      cells += size(key, words);
      for (var oldest = known.entrySet().iterator(); cells > budget; oldest.remove()) {
        Map.Entry<Key, List<Stored>> next = oldest.next();
        cells -= size(next.getKey(), next.getValue());
      }
    }
    return words;
  }

  private static long size(Key key, List<Stored> words) {
    return OVERHEAD
        + key.form().length()
        + words.stream().mapToLong(word -> word.frozen().length).sum();
  }

  private List<Stored> build(LexicalItem item, String form, boolean initial) {
    List<Stored> words = new ArrayList<>(1);
    for (Image.Entry entry : tables.lexicon.candidates(item, form)) {
      int[] frozen =
          words.size() < MAX_CHOICES
              ? builder.frozen(entry, item.rules(), form, initial)
              : new int[0];
      if (frozen.length > 0 && filter.objection(entry, frozen, form, initial) == null) {
        List<String> rules = item.rules();
        words.add(
            new Stored(
                entry,
                rules.isEmpty() ? null : tables.rule(rules.get(rules.size() - 1)),
                tables.idioms.isIdiomatic(entry),
                frozen,
                Frozen.find(unifier.signature(), frozen, builder.offset(SignBuilder.SOME_BEGIN)),
                Frozen.find(unifier.signature(), frozen, builder.offset(SignBuilder.SOME_END))));
      }
    }
    return words;
  }
}
