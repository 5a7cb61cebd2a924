package org.cuteforce.mrs.internal.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.model.internal.Index;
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
  public static final Synopses NONE = new Synopses(List.of());

  private static final List<String> ROLES = List.of("ARG0", "ARG1", "ARG2", "ARG3", "ARG4", "ARG");
  private static final int BITS = 4;
  private static final int LOWEST_BITS = 0x11111111;

  /** What each of {@link Values#SORTS} may turn out to be. */
  private static final int[] SORT_BITS = {0b111, 0b011, 0b110, 0b001, 0b010, 0b100};

  private static final int[] UNLISTED = {};

  /** Thousands of predicates have the same synopses, so they are kept in groups. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Group(int[] synopses, String[] predicates) {}

  private final List<Group> groups;
  private final Index numbers;

  /** Takes the synopses of each predicate, which are sums of what {@link #role} gives. */
  public Synopses(Map<String, int[]> table) {
    this(grouped(table));
  }

  private Synopses(List<Group> groups) {
    this.groups = groups;
    long[] keys = new long[groups.stream().mapToInt(group -> group.predicates.length).sum()];
    int[] values = new int[keys.length];
    for (int group = 0, next = 0; group < groups.size(); group++) {
      for (String predicate : groups.get(group).predicates) {
        keys[next] = Hashing.of(predicate);
        values[next++] = group;
      }
    }
    numbers = Index.of(keys, values);
  }

  private static List<Group> grouped(Map<String, int[]> table) {
    Map<int[], List<String>> groups = new TreeMap<>(Arrays::compare);
    new TreeMap<>(table)
        .forEach((name, own) -> groups.computeIfAbsent(own, key -> new ArrayList<>()).add(name));
    return groups.entrySet().stream()
        .map(group -> new Group(group.getKey(), group.getValue().toArray(new String[0])))
        .toList();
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
    int group = numbers.get(Hashing.of(predicate));
    group =
        group == Index.ABSENT ? numbers.get(Hashing.of(predicate.toLowerCase(Locale.ROOT))) : group;
    return group == Index.ABSENT ? UNLISTED : groups.get(group).synopses;
  }

  static Synopses read(ModelInput in) {
    return new Synopses(in.readList(() -> new Group(in.readInts(), in.readStrings())));
  }

  void write(ModelOutput out) {
    out.writeList(
        groups,
        group -> {
          out.write(group.synopses);
          out.write(group.predicates);
        });
  }
}
