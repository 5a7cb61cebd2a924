package org.cuteforce.mrs.internal.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * The sorts that the grammar's SEM-I allows for the roles of each predicate. Immutable.
 *
 * <p>A synopsis is an {@code int} with four bits for each role. Three of them say whether it may be
 * an event, an instance and a handle, so a role that it lacks has none. A predication's arguments
 * are described in the same way, and an argument fits if it has a bit in common with its role.
 */
public final class Synopses {
  /** Allows anything. */
  public static final Synopses NONE = new Synopses(Map.of());

  private static final List<String> ROLES = List.of("ARG0", "ARG1", "ARG2", "ARG3", "ARG4", "ARG");
  private static final int BITS = 4;
  private static final int LOWEST_BITS = 0x11111111;

  /** What each of {@link Values#SORTS} may turn out to be. */
  private static final int[] SORT_BITS = {0b111, 0b011, 0b110, 0b001, 0b010, 0b100};

  private static final int[] UNLISTED = {};

  private final Map<String, int[]> table;

  /** Takes the synopses of each predicate, which are sums of what {@link #role} gives. */
  public Synopses(Map<String, int[]> table) {
    this.table = new HashMap<>(table);
  }

  /** Returns the bits for a role with one of {@link Values#SORTS}, or 0 if it is no argument's. */
  public static int role(String name, int sort) {
    int place = ROLES.indexOf(name);
    return place < 0 ? 0 : SORT_BITS[sort] << (BITS * place);
  }

  /** Returns all the bits of each role that has any. */
  static int rolesIn(int synopsis) {
    return ((synopsis | synopsis >>> 1 | synopsis >>> 2) & LOWEST_BITS) * 0b111;
  }

  /** Returns all the bits of each role whose argument a synopsis does not allow. */
  static int misfits(int arguments, int synopsis) {
    return rolesIn(arguments) & ~rolesIn(arguments & synopsis);
  }

  /** Returns none for a predicate that the SEM-I does not list. */
  int[] of(String predicate) {
    int[] found = table.get(predicate);
    return found != null ? found : table.getOrDefault(predicate.toLowerCase(Locale.ROOT), UNLISTED);
  }

  static Synopses read(ModelInput in) {
    Map<String, int[]> table = new HashMap<>();
    for (int groups = in.readInt(); groups > 0; groups--) {
      int[] synopses = in.readInts();
      for (String predicate : in.readStrings()) {
        table.put(predicate, synopses);
      }
    }
    return new Synopses(table);
  }

  /** Writes the predicates in groups, since thousands have the same synopses. */
  void write(ModelOutput out) {
    Map<int[], List<String>> groups = new TreeMap<>(Arrays::compare);
    new TreeMap<>(table)
        .forEach((name, own) -> groups.computeIfAbsent(own, key -> new ArrayList<>()).add(name));
    out.writeList(
        groups.entrySet(),
        group -> {
          out.write(group.getKey());
          out.write(group.getValue().toArray(new String[0]));
        });
  }
}
