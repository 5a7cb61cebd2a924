package org.cuteforce.mrs;

import java.util.Map;

/**
 * A variable of an MRS, such as {@code x3}. Immutable.
 *
 * @param sort what it stands for, such as {@code e} (eventuality), {@code x} (instance) or {@code
 *     h} (handle); it does not end in a digit
 * @param id its number
 * @param properties such as {@code NUM} with the value {@code sg}, in the grammar's order
 */
public record Variable(String sort, int id, Map<String, String> properties) {
  /** Checks that the name can be split into its sort and its number again. */
  public Variable {
    if (id < 0 || sort.isEmpty() || Character.isDigit(sort.charAt(sort.length() - 1))) {
      throw new IllegalArgumentException("not a variable: sort '" + sort + "' and number " + id);
    }
    properties = OrderedMap.copyOf(properties);
  }

  /** Creates a variable without properties. */
  public Variable(String sort, int id) {
    this(sort, id, Map.of());
  }

  /** Returns the sort followed by the number. */
  public String name() {
    return sort + id;
  }
}
