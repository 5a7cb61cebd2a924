package org.cuteforce.mrs.internal.compose;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * The semantics that a word or a rule adds, over cells that are numbered from 0. Immutable.
 *
 * @param values what is known of each cell at first
 * @param slots a word's open places: pairs of a slot and its cell
 * @param shares triples of two cells and the set of fields in which they agree
 */
@SuppressWarnings("ArrayRecordComponent")
public record Template(
    long[] values, int[] slots, int[] shares, List<Relation> relations, List<Link> links) {
  /** Stands for the next string of the word's entry. */
  public static final String FROM_ENTRY = "?";

  /** A predication spans the whole sign that adds it. */
  public static final int WHOLE = -1;

  /**
   * A predication.
   *
   * @param constant empty if there is none
   * @param cells the cell of each role
   * @param daughter the daughter whose span it has, or {@link #WHOLE}
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Relation(
      String predicate, String constant, int label, List<String> roles, int[] cells, int daughter) {
    /** Returns the place of the role {@code ARG0}, or -1. */
    int own() {
      return roles.indexOf("ARG0");
    }

    boolean isQuantifier() {
      return roles.contains("RSTR");
    }
  }

  /** A constraint between two handles, or between two individuals. */
  public record Link(int left, String relation, int right, boolean ofHandles) {}

  /** Returns one predication, whose label is the first cell. Its roles have the next ones. */
  static Template of(long[] values, String predicate, List<String> roles, List<Link> links) {
    int[] arguments = IntStream.rangeClosed(1, roles.size()).toArray();
    Relation relation = new Relation(predicate, "", 0, roles, arguments, WHOLE);
    return new Template(values, new int[0], new int[0], List.of(relation), links);
  }

  static Template read(ModelInput in) {
    return new Template(
        in.readLongs(),
        in.readInts(),
        in.readInts(),
        in.readList(() -> readRelation(in)),
        in.readList(() -> new Link(in.readInt(), in.readString(), in.readInt(), in.readBoolean())));
  }

  private static Relation readRelation(ModelInput in) {
    return new Relation(
        in.readString(),
        in.readString(),
        in.readInt(),
        Stream.of(in.readStrings()).map(String::intern).toList(),
        in.readInts(),
        in.readInt());
  }

  public void write(ModelOutput out) {
    out.write(values);
    out.write(slots);
    out.write(shares);
    out.write(relations.size());
    for (Relation relation : relations) {
      out.write(relation.predicate);
      out.write(relation.constant);
      out.write(relation.label);
      out.write(relation.roles.toArray(new String[0]));
      out.write(relation.cells);
      out.write(relation.daughter);
    }
    out.write(links.size());
    for (Link link : links) {
      out.write(link.left);
      out.write(link.relation);
      out.write(link.right);
      out.write(link.ofHandles);
    }
  }
}
