package org.cuteforce.train.lexicon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.grammar.internal.tdl.Definition;
import org.cuteforce.grammar.internal.tdl.Sources;
import org.cuteforce.grammar.internal.tdl.TdlReader;
import org.cuteforce.grammar.internal.tdl.Term;
import org.cuteforce.train.lexicon.Lexicon.Entry;

/** Finds the type and the spelling of each entry in a TDL file. */
final class TdlEntries {
  private TdlEntries() {}

  static List<Entry> read(Path file) throws IOException {
    Sources sources = new Sources(warning -> {});
    TdlReader reader = new TdlReader(sources);
    reader.readAlone(sources.read(file));
    List<Entry> entries = new ArrayList<>();
    for (Definition definition : reader.definitions()) {
      // An addendum cannot change the type.
      if (!definition.addendum()) {
        entries.add(entry(definition));
      }
    }
    return entries;
  }

  private static Entry entry(Definition definition) throws IOException {
    String type = "";
    List<String> orthography = new ArrayList<>();
    boolean inOrthography = false;
    int depth = 0;
    for (Term term : definition.terms()) {
      switch (term.kind()) {
        case ENTER -> {
          inOrthography =
              depth == 0
                  ? term.name().equalsIgnoreCase("orth") || term.name().equalsIgnoreCase("stem")
                  : inOrthography;
          depth++;
        }
        case LEAVE -> depth--;
        case TYPE -> type = depth == 0 && type.isEmpty() ? term.name().intern() : type;
        case STRING -> {
          if (depth > 0 && inOrthography) {
            orthography.add(term.name());
          }
        }
        default -> {}
      }
    }
    if (type.isEmpty()) {
      throw definition.error(definition.name() + " has no type");
    }
    return new Entry(definition.name(), type, orthography);
  }
}
