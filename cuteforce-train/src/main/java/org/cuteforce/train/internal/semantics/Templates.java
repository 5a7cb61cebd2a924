package org.cuteforce.train.internal.semantics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.mrs.internal.compose.Template;
import org.cuteforce.mrs.internal.compose.Template.Link;
import org.cuteforce.mrs.internal.compose.Template.Relation;
import org.cuteforce.mrs.internal.compose.Values;

/** Builds and compares templates. */
final class Templates {
  private Templates() {}

  /** Merges the places of a word that are one variable. Its slots are the first of them. */
  static Template ofWord(IntList slots, Template places, Snapshot state) {
    short[] same = state.classes()[Values.SORT];
    int[] cells = new int[same.length];
    LongArrayList values = new LongArrayList();
    Map<List<Integer>, Integer> shares = new LinkedHashMap<>();
    for (int i = 0; i < same.length; i++) {
      cells[i] = same[i] == i ? values.size() : cells[same[i]];
      if (same[i] == i) {
        values.add(state.values()[i]);
        for (int field = 1; field < Values.FIELDS; field++) {
          int other = state.classes()[field][i];
          if (other >= 0 && other != i) {
            shares.merge(List.of(cells[other], cells[i]), 1 << field, (a, b) -> a | b);
          }
        }
      }
    }
    IntList pairs = new IntArrayList();
    for (int i = 0; i < slots.size(); i++) {
      pairs.add(slots.getInt(i));
      pairs.add(cells[i]);
    }
    IntList triples = new IntArrayList();
    shares.forEach(
        (pair, fields) -> {
          triples.addAll(pair);
          triples.add((int) fields);
        });
    return new Template(
        values.toLongArray(),
        pairs.toIntArray(),
        triples.toIntArray(),
        places.relations().stream().map(relation -> renumber(relation, cells)).toList(),
        places.links().stream().map(link -> renumber(link, cells)).toList());
  }

  private static Relation renumber(Relation r, int[] cells) {
    int[] arguments = IntStream.of(r.cells()).map(cell -> cells[cell]).toArray();
    return new Relation(
        r.predicate(), r.constant(), cells[r.label()], r.roles(), arguments, r.daughter());
  }

  private static Link renumber(Link link, int[] cells) {
    return new Link(cells[link.left()], link.relation(), cells[link.right()], link.ofHandles());
  }

  /** Returns a text that two templates share only if they are the same. */
  static String key(Template template) {
    ModelOutput out = new ModelOutput();
    template.write(out);
    return new String(out.toByteArray(), StandardCharsets.ISO_8859_1);
  }
}
