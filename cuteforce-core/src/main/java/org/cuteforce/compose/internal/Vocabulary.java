package org.cuteforce.compose.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.derivation.LexicalItem;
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
  private final Map<String, Integer> numbers;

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
    numbers = new HashMap<>(2 * names.length);
    for (int i = 0; i < names.length; i++) {
      numbers.put(names[i], i);
    }
  }

  static Vocabulary read(ModelInput in) {
    List<Template> templates = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      templates.add(Template.read(in));
    }
    return new Vocabulary(
        templates, in.readStrings(), in.readInts(), in.readInts(), in.readStrings());
  }

  void write(ModelOutput out) {
    out.write(templates.size());
    templates.forEach(template -> template.write(out));
    out.write(names);
    out.write(templateOf);
    out.write(firstString);
    out.write(strings);
  }

  /** Returns an item's entry, or else its type's, or else the first, which is a common noun's. */
  int find(LexicalItem item) {
    Integer own = numbers.get(item.entry());
    return own != null ? own : numbers.getOrDefault(TYPE + item.type(), 0);
  }

  Template template(int entry) {
    return templates.get(templateOf[entry]);
  }

  String string(int entry, int index) {
    return strings[firstString[entry] + index];
  }
}
