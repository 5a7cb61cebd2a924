package org.cuteforce.grammar.internal.sign;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.parse.internal.Signs;
import org.jspecify.annotations.Nullable;

/**
 * The signs that the parser asks for. Each number stands for one sign for each choice of entries.
 */
public final class Chart implements Signs {
  /** The most choices that stay open. A verb has one for each particle that it may take. */
  private static final int MAX_CHOICES = 16;

  private record Rooted(Rule root, Sign sign) {}

  private final Tables tables;
  private final SignBuilder builder;
  private final Filters filters;
  private final List<List<Sign>> edges = new ArrayList<>();
  private final List<Sign> found = new ArrayList<>();

  /** Whether the sentence has used up the heap. Nothing more is then licensed. */
  private boolean full;

  /** Creates one worker's scratch memory. */
  public Chart(Tables tables) {
    this.tables = tables;
    builder = new SignBuilder(tables);
    filters = new Filters(tables, builder);
  }

  @Override
  public void clear() {
    builder.unifier.clear();
    edges.clear();
    full = false;
  }

  @Override
  public int word(LexicalItem item, String form) {
    found.clear();
    try {
      for (Image.Entry entry : tables.lexicon.candidates(item, form)) {
        if (!full && found.size() < MAX_CHOICES) {
          add(inflect(builder.word(entry, List.of(), form, item.begin(), item.end()), item));
        }
      }
    } catch (Unifier.TooLargeException e) {
      full = true;
    }
    return close();
  }

  private @Nullable Sign inflect(@Nullable Sign stem, LexicalItem item) {
    Sign sign = stem;
    for (String name : item.rules()) {
      Rule rule = tables.rule(name);
      if (sign == null || rule == null || rule.arity() != 1) {
        return null;
      }
      sign = builder.apply(rule, sign, null);
    }
    return sign;
  }

  @Override
  public int phrase(String name, int left, int right, boolean whole, boolean settled) {
    Rule rule = tables.rule(name);
    if (full
        || rule == null
        || rule.arity() != (right == NONE ? 1 : 2)
        || (rule.spanningOnly() && !whole)) {
      return NONE;
    }
    found.clear();
    int limit = settled ? 1 : MAX_CHOICES;
    try {
      for (Sign first : edges.get(left)) {
        if (found.size() < limit && filters.admit(rule, 0, first)) {
          combine(rule, first, right, limit);
        }
      }
    } catch (Unifier.TooLargeException e) {
      full = true;
    }
    return close();
  }

  private void combine(Rule rule, Sign first, int right, int limit) {
    if (right == NONE) {
      add(builder.apply(rule, first, null));
      return;
    }
    for (Sign second : edges.get(right)) {
      if (found.size() < limit && filters.admit(rule, 1, second)) {
        add(builder.apply(rule, first, second));
      }
    }
  }

  private void add(@Nullable Sign sign) {
    if (sign != null) {
      found.add(sign);
    }
  }

  private int close() {
    if (found.isEmpty()) {
      return NONE;
    }
    edges.add(List.copyOf(found));
    return edges.size() - 1;
  }

  @Override
  public boolean isRoot(int sign) {
    return rooted(sign) != null;
  }

  private @Nullable Rooted rooted(int edge) {
    try {
      for (Rule root : tables.roots) {
        for (Sign sign : edges.get(edge)) {
          if (filters.admit(root, 0, sign) && builder.meets(root, sign)) {
            return new Rooted(root, sign);
          }
        }
      }
    } catch (Unifier.TooLargeException e) {
      full = true;
    }
    return null;
  }

  @Override
  public Derivation validate(int sign, Derivation draft) {
    Rooted rooted = rooted(sign);
    if (rooted == null) {
      return draft;
    }
    try {
      List<Node> tree = List.of(withEntries(draft.nodes().get(0), rooted.sign()));
      String root = rooted.root().name();
      return new Derivation(
          root, tree, draft.score(), draft.mode(), true, builder.semantics(rooted.sign()));
    } catch (Unifier.TooLargeException e) {
      return draft;
    }
  }

  /** Returns a tree with the entries that its sign was built from. */
  private Node withEntries(Node tree, Sign top) {
    Deque<Image.Entry> entries = new ArrayDeque<>();
    Deque<Sign> pending = new ArrayDeque<>(List.of(top));
    while (!pending.isEmpty()) {
      Sign sign = pending.pop();
      if (sign.entry != null) {
        entries.add(sign.entry);
        continue;
      }
      if (sign.right != null) {
        pending.push(sign.right);
      }
      if (sign.left != null) {
        pending.push(sign.left);
      }
    }
    Deque<Node> stack = new ArrayDeque<>();
    for (Node node : Rebuilder.bottomUp(tree)) {
      if (node instanceof Phrase phrase) {
        Node last = stack.pop();
        stack.push(
            phrase.daughters().size() == 1
                ? Phrase.of(phrase.rule(), last)
                : Phrase.of(phrase.rule(), stack.pop(), last, phrase.head()));
      } else if (node instanceof LexicalItem item) {
        Image.Entry entry = entries.remove();
        String type = tables.signature.name(entry.type());
        stack.push(new LexicalItem(item.begin(), item.end(), entry.name(), type, item.rules()));
      }
    }
    return stack.pop();
  }
}
