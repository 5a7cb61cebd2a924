package org.cuteforce.grammar.internal.sign;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.unify.Clash;
import org.cuteforce.grammar.internal.unify.Description;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.mrs.Mrs;
import org.jspecify.annotations.Nullable;

/** Instantiates entries and applies rules. Each method is one transaction. Not thread-safe. */
final class SignBuilder {
  private static final String CYCLE = "the result is a cyclic structure";

  /** The offsets of a word that is built for any place. */
  static final int SOME_BEGIN = -2;

  static final int SOME_END = -3;

  private static final int[] NOTHING = {};
  private static final List<String> FIRST_DAUGHTER = List.of("ARGS", "FIRST");
  private static final List<String> SECOND_DAUGHTER = List.of("ARGS", "REST", "FIRST");

  final Unifier unifier;
  final Sharing sharing;
  final Tokens tokens;

  private final Tables tables;
  private final Description description;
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

  /** The tag that each generic entry asks for, by its name. */
  private final Map<String, String> tags = new HashMap<>();

  /** The token at which the last word failed; none if the entry did. */
  private int failedToken;

  private boolean explaining;
  private String failure = "";

  /** Creates the scratch memory, with a heap of at most so many bytes. */
  SignBuilder(Tables tables, long bytes) {
    this.tables = tables;
    unifier = tables.newUnifier(bytes);
    sharing = new Sharing(unifier);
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
  @Nullable Sign word(
      Image.Entry entry, List<int[]> stored, String form, boolean initial, int begin, int end) {
    int root =
        stored.isEmpty()
            ? overForm(entry, form, initial, begin, end)
            : over(entry, stored, List.of(), begin, end);
    return word(entry, root, begin, end);
  }

  /** Builds a word over tokens that have only what follows from their spelling. */
  @Nullable Sign unmapped(Image.Entry entry, String form, int begin, int end) {
    List<String> parts = Tokens.split(entry, form);
    List<int[]> plain = parts.stream().map(part -> new int[0]).toList();
    return word(entry, over(entry, plain, parts, begin, end), begin, end);
  }

  private @Nullable Sign word(Image.Entry entry, int root, int begin, int end) {
    if (root == NONE) {
      return null;
    }
    int node = finish(root, begin, end);
    return node == NONE ? null : new Sign(node, begin, end, entry, null);
  }

  /** Returns the frozen sign of a word after lexical rules, for any place; or an empty array. */
  int[] frozen(Image.Entry entry, List<String> rules, String form, boolean initial) {
    int root = overForm(entry, form, initial, SOME_BEGIN, SOME_END);
    for (int i = 0; root != NONE && i < rules.size(); i++) {
      stamp(root, SOME_BEGIN, SOME_END);
      Rule rule = tables.rule(rules.get(i));
      int mother =
          rule == null || rule.arity() != 1 ? NONE : unifier.thaw(rule.instance().frozen());
      root =
          mother != NONE && unifier.unify(daughter(mother, 0), root)
              ? withoutDaughters(mother)
              : NONE;
    }
    if (root == NONE) {
      unifier.rollBack();
      return NOTHING;
    }
    stamp(root, SOME_BEGIN, SOME_END);
    return unifier.freeze(root);
  }

  /** Returns the part of speech that a generic entry asks for; an empty one if it asks for none. */
  String tag(Image.Entry entry) {
    return !entry.generic()
        ? ""
        : tags.computeIfAbsent(
            entry.name(),
            unused -> {
              int root = unifier.node(Hierarchy.TOP);
              description.impose(root, entry.steps());
              String tag = tokens.tag(unifier.value(unifier.value(root, tokenList), first));
              unifier.rollBack();
              return tag;
            });
  }

  /** Returns whether an entry takes a kind of token. */
  boolean takes(Image.Entry entry, int[] kind) {
    boolean fits = over(entry, List.of(kind), List.of(), 0, 0) != NONE;
    unifier.rollBack();
    return fits;
  }

  /** Gives each of an entry's words the first of its kinds of token that fits. */
  private int overForm(Image.Entry entry, String form, boolean initial, int begin, int end) {
    List<String> parts = Tokens.split(entry, form);
    List<List<int[]>> kinds = new ArrayList<>(parts.size());
    List<int[]> chosen = new ArrayList<>(parts.size());
    for (String part : parts) {
      List<int[]> own = tokens.kinds(part, tag(entry), initial && kinds.isEmpty());
      if (own.isEmpty()) {
        failure = "token mapping leaves no token for it";
        return NONE;
      }
      kinds.add(own);
      chosen.add(own.get(0));
    }
    int root = over(entry, chosen, parts, begin, end);
    while (root == NONE && failedToken != NONE) {
      List<int[]> own = kinds.get(failedToken);
      int next = own.indexOf(chosen.get(failedToken)) + 1;
      if (next == own.size()) {
        failure = own.size() > 1 ? "it takes none of the tokens that token mapping makes" : failure;
        break;
      }
      chosen.set(failedToken, own.get(next));
      root = over(entry, chosen, parts, begin, end);
    }
    return root;
  }

  /**
   * Returns an entry over tokens, in an open transaction; or else rolls back.
   *
   * @param parts their spellings, unless their descriptions have them
   */
  private int over(
      Image.Entry entry, List<int[]> descriptions, List<String> parts, int begin, int end) {
    int root = unifier.node(Hierarchy.TOP);
    failedToken = NONE;
    if (!description.impose(root, entry.steps())) {
      return fail(List.of());
    }
    int list = tokenList.length == 0 ? NONE : unifier.value(root, tokenList);
    for (int i = 0; list != NONE && i < descriptions.size(); i++) {
      failedToken = i;
      int token = unifier.enter(list, first);
      boolean isLast = i == descriptions.size() - 1;
      int last = isLast && lastToken.length > 0 ? unifier.value(root, lastToken) : NONE;
      if (token == NONE || (last != NONE && !unifier.unify(last, token))) {
        return failAtToken(i);
      }
      if (!description.impose(token, descriptions.get(i))) {
        failure = explaining ? description.clash().under(tokenPath(i)).toString() : "";
        unifier.rollBack();
        return NONE;
      }
      list = unifier.value(list, rest);
      if ((!parts.isEmpty() && !tokens.spell(token, entry, parts.get(i)))
          || !tokens.set(token, tokenFrom, offset(begin))
          || !tokens.set(token, tokenTo, offset(end))
          || (isLast && emptyList != NONE && !unifier.restrict(list, emptyList))) {
        return failAtToken(i);
      }
    }
    return root;
  }

  private int failAtToken(int index) {
    return fail(explaining ? tokenPath(index) : List.of());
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

  /** Returns the mother of one or two daughters, as many as the rule has, as a copy. */
  @Nullable Sign apply(Rule rule, Sign left, @Nullable Sign right) {
    int mother = mother(rule.instance().frozen(), left, right);
    int node =
        mother == NONE ? NONE : finish(mother, left.begin, right == null ? left.end : right.end);
    return node == NONE ? null : new Sign(node, rule, left, right);
  }

  /** Returns the same, but built in place. It may be cyclic, which {@link #isCyclic} tells. */
  @Nullable Sign applyInPlace(Rule rule, Sign left, @Nullable Sign right) {
    sharing.expose(left);
    if (right != null) {
      sharing.expose(right);
    }
    int mother = mother(rule.instance().frozen(), left, right);
    if (mother == NONE) {
      return null;
    }
    Sign sign = new Sign(mother, rule, left, right);
    stamp(mother, sign.begin, sign.end);
    sign.changes = unifier.suspend();
    sharing.show(sign);
    return sign;
  }

  /** Returns whether a sign, or one that it was built from, has become cyclic. */
  boolean isCyclic(Sign sign) {
    sharing.expose(sign);
    return unifier.isCyclic(sign.parts().stream().mapToInt(part -> part.node).toArray());
  }

  /** Returns a rule's mother in an open transaction, given the frozen rule; or else rolls back. */
  int mother(int[] rule, Sign left, @Nullable Sign right) {
    int mother = unifier.thaw(rule);
    int second = right == null ? NONE : daughter(mother, 1);
    if (!unifier.unify(daughter(mother, 0), left.node)) {
      return fail(FIRST_DAUGHTER);
    }
    if (right != null && !unifier.unify(second, right.node)) {
      return fail(SECOND_DAUGHTER);
    }
    return withoutDaughters(mother);
  }

  int daughter(int mother, int index) {
    int list = unifier.value(mother, args);
    return unifier.value(index == 0 ? list : unifier.value(list, rest), first);
  }

  int withoutDaughters(int mother) {
    return unifier.without(mother, deleted);
  }

  private int finish(int root, int begin, int end) {
    stamp(root, begin, end);
    failure = CYCLE;
    return unifier.keep(root);
  }

  /** Gives the sign's span to each relation that has none yet. */
  private void stamp(int root, int begin, int end) {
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
  }

  private void stamp(int node, int offset) {
    if (node != NONE && !tables.signature.isString(unifier.type(node))) {
      // Where a grammar allows no string here, this fails at once and changes nothing.
      unifier.restrict(node, offset(offset));
    }
  }

  int offset(int offset) {
    return unifier.string(Integer.toString(offset));
  }

  private int fail(List<String> path) {
    if (explaining) {
      Clash clash = unifier.clash();
      failure = clash.under(path).toString();
    }
    unifier.rollBack();
    return NONE;
  }

  /** Returns whether a sign meets a root condition. */
  boolean meets(Rule root, Sign sign) {
    sharing.expose(sign);
    if (!unifier.unify(unifier.thaw(root.instance().frozen()), sign.node)) {
      return fail(List.of()) != NONE;
    }
    unifier.rollBack();
    return true;
  }

  /** Returns whether the idiom rules have a say on a sign. */
  boolean isIdiomatic(Sign sign) {
    return !tables.idioms.isEmpty()
        && (tables.nonIdiomRoot == null || !meets(tables.nonIdiomRoot, sign));
  }

  Mrs semantics(Sign sign) {
    sharing.expose(sign);
    try {
      return tables.extractor.extract(sign.node, unifier);
    } finally {
      unifier.rollBack();
    }
  }
}
