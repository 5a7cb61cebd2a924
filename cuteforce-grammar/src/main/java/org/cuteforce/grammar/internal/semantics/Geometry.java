package org.cuteforce.grammar.internal.semantics;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cuteforce.grammar.internal.unify.Signature;
import org.jspecify.annotations.Nullable;

/** Where a grammar keeps its semantics: the settings that {@link MrsExtractor} lists. Immutable. */
final class Geometry {
  /** The rank of a feature that is no argument. */
  static final int NO_ROLE = -1;

  private static final Set<String> YES = Set.of("yes", "enabled", "on", "true", "t");

  final int[] semantics;
  final int[] hook;
  final int[] top;
  final int[] index;
  final int[] externalArgument;
  final int[] relations;
  final int[] handleConstraints;
  final int[] high;
  final int[] low;
  final int @Nullable [] individualConstraints;
  final int[] left;
  final int[] right;

  final int[] predicate;
  final int[] label;
  final int[] from;
  final int[] to;
  final int constantFeature;
  final int skolemFeature;
  final String handleSort;
  final boolean inventsTop;
  final boolean hasSemanticInterface;

  /** What relates an invented top to the grammar's, or null if nothing does. */
  final @Nullable String topRelation;

  /** The features that can be arguments, in the order in which arguments are listed. */
  final int[] roles;

  /** For each feature, its place in {@link #roles}, or {@link #NO_ROLE}. */
  final int[] ranks;

  private final Map<String, List<String>> settings;
  private final Signature signature;

  Geometry(Map<String, List<String>> settings, Signature signature) {
    this.settings = Map.copyOf(settings);
    this.signature = signature;
    if (!settings.containsKey("semantics-path")) {
      throw new IllegalArgumentException("semantics-path is not set");
    }
    semantics = path("semantics-path", "");
    hook = path("hook-path", "HOOK");
    top = step("LTOP");
    index = step("INDEX");
    externalArgument = step("XARG");
    relations = path("mrs-rels-list", "RELS LIST");
    handleConstraints = path("mrs-hcons-list", "HCONS LIST");
    high = step("HARG");
    low = step("LARG");
    boolean icons = YES.contains(word("enable-icons", "no"));
    individualConstraints = icons ? path("mrs-icons-list", "ICONS LIST") : null;
    left = icons ? path("icons-left", "IC-LEFT") : step("IC-LEFT");
    right = icons ? path("icons-right", "IC-RIGHT") : step("IC-RIGHT");

    predicate = step("PRED");
    label = step("LBL");
    from = step("CFROM");
    to = step("CTO");
    constantFeature = feature(word("lex-carg-path", "CARG"));
    skolemFeature = feature(word("skolem-feature", "INSTLOC"));
    handleSort = VariableMapping.asSort(word("handle-type", "h"));
    inventsTop = YES.contains(word("invent-ltop", "yes"));
    hasSemanticInterface = settings.containsKey("semantic-interface-2016");
    String relation = word("top-hcons-type", "qeq");
    if (!Set.of("qeq", "leq", "none").contains(relation)) {
      throw new IllegalArgumentException("top-hcons-type is qeq, leq or none, not " + relation);
    }
    topRelation = relation.equals("none") ? null : relation;
    roles = roles();
    ranks = new int[signature.featureCount()];
    Arrays.fill(ranks, NO_ROLE);
    for (int rank = 0; rank < roles.length; rank++) {
      ranks[roles[rank]] = rank;
    }
  }

  /** Orders the roles as the ERG's treebanks show them, however the features are numbered. */
  private int[] roles() {
    Set<Integer> deleted = new HashSet<>();
    List.of("PRED", "LBL", "CFROM", "CTO").forEach(name -> deleted.add(feature(name)));
    settings.getOrDefault("mrs-deleted-roles", List.of()).forEach(n -> deleted.add(feature(n)));
    return IntStream.range(0, signature.featureCount())
        .boxed()
        .filter(feature -> !deleted.contains(feature))
        .sorted(Comparator.comparingInt(this::group).thenComparing(signature::featureName))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private int group(int feature) {
    String name = signature.featureName(feature);
    if (feature == constantFeature) {
      return 0;
    }
    return name.equals("ARG0") ? 1 : name.equals("BODY") ? 3 : 2;
  }

  /** Returns the last word of a setting, in lower case. */
  private String word(String key, String otherwise) {
    List<String> words = settings.getOrDefault(key, List.of());
    return words.isEmpty() ? otherwise : words.get(words.size() - 1).toLowerCase(Locale.ROOT);
  }

  private int feature(String name) {
    return signature.feature(name.toUpperCase(Locale.ROOT));
  }

  private int[] step(String feature) {
    return signature.path(List.of(feature));
  }

  private int[] path(String key, String otherwise) {
    List<String> names = settings.get(key);
    if (names == null) {
      return signature.path(List.of(otherwise.split(" ", -1)));
    }
    for (String name : names) {
      if (feature(name) == NONE) {
        throw new IllegalArgumentException(key + " names " + name + ", which is not a feature");
      }
    }
    return signature.path(names);
  }
}
