package org.cuteforce.overlay.internal.atn;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cuteforce.overlay.internal.input.Fact;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.input.Word;
import org.jspecify.annotations.Nullable;

/**
 * Puts words into the grammar's classes and frames, once a sentence. From then on, whatever a
 * condition asks of a word is one bit. Thread-safe.
 */
public final class WordClasses {
  private final int width;
  private final Map<Trait.Kind, Map<String, long[]>> listed = new EnumMap<>(Trait.Kind.class);
  private final long[][] byFact = new long[Long.SIZE][];
  private final List<Glob> globs = new ArrayList<>();
  private final Map<String, long[]> byBestType = new ConcurrentHashMap<>();
  private final Map<String, long[]> byOtherType = new ConcurrentHashMap<>();
  private final List<Derived> derived;
  private final List<Frame> frames;

  /** A class whose members are those that meet a condition, which may use earlier classes. */
  public record Derived(int wordClass, Condition condition) {}

  /** A kind of dependent: the class of the heads that take it, and the class of its own heads. */
  public record Frame(int takers, int fillers) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Glob(Trait pattern, boolean bestOnly, long[] classes) {}

  /**
   * Builds the tables.
   *
   * @param members for each class, the traits of which a word needs one
   */
  public WordClasses(List<Set<Trait>> members, List<Derived> derived, List<Frame> frames) {
    this.derived = List.copyOf(derived);
    this.frames = List.copyOf(frames);
    width = members.size() / Long.SIZE + 1;
    Map<Trait, long[]> classes = new HashMap<>();
    for (int i = 0; i < members.size(); i++) {
      for (Trait trait : members.get(i)) {
        classes.computeIfAbsent(trait, unused -> new long[width])[i >>> 6] |= 1L << i;
      }
    }
    classes.forEach(this::list);
  }

  private void list(Trait trait, long[] classes) {
    switch (trait.kind()) {
      case FACT -> byFact[Long.numberOfTrailingZeros(Fact.valueOf(trait.value()).bit())] = classes;
      case TYPE -> globs.add(new Glob(trait, true, classes));
      case ANY_TYPE -> globs.add(new Glob(trait, false, classes));
      default ->
          listed.computeIfAbsent(trait.kind(), kind -> new HashMap<>()).put(trait.value(), classes);
    }
  }

  /** Classifies every reading of a sentence, and returns the context for its conditions. */
  public Context classify(Input input) {
    List<Word> words = new ArrayList<>();
    words.add(input.locator().beginning());
    input.readings().forEach(words::addAll);
    words.forEach(this::lookUp);
    long[][] ahead = new long[input.end() + 1][];
    Context context = new Context(input.locator(), ahead);
    for (Derived next : derived) {
      // The stand-ins have no neighbours, and are in no derived class.
      for (Word word : words.subList(1, words.size() - 1)) {
        if (next.condition.holds(context.at(word, word))) {
          word.classes[next.wordClass >>> 6] |= 1L << next.wordClass;
        }
      }
    }
    words.forEach(this::findFrames);
    for (int i = input.end(); i >= 0; i--) {
      ahead[i] = i == input.end() ? new long[width] : ahead[i + 1].clone();
      for (Word word : input.readings().get(i)) {
        add(word.classes, ahead[i]);
      }
    }
    return context;
  }

  private void lookUp(Word word) {
    long[] classes = new long[width];
    add(find(Trait.Kind.TAG, word.tag), classes);
    add(find(Trait.Kind.CHUNK, word.chunk), classes);
    add(find(Trait.Kind.FORM, word.lexeme.form()), classes);
    add(find(Trait.Kind.LEMMA, word.lexeme.lemma()), classes);
    for (long facts = word.facts; facts != 0; facts &= facts - 1) {
      add(byFact[Long.numberOfTrailingZeros(facts)], classes);
    }
    for (int i = 0; i < word.types.size(); i++) {
      String type = word.types.get(i);
      add(
          i == 0
              ? byBestType.computeIfAbsent(type, name -> match(name, true))
              : byOtherType.computeIfAbsent(type, name -> match(name, false)),
          classes);
    }
    word.classes = classes;
  }

  private long @Nullable [] find(Trait.Kind kind, String value) {
    return listed.getOrDefault(kind, Map.of()).get(value);
  }

  private long[] match(String type, boolean best) {
    long[] classes = new long[width];
    for (Glob glob : globs) {
      if ((best || !glob.bestOnly) && glob.pattern.matches(type)) {
        add(glob.classes, classes);
      }
    }
    return classes;
  }

  private void findFrames(Word word) {
    for (int i = 0; i < frames.size(); i++) {
      word.expects |= word.isIn(frames.get(i).takers) ? 1L << i : 0;
      word.offers |= word.isIn(frames.get(i).fillers) ? 1L << i : 0;
    }
  }

  private static void add(long @Nullable [] more, long[] classes) {
    for (int i = 0; more != null && i < classes.length; i++) {
      classes[i] |= more[i];
    }
  }
}
