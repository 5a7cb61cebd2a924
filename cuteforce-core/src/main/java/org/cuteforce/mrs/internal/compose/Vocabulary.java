package org.cuteforce.mrs.internal.compose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/** The semantics of each lexical entry, and the usual one of each lexical type. Immutable. */
public final class Vocabulary {
  /** In an entry's string, stands for the word as it is written. */
  public static final String FORM = "\0";

  /** Stands before the name of a type, as the entry of a word whose own is not known. */
  public static final String TYPE = "@";

  private final List<Template> templates;
  private final String[] names;
  private final int[] templateOf;
  private final int[] firstString;
  private final String[] strings;

  /**
   * By {@link #key}, which spares reading a name. The few names that share a key are listed apart.
   */
  private final Index numbers;

  private final Map<String, Integer> colliding = new HashMap<>();

  /**
   * Takes the entries.
   *
   * @param firstString where each entry's predicates and constants begin in {@code strings}
   */
  public Vocabulary(
      List<Template> templates,
      String[] names,
      int[] templateOf,
      int[] firstString,
      String[] strings) {
    this.templates = List.copyOf(templates);
    this.names = names.clone();
    this.templateOf = templateOf.clone();
    this.firstString = firstString.clone();
    this.strings = strings.clone();
    numbers = Index.of(Stream.of(names).mapToLong(Vocabulary::key).toArray());
    for (int i = 0; i < names.length; i++) {
      if (numbers.get(key(names[i])) != i) {
        colliding.put(names[i], i);
      }
    }
  }

  static Vocabulary read(ModelInput in) {
    return new Vocabulary(
        in.readList(() -> Template.read(in)),
        in.readStrings(),
        in.readInts(),
        in.readInts(),
        in.readStrings());
  }

  void write(ModelOutput out) {
    out.writeList(templates, template -> template.write(out));
    out.write(names);
    out.write(templateOf);
    out.write(firstString);
    out.write(strings);
  }

  /** Returns an item's entry, or else its type's, or else the first, which is a common noun's. */
  int find(LexicalItem item) {
    int own = find(item.entry());
    return own != Index.ABSENT ? own : Math.max(0, find(TYPE + item.type()));
  }

  private int find(String name) {
    Integer apart = colliding.get(name);
    return apart != null ? apart : numbers.get(key(name));
  }

  private static long key(String name) {
    return name.hashCode();
  }

  Template template(int entry) {
    return templates.get(templateOf[entry]);
  }

  String string(int entry, int index) {
    return strings[firstString[entry] + index];
  }
}
