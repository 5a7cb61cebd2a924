package org.cuteforce.train.internal.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.grammar.internal.unify.Unifier;

/** The places in a sign of the ERG through which a variable can meet another. Immutable. */
final class Slots {
  private static final List<String> VALENCE =
      List.of(
          "CAT.VAL.SUBJ.FIRST",
          "CAT.VAL.SPR.FIRST",
          "CAT.VAL.SPR.REST.FIRST",
          "CAT.VAL.SPEC.FIRST",
          "CAT.VAL.COMPS.FIRST",
          "CAT.VAL.COMPS.REST.FIRST",
          "CAT.VAL.COMPS.REST.REST.FIRST",
          "CAT.VAL.COMPS.REST.REST.REST.FIRST",
          "CAT.VAL.SPCMPS.FIRST",
          "CAT.HEAD.MOD.FIRST");
  private static final List<String> HOOK = List.of("LTOP", "INDEX", "XARG");
  private static final int MAX_DEPTH = 2;

  /**
   * Entering any other feature would claim what the sign leaves open, such as that a list goes on.
   */
  private static final Set<String> ENTERED =
      Set.of(
          "LOCAL", "CAT", "CONT", "HOOK", "LTOP", "INDEX", "XARG", "VAL", "HEAD", "AGR", "TAM",
          "NONLOC", "SLASH", "REL", "QUE", "--SIND");

  /** Each slot's path, the shallow ones first. */
  static final List<String> PATHS = paths();

  static final int COUNT = PATHS.size();

  private final Branch root = new Branch(Hierarchy.NONE, false);
  private final Signature signature;

  private static final class Branch {
    final int feature;
    final boolean entered;
    final Map<String, Branch> below = new LinkedHashMap<>();
    int slot = -1;

    Branch(int feature, boolean entered) {
      this.feature = feature;
      this.entered = entered;
    }
  }

  Slots(Signature signature) {
    this.signature = signature;
    for (int slot = 0; slot < COUNT; slot++) {
      Branch at = root;
      for (String name : PATHS.get(slot).split("\\.", -1)) {
        at =
            at.below.computeIfAbsent(
                name, key -> new Branch(signature.feature(key), ENTERED.contains(key)));
      }
      at.slot = slot;
    }
  }

  private static List<String> paths() {
    List<List<String>> byDepth = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    synsem("SYNSEM.", 0, byDepth);
    for (String role : List.of("LBL", "ARG0", "ARG1", "ARG2", "ARG3")) {
      Collections.addAll(
          byDepth.get(1), "SYNSEM.LKEYS.KEYREL." + role, "SYNSEM.LOCAL.CONJ.CREL." + role);
    }
    return byDepth.stream().flatMap(List::stream).toList();
  }

  private static void synsem(String path, int depth, List<List<String>> paths) {
    local(path + "LOCAL.", depth, paths);
    if (depth > 0) {
      paths.get(depth).add(path + "--SIND");
    }
    if (depth < MAX_DEPTH) {
      local(path + "NONLOC.SLASH.LIST.FIRST.", depth + 1, paths);
      HOOK.forEach(name -> paths.get(depth + 1).add(path + "NONLOC.REL.LIST.FIRST." + name));
      paths.get(depth + 1).add(path + "NONLOC.QUE.LIST.FIRST");
    }
  }

  private static void local(String path, int depth, List<List<String>> paths) {
    HOOK.forEach(name -> paths.get(depth).add(path + "CONT.HOOK." + name));
    if (depth < MAX_DEPTH) {
      Collections.addAll(paths.get(depth), path + "AGR", path + "CAT.HEAD.TAM");
      VALENCE.forEach(place -> synsem(path + place + ".", depth + 1, paths));
    }
  }

  /** Hands over each slot that a sign has, with its node. */
  void walk(Unifier unifier, int sign, BiConsumer<Integer, Integer> action) {
    walk(unifier, sign, root, action);
  }

  private void walk(Unifier unifier, int node, Branch at, BiConsumer<Integer, Integer> action) {
    if (at.slot >= 0) {
      action.accept(at.slot, node);
    }
    for (Branch next : at.below.values()) {
      if (next.feature == Hierarchy.NONE) {
        continue;
      }
      boolean enters =
          next.entered
              && unifier.glb(unifier.type(node), signature.introducer(next.feature))
                  != Hierarchy.NONE;
      int value = enters ? unifier.enter(node, next.feature) : unifier.value(node, next.feature);
      if (value != Hierarchy.NONE) {
        walk(unifier, value, next, action);
      }
    }
  }
}
