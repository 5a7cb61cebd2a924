package org.cuteforce.parse.internal;

import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.WordClass;
import org.cuteforce.model.internal.Hashing;
import org.jspecify.annotations.Nullable;

/**
 * A constituent, with a summary of its sign that stands in for the grammar's feature structure. An
 * edge points to the active edge on its left, so it is also a stack, which configurations share.
 * Immutable, but for {@link #sign}.
 */
public final class Edge {
  /** The bottom of every stack. */
  public static final Edge NONE = new Edge();

  /** The {@link #rule} of a lexical edge. */
  public static final int LEXICAL = -1;

  private final @Nullable Edge below;

  public final int rule;

  /** The first word's position in the buffer, and the position after the last. */
  public final int start;

  public final int end;

  /** The number of unary rules on top of the last binary rule or word. */
  public final int units;

  /** The CFG symbol: a rule, or a lexical symbol after them. Punctuation leaves it unchanged. */
  public final int symbol;

  /** The content head, and its reading. For a lexical edge, the word itself. */
  final Word head;

  public final Reading reading;

  /** The position of the content head in the buffer. */
  final int headPosition;

  /** The last rule on the head's path that changed its valence. */
  final int bar;

  /** The complements that the head still lacks. */
  final int complements;

  final boolean gap;

  /** A coarse category: the head's word class, {@link #bar}, the complements and the gap. */
  final int kind;

  /** The categories of the daughters of the last rule that is not about punctuation. */
  final int leftCategory;

  final int rightCategory;

  /** The supertags of the first and the last word that are not attached as punctuation. */
  final int firstTag;

  final int lastTag;

  /** The supertag of the mark that ends the edge, or -1. */
  public final int mark;

  /** The number of edges on the stack, this one included. */
  final int height;

  /** A digest of what the oracle sees of the stack. */
  final int looks;

  /** Its feature structure, which only a {@link UnificationFilter} sets and reads. */
  int sign;

  private Edge() {
    below = null;
    start = end = units = complements = kind = leftCategory = rightCategory = 0;
    rule = symbol = bar = firstTag = lastTag = mark = headPosition = -1;
    head = Word.NONE;
    reading = new Reading(-1, "", 0);
    gap = false;
    height = looks = 0;
  }

  /** Creates a lexical edge. */
  Edge(Edge below, Word word, Reading reading, Grammar grammar) {
    Supertags supertags = grammar.supertags();
    this.below = below;
    this.reading = reading;

    rule = bar = LEXICAL;
    start = below.end;
    end = start + 1;
    units = leftCategory = rightCategory = 0;
    symbol = grammar.rules().size() + supertags.symbol(reading.tag());
    head = word;
    headPosition = start;

    complements = supertags.complements(reading.tag());
    gap = false;
    kind = kind(supertags);
    firstTag = lastTag = reading.tag();
    mark = -1;
    height = below.height + 1;
    looks = looks();
  }

  /** Creates a phrase from one daughter, or from two. */
  Edge(int rule, Edge left, @Nullable Edge right, Grammar grammar) {
    Rules rules = grammar.rules();
    this.rule = rule;

    Edge last = right == null ? left : right;
    Edge content = rules.has(rule, Rules.CONTENT_RIGHT) ? last : left;

    boolean punctuates = rules.has(rule, Rules.PUNCTUATES);
    boolean closingMark = punctuates && !rules.has(rule, Rules.CONTENT_RIGHT);
    below = left.below;
    start = left.start;
    end = last.end;
    units = right == null ? left.units + 1 : 0;
    symbol = punctuates ? content.symbol : rule;
    head = content.head;
    headPosition = content.headPosition;
    reading = content.reading;
    if (punctuates || rules.has(rule, Rules.MODIFIES)) {
      bar = content.bar;
      complements = content.complements;
    } else if (rules.has(rule, Rules.TAKES_COMPLEMENT)) {
      bar = right == null ? content.bar : rule;
      complements = Math.max(0, content.complements - 1);
    } else {
      bar = rule;
      complements = 0;
    }
    gap =
        rules.has(rule, Rules.OPENS_GAP)
            || ((left.gap || last.gap) && !rules.has(rule, Rules.CLOSES_GAP));
    kind = kind(grammar.supertags());

    leftCategory = punctuates ? content.leftCategory : left.category();
    rightCategory = punctuates ? content.rightCategory : right == null ? 0 : right.category();
    firstTag = punctuates ? content.firstTag : left.firstTag;
    lastTag = punctuates ? content.lastTag : last.lastTag;
    mark = closingMark ? last.lastTag : last.mark;
    height = left.height;
    looks = looks();
  }

  /** A phrase's head counts by its class alone. Telling more apart finds no better trees. */
  private int looks() {
    int own = Hashing.pair(category(), rule == LEXICAL ? reading.tag() : mark);
    return Hashing.pair(Hashing.pair(Hashing.pair(below().looks, start), headPosition), own);
  }

  private int kind(Supertags supertags) {
    WordClass wordClass = supertags.wordClass(reading.tag());
    // Number matters little once a noun heads a phrase, and without it the kinds are fewer.
    int headClass =
        (bar != LEXICAL && wordClass == WordClass.PLURAL ? WordClass.NOUN : wordClass).number();
    return (((bar + 2) * 32 + headClass) * 8 + complements) * 2 + (gap ? 1 : 0);
  }

  /** Returns the active edge to the left, or {@link #NONE}. */
  public Edge below() {
    return below == null ? NONE : below;
  }

  /** Returns whether this is {@link #NONE}. */
  public boolean isNone() {
    return end == 0;
  }

  /** Returns the fine category: the symbol with the coarse one. */
  int category() {
    return Hashing.pair(kind, symbol);
  }

  /** Returns its number among the {@link Signs}, under unification. */
  public int sign() {
    return sign;
  }
}
