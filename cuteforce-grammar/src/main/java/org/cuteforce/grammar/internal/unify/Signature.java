package org.cuteforce.grammar.internal.unify;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What feature structures are made of: types, features and strings. A string is a type below {@code
 * string}, numbered after the hierarchy's. Immutable.
 */
public final class Signature {
  private static final int[] NO_FEATURES = {};

  private final Hierarchy types;
  private final String[] featureNames;
  private final int[] introducers;
  private final String[] strings;
  private final Map<String, Integer> featureNumbers;
  private final Map<String, Integer> stringNumbers;
  private final int stringType;

  /** The features of each type, ascending. A type that adds none shares its parent's array. */
  private final int[][] features;

  /** Takes over the tables; {@code introducers} has the most general type with each feature. */
  public Signature(Hierarchy types, String[] featureNames, int[] introducers, String[] strings) {
    this.types = types;
    this.featureNames = featureNames;
    this.introducers = introducers;
    this.strings = strings;
    featureNumbers = Hierarchy.number(featureNames);
    stringNumbers = Hierarchy.number(strings);
    stringType = Math.max(Hierarchy.TOP, types.find("string"));
    features = new int[types.size()][];
    Arrays.fill(features, NO_FEATURES);
    for (int feature = 0; feature < introducers.length; feature++) {
      features[introducers[feature]] = union(features[introducers[feature]], new int[] {feature});
    }
    for (int type = 0; type < features.length; type++) {
      for (int parent : types.parents(type)) {
        features[type] = union(features[parent], features[type]);
      }
    }
  }

  private static int[] union(int[] one, int[] other) {
    if (one == other || other.length == 0) {
      return one;
    }
    int[] all = new int[one.length + other.length];
    int size = 0;
    for (int i = 0, j = 0; i < one.length || j < other.length; size++) {
      all[size] = j == other.length || (i < one.length && one[i] < other[j]) ? one[i] : other[j];
      i += i < one.length && one[i] == all[size] ? 1 : 0;
      j += j < other.length && other[j] == all[size] ? 1 : 0;
    }
    return size == one.length ? one : size == other.length ? other : Arrays.copyOf(all, size);
  }

  public Hierarchy types() {
    return types;
  }

  /** Returns the type that all strings are below. */
  public int stringType() {
    return stringType;
  }

  public boolean isString(int type) {
    return type >= features.length;
  }

  /** Returns the greatest lower bound of two types or strings, or {@link Hierarchy#NONE}. */
  public int glb(int one, int other) {
    int early = Math.min(one, other);
    int late = Math.max(one, other);
    if (!isString(late)) {
      return types.glb(early, late);
    }
    return early == late || (!isString(early) && types.subsumes(early, stringType)) ? late : NONE;
  }

  /** Returns the features that a type has, ascending. The caller must not change them. */
  public int[] features(int type) {
    return isString(type) ? NO_FEATURES : features[type];
  }

  /** Returns a feature's place among those of a type, or {@link Hierarchy#NONE}. */
  public int slot(int type, int feature) {
    int[] own = features(type);
    for (int i = 0; i < own.length; i++) {
      if (own[i] == feature) {
        return i;
      }
    }
    return NONE;
  }

  public int featureCount() {
    return featureNames.length;
  }

  public String featureName(int feature) {
    return featureNames[feature];
  }

  /** Returns the feature with a name in upper case, or {@link Hierarchy#NONE}. */
  public int feature(String name) {
    return featureNumbers.getOrDefault(name, NONE);
  }

  /** Returns the features with some names. No node has one that the grammar lacks. */
  public int[] path(List<String> names) {
    return names.stream().mapToInt(name -> feature(name.toUpperCase(Locale.ROOT))).toArray();
  }

  /** Returns the most general type that has a feature. */
  public int introducer(int feature) {
    return introducers[feature];
  }

  /** Returns the number after the last type and string. */
  public int size() {
    return features.length + strings.length;
  }

  /** Returns the name of a type, or the text of a string. */
  public String name(int type) {
    return isString(type) ? strings[type - features.length] : types.name(type);
  }

  /** Returns the string with a text, or {@link Hierarchy#NONE} if the grammar never uses it. */
  public int string(String text) {
    Integer number = stringNumbers.get(text);
    return number == null ? NONE : features.length + number;
  }
}
