package org.cuteforce.grammar.internal.sign;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.semantics.Structures;
import org.cuteforce.grammar.internal.unify.Clash;
import org.cuteforce.grammar.internal.unify.Description;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Variable;
import org.jspecify.annotations.Nullable;

/** Instantiates entries and applies rules. Each method is one transaction. Not thread-safe. */
final class SignBuilder {
  private static final String CYCLE = "the result is a cyclic structure";

  final Unifier unifier;

  private final Tables tables;
  private final Description description;
  private final Tokens tokens;
  private final int[] tokenList;
  private final int[] lastToken;
  private final int[] tokenFrom;
  private final int[] tokenTo;
  private final int[] semantics;
  private final int[] relations;
  private final int[] deleted;
  private final int args;
  private final int first;
  private final int rest;
  private final int from;
  private final int to;
  private final int emptyList;

  private boolean explaining;
  private String failure = "";

  SignBuilder(Tables tables) {
    this.tables = tables;
    unifier = tables.newUnifier();
    description = new Description(unifier);
    tokens = new Tokens(tables, unifier);
    tokenList = tables.path("lexicon-tokens-path");
    lastToken = tables.path("lexicon-last-token-path");
    tokenFrom = tables.path("token-from-path");
    tokenTo = tables.path("token-to-path");
    semantics = tables.path("semantics-path");
    int[] list = tables.path("mrs-rels-list");
    relations = list.length > 0 ? list : tables.features("RELS", "LIST");
    deleted = tables.path("deleted-daughters");
    Arrays.sort(deleted);
    args = tables.signature.feature("ARGS");
    first = tables.signature.feature("FIRST");
    rest = tables.signature.feature("REST");
    from = tables.signature.feature("CFROM");
    to = tables.signature.feature("CTO");
    emptyList = tables.signature.types().find(String.join("", tables.names("null-type")));
  }

  /** Sets whether {@link #failure} is kept up, which costs time. */
  void setExplaining(boolean explaining) {
    this.explaining = explaining;
    unifier.setExplaining(explaining);
  }

  /** Tells why the last step failed. */
  String failure() {
    return failure;
  }

  /** Reads the token structures of a leaf; none if they only say where it is. */
  List<int[]> read(List<String> stored) {
    int[] offsets = {last(tokenFrom), last(tokenTo)};
    List<int[]> descriptions = new ArrayList<>();
    for (String token : tokenList.length == 0 ? List.<String>of() : stored) {
      int[] steps = StoredToken.read(token, unifier, offsets);
      if (steps.length == 0) {
        return List.of();
      }
      descriptions.add(steps);
    }
    return descriptions;
  }

  private static int last(int[] path) {
    return path.length == 0 ? NONE : path[path.length - 1];
  }

  /** Returns an entry's sign over stored tokens, or if there are none over those of a form. */
  @Nullable Sign word(Image.Entry entry, List<int[]> stored, String form, int begin, int end) {
    int root = unifier.node(Hierarchy.TOP);
    if (!description.impose(root, entry.steps())) {
      return fail(List.of());
    }
    String[] parts = stored.isEmpty() ? Tokens.split(entry, form) : new String[stored.size()];
    int list = tokenList.length == 0 ? NONE : unifier.value(root, tokenList);
    for (int i = 0; list != NONE && i < parts.length; i++) {
      int token = unifier.enter(list, first);
      boolean isLast = i == parts.length - 1;
      int last = isLast && lastToken.length > 0 ? unifier.value(root, lastToken) : NONE;
      if (token == NONE || (last != NONE && !unifier.unify(last, token))) {
        return fail(tokenPath(i));
      }
      if (!stored.isEmpty() && !description.impose(token, stored.get(i))) {
        failure = explaining ? description.clash().under(tokenPath(i)).toString() : "";
        unifier.rollBack();
        return null;
      }
      list = unifier.value(list, rest);
      if ((stored.isEmpty() && !tokens.describe(token, entry, parts[i]))
          || !tokens.set(token, tokenFrom, offset(begin))
          || !tokens.set(token, tokenTo, offset(end))
          || (isLast && emptyList != NONE && !unifier.restrict(list, emptyList))) {
        return fail(tokenPath(i));
      }
    }
    int node = finish(root, begin, end);
    return node == NONE ? null : new Sign(node, begin, end, entry);
  }

  private List<String> tokenPath(int index) {
    return element(
        Arrays.stream(tokenList).mapToObj(tables.signature::featureName).toList(), index);
  }

  private static List<String> element(List<String> list, int index) {
    List<String> path = new ArrayList<>(list);
    for (int i = 0; i < index; i++) {
      path.add("REST");
    }
    path.add("FIRST");
    return path;
  }

  /** Returns the mother of one or two daughters, as many as the rule has. */
  @Nullable Sign apply(Rule rule, Sign left, @Nullable Sign right) {
    int mother = unifier.thaw(rule.instance().frozen());
    int second = right == null ? NONE : daughter(mother, 1);
    if (!unifier.unify(daughter(mother, 0), left.node)) {
      return fail(element(List.of("ARGS"), 0));
    }
    if (right != null && !unifier.unify(second, right.node)) {
      return fail(element(List.of("ARGS"), 1));
    }
    int node = finish(withoutDaughters(mother), left.begin, right == null ? left.end : right.end);
    return node == NONE ? null : new Sign(node, rule, left, right);
  }

  int daughter(int mother, int index) {
    int list = unifier.value(mother, args);
    return unifier.value(index == 0 ? list : unifier.value(list, rest), first);
  }

  int withoutDaughters(int mother) {
    return unifier.without(mother, deleted);
  }

  /** Gives the sign's span to each relation that has none yet, and keeps the sign. */
  private int finish(int root, int begin, int end) {
    int list = unifier.value(unifier.value(root, semantics), relations);
    // The marker moves at half speed, and is caught up with only if the list is a loop.
    int marker = list;
    for (int count = 1; unifier.value(list, first) != NONE; count++) {
      int relation = unifier.value(list, first);
      stamp(unifier.value(relation, from), begin);
      stamp(unifier.value(relation, to), end);
      list = unifier.value(list, rest);
      marker = count % 2 == 0 ? unifier.value(marker, rest) : marker;
      list = list == NONE || unifier.same(list, marker) ? NONE : list;
    }
    failure = CYCLE;
    return unifier.keep(root);
  }

  private void stamp(int node, int offset) {
    if (node != NONE && !tables.signature.isString(unifier.type(node))) {
      // Where a grammar allows no string here, this fails at once and changes nothing.
      unifier.restrict(node, offset(offset));
    }
  }

  private int offset(int offset) {
    return unifier.string(Integer.toString(offset));
  }

  private @Nullable Sign fail(List<String> path) {
    if (explaining) {
      Clash clash = unifier.clash();
      failure = clash.under(path).toString();
    }
    unifier.rollBack();
    return null;
  }

  /** Returns whether a sign meets a root condition. */
  boolean meets(Rule root, Sign sign) {
    int node = unifier.thaw(root.instance().frozen());
    if (!unifier.unify(node, sign.node)) {
      return fail(List.of()) != null;
    }
    failure = CYCLE;
    return unifier.keep(node) != NONE;
  }

  Mrs semantics(Sign sign) {
    try {
      return tables.extractor.extract(sign.node, new View());
    } finally {
      unifier.rollBack();
    }
  }

  Variable variable(int node) {
    return tables.extractor.variable(node, new View());
  }

  /** Leaves unfold as they are read, each on its own, so no two share a variable. */
  private final class View implements Structures<Integer> {
    @Override
    public int type(Integer node) {
      return unifier.type(node);
    }

    @Override
    public @Nullable String text(Integer node) {
      int type = unifier.type(node);
      return tables.signature.isString(type) ? unifier.name(type) : null;
    }

    @Override
    public @Nullable Integer value(Integer node, int feature) {
      int value = unifier.value(node, feature);
      return value == NONE ? null : value;
    }

    @Override
    public int arcCount(Integer node) {
      return tables.signature.features(unifier.type(node)).length;
    }

    @Override
    public int featureAt(Integer node, int arc) {
      return tables.signature.features(unifier.type(node))[arc];
    }
  }
}
