package org.cuteforce.grammar.internal.mapping;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.jspecify.annotations.Nullable;

/**
 * A rule of chart mapping (Adolphs et al. 2008). Where items unify with its context and its input,
 * the input gives way to the output. Immutable.
 */
public final class ChartRule {
  private static final Pattern POSITION =
      Pattern.compile("([CIO]\\d+|[$^])\\s*(<<|>>|[<>@])\\s*(?=([CIO]\\d+|[$^]))");

  /**
   * A string of the rule that is not meant literally: a regular expression, or in an output a text
   * with references to the groups of one.
   *
   * @param name the argument and the path, as in {@code I1:+FORM}
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Slot(String name, int[] path, String text, @Nullable Pattern pattern) {}

  /**
   * An element of one of the three lists.
   *
   * @param name such as {@code I1} for the first input
   * @param path the way to it from the rule
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Argument(String name, int[] path, List<Slot> slots) {
    boolean isInput() {
      return name.charAt(0) == 'I';
    }
  }

  /** Says that one argument lies at another ({@code @}), just before it, or anywhere before it. */
  record Position(String left, String relation, String right) {}

  final String name;

  /** The structure, in which each slot is any string. */
  final int[] frozen;

  /** The inputs, and then the context. */
  final List<Argument> matched = new ArrayList<>();

  final List<Argument> outputs = new ArrayList<>();
  final List<Position> positions = new ArrayList<>();

  /** Takes a rule apart, by a grammar's settings. */
  public ChartRule(
      String name, int[] structure, Map<String, List<String>> settings, Unifier unifier) {
    this.name = name;
    int root = unifier.thaw(structure);
    Signature signature = unifier.signature();
    read(unifier, root, "I", path(settings, "input", signature), matched);
    read(unifier, root, "C", path(settings, "context", signature), matched);
    read(unifier, root, "O", path(settings, "output", signature), outputs);
    String text = unifier.text(unifier.value(root, path(settings, "position", signature)));
    for (Matcher found = POSITION.matcher(text == null ? "" : text); found.find(); ) {
      positions.add(
          found.group(2).startsWith(">")
              ? new Position(found.group(3), found.group(2).replace('>', '<'), found.group(1))
              : new Position(found.group(1), found.group(2), found.group(3)));
    }
    for (Argument argument : Stream.concat(matched.stream(), outputs.stream()).toList()) {
      for (Slot slot : argument.slots()) {
        int node = unifier.value(unifier.value(root, argument.path()), slot.path());
        unifier.forget(node, signature.stringType());
      }
    }
    frozen = unifier.freeze(root);
  }

  private static int[] path(Map<String, List<String>> settings, String part, Signature signature) {
    return signature.path(
        settings.getOrDefault("lattice-mapping-" + part + "-path", List.of("+" + part)));
  }

  private static void read(Unifier unifier, int root, String role, int[] list, List<Argument> to) {
    int first = unifier.signature().feature("FIRST");
    int rest = unifier.signature().feature("REST");
    int[] path = list;
    for (int i = 1; unifier.value(unifier.value(root, path), first) != NONE; i++) {
      Argument argument = new Argument(role + i, extend(path, first), new ArrayList<>());
      findSlots(unifier, unifier.value(root, argument.path()), new int[0], argument);
      to.add(argument);
      path = extend(path, rest);
    }
  }

  private static void findSlots(Unifier unifier, int node, int[] path, Argument argument) {
    String text = unifier.text(node);
    boolean output = argument.name().startsWith("O");
    if (text != null && (output ? text.contains("${") : isPattern(text))) {
      String features =
          Arrays.stream(path)
              .mapToObj(unifier.signature()::featureName)
              .collect(Collectors.joining("."));
      Pattern pattern = output ? null : Posix.compile(text.substring(1, text.length() - 1));
      argument.slots().add(new Slot(argument.name() + ":" + features, path, text, pattern));
    }
    for (int feature : unifier.unfoldedFeatures(node)) {
      findSlots(unifier, unifier.value(node, feature), extend(path, feature), argument);
    }
  }

  private static boolean isPattern(String text) {
    return text.length() > 1 && text.startsWith("^") && text.endsWith("$");
  }

  private static int[] extend(int[] path, int feature) {
    int[] longer = Arrays.copyOf(path, path.length + 1);
    longer[path.length] = feature;
    return longer;
  }

  public String name() {
    return name;
  }

  /** Returns whether it only removes one item, alone or because of another in the same place. */
  public boolean isFilter() {
    return outputs.isEmpty()
        && matched.stream().filter(Argument::isInput).count() == 1
        && (matched.size() == 1
            || (matched.size() == 2
                && positions.size() == 1
                && positions.get(0).relation().equals("@")));
  }

  /** Returns the number of its inputs and its context. */
  public int arity() {
    return matched.size();
  }

  /**
   * Returns whether its first arguments match some frozen items. The unifier is then rolled back.
   */
  public boolean matches(Unifier unifier, List<int[]> items) {
    boolean matches = match(unifier, items, new HashMap<>()) != NONE;
    unifier.rollBack();
    return matches;
  }

  /** Returns the rule's node in an open transaction, and notes each slot's match; or none. */
  int match(Unifier unifier, List<int[]> items, Map<String, MatchResult> groups) {
    int root = unifier.thaw(frozen);
    for (int i = 0; i < items.size(); i++) {
      int item = unifier.thaw(items.get(i));
      for (Slot slot : matched.get(i).slots()) {
        String text = unifier.text(unifier.value(item, slot.path()));
        Matcher matcher =
            text == null || slot.pattern() == null ? null : slot.pattern().matcher(text);
        if (matcher == null || !matcher.matches()) {
          return NONE;
        }
        groups.put(slot.name(), matcher);
      }
      if (!unifier.unify(unifier.value(root, matched.get(i).path()), item)) {
        return NONE;
      }
    }
    return root;
  }
}
