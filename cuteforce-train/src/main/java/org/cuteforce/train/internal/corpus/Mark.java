package org.cuteforce.train.internal.corpus;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.cuteforce.name.Name;

/**
 * What a corpus says of a token's part in a name.
 *
 * @param types the name's one type; or, outside, all types that the corpus would have marked
 */
public record Mark(Position position, Set<String> types) {
  /** Says nothing. */
  public static final Mark UNKNOWN = new Mark(Position.OUTSIDE, Set.of());

  /** Where a token is. */
  public enum Position {
    OUTSIDE,
    FIRST,
    LATER,
    /** In a name whose ends the corpus does not show. */
    ANYWHERE
  }

  /** Returns the marks of a sentence's tokens, given all its names of some types. */
  public static List<Mark> of(List<Name> names, int tokens, Set<String> types) {
    Mark[] marks = new Mark[tokens];
    Arrays.fill(marks, new Mark(Position.OUTSIDE, types));
    for (Name name : names) {
      Arrays.fill(marks, name.first(), name.end(), new Mark(Position.LATER, Set.of(name.type())));
      marks[name.first()] = new Mark(Position.FIRST, Set.of(name.type()));
    }
    return List.of(marks);
  }
}
