package org.cuteforce.tag.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.lexicon.internal.Entries;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Supertags;

/** Finds the supertags under which a model can rank a grammar's entries. Not thread-safe. */
final class EntryTags {
  private final Supertags supertags;
  private final Entries entries;
  private final Map<String, List<Integer>> byType = new LinkedHashMap<>();
  private final Map<String, List<Integer>> standIns = new HashMap<>();

  EntryTags(Supertags supertags, Entries entries) {
    this.supertags = supertags;
    this.entries = entries;
    for (int tag = 0; tag < supertags.size(); tag++) {
      byType.computeIfAbsent(supertags.typeName(tag), unused -> new ArrayList<>()).add(tag);
    }
  }

  /** Returns whether the model has an entry of the same name and type. */
  boolean isKnown(Entries.Entry entry) {
    int number = supertags.findEntry(entry.name());
    return number >= 0 && supertags.entryType(number).equals(entry.type());
  }

  /** Adds a reading for each supertag of an entry's type whose lexical rules spell a form. */
  void addReadings(Entries.Entry entry, String form, List<Reading> readings) {
    List<Integer> own = byType.get(entry.type());
    for (int tag : own != null ? own : standIns.computeIfAbsent(entry.type(), this::standIn)) {
      if (entries.spells(entry.name(), supertags.rules(tag), form)) {
        readings.add(new Reading(tag, entry.name(), 0));
      }
    }
  }

  /**
   * A type's name goes from its part of speech over its complements to finer points. So one that
   * the model lacks is ranked as that which shares most of the name, and has the most supertags.
   */
  private List<Integer> standIn(String type) {
    return byType.entrySet().stream()
        .filter(other -> shared(type, other.getKey()) > Math.max(0, type.indexOf('_')))
        .max(
            Comparator.<Map.Entry<String, List<Integer>>>comparingInt(
                    other -> shared(type, other.getKey()))
                .thenComparingInt(other -> other.getValue().size()))
        .map(Map.Entry::getValue)
        .orElse(List.of());
  }

  /** Returns the length of the whole parts that two names start with. */
  private static int shared(String one, String other) {
    int length = 0;
    for (int i = 0; i < Math.min(one.length(), other.length()); i++) {
      if (isSeparator(one.charAt(i)) && isSeparator(other.charAt(i))) {
        length = i + 1;
      } else if (one.charAt(i) != other.charAt(i)) {
        break;
      }
    }
    return length;
  }

  private static boolean isSeparator(char c) {
    return c == '_' || c == '-';
  }
}
