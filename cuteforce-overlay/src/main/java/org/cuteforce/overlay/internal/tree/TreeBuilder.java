package org.cuteforce.overlay.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.atn.Context;
import org.cuteforce.overlay.internal.atn.Network;
import org.cuteforce.overlay.internal.atn.Preference;
import org.cuteforce.overlay.internal.input.BasicChunk;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.input.Word;
import org.cuteforce.overlay.internal.parse.Control;
import org.cuteforce.overlay.internal.parse.Parse;
import org.cuteforce.overlay.internal.parse.Path;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.syntax.Verdict;

/** Turns the parses of one sentence into trees. */
public final class TreeBuilder {
  private static final String ROOT = "ROOT";
  private static final String MODIFIER = "MOD";
  private static final String COMPLEMENT = "COMP";

  /** Longer chunks stay flat. */
  private static final int MAX_INSIDE = 20;

  private static final Control.Settings INSIDE = new Control.Settings(true, true, 10_000);

  private final Atn atn;
  private final Input input;
  private final Context context;
  private final Marks marks;

  /** Prepares for one sentence. */
  public TreeBuilder(Atn atn, Input input, Context context) {
    this.atn = atn;
    this.input = input;
    this.context = context;
    marks = new Marks(input);
  }

  /** Returns the tree of a full parse, of which there are {@code ties} with the highest score. */
  public OverlayTree full(Parse parse, double ties) {
    List<Draft> tops = drafts(parse, true);
    boolean single = tops.size() == 1 && !tops.get(0).children.isEmpty();
    return tree(single ? tops.get(0) : Draft.phrase("FRAG", tops), (long) ties);
  }

  /** Returns the tree of a cover. */
  public OverlayTree fragments(List<Parse> pieces) {
    if (input.tags().isEmpty()) {
      OverlayNode blank = new OverlayNode(ROOT, "", 0, 0, 0, 0, List.of(), List.of());
      return new OverlayTree(input.sentence(), blank, 0, 0);
    }
    List<Draft> children = new ArrayList<>();
    for (Parse piece : pieces) {
      for (Draft draft : drafts(piece, true)) {
        draft.function = "FRAGMENT";
        children.add(draft);
      }
    }
    List<Draft> all = children.isEmpty() ? marks.between(0, 1) : children;
    return tree(Draft.phrase(OverlayTree.FRAGMENTS, all), 0);
  }

  /** Returns a tree with the work that it took. */
  public static OverlayTree withWork(OverlayTree tree, long work) {
    return new OverlayTree(tree.sentence(), tree.root(), tree.bestParses(), work);
  }

  private OverlayTree tree(Draft top, long bestParses) {
    marks.spread(top);
    Draft root = Draft.phrase(ROOT, List.of(top));
    root.function = "";
    return new OverlayTree(input.sentence(), root.finish(), bestParses, 0);
  }

  /** Returns the node of a parse, or its children if it has no node of its own. */
  private List<Draft> drafts(Parse parse, boolean scored) {
    if (parse.reference() instanceof Word word) {
      return List.of(word(word));
    } else if (parse.reference() instanceof BasicChunk chunk) {
      return List.of(chunk(chunk, scored));
    }
    String category = ((Path) parse.reference()).state.network.category;
    List<Draft> children = new ArrayList<>();
    for (Parse.Link link : parse.links()) {
      Arc arc = link.step().arc();
      if (!arc.wrap().isEmpty()) {
        children = new ArrayList<>(List.of(node(category.isEmpty() ? "FRAG" : category, children)));
        children.get(0).function = arc.wrap();
      }
      if (arc.function().equals(COMPLEMENT) && children.size() == 1) {
        children = besideHead(children.get(0), category);
      }
      List<Draft> taken = drafts(link.child(), scored);
      Draft head = taken.get(Draft.headOf(taken));
      head.function = arc.function();
      Preference decisive = link.step().decisive();
      if (decisive != null && scored) {
        head.verdicts.add(new Verdict(decisive.block().title, decisive.name(), decisive.score()));
      }
      boolean premodified =
          !children.isEmpty() && children.get(children.size() - 1).function.equals(MODIFIER);
      children.addAll(
          premodified && arc.takesHead() && taken.size() == 1 ? besideHead(head, category) : taken);
    }
    return category.isEmpty() ? children : List.of(node(category, children));
  }

  /** Opens a head of its parent's category: complements and premodifiers are the word's sisters. */
  private static List<Draft> besideHead(Draft head, String category) {
    if (!head.category.equals(category) || head.children.isEmpty()) {
      return new ArrayList<>(List.of(head));
    }
    head.children.get(Draft.headOf(head.children)).verdicts.addAll(head.verdicts);
    return new ArrayList<>(head.children);
  }

  /** A node over nothing but one of its own category is that node. */
  private static Draft node(String category, List<Draft> children) {
    Draft first = children.get(0);
    boolean same = children.size() == 1 && first.category.equals(category);
    return same && !first.children.isEmpty() ? first : Draft.phrase(category, children);
  }

  private Draft word(Word word) {
    int last = word.lexeme.lastToken();
    Draft head = Draft.token(word.tag, last, Arc.HEAD);
    if (word.lexeme.firstToken() == last) {
      return head;
    }
    List<Draft> parts = new ArrayList<>();
    for (int token = word.lexeme.firstToken(); token < last; token += 2) {
      parts.add(Draft.token(input.tags().get(token), token, MODIFIER));
    }
    parts.add(head);
    return Draft.phrase(word.tag.startsWith("NN") ? "NML" : "ADJP", parts);
  }

  /** A chunk has no score, so the tests that shaped its inside leave no verdicts. */
  private Draft chunk(BasicChunk chunk, boolean outermost) {
    Network inside = atn.insides().get(chunk.type);
    int length = chunk.to - chunk.from;
    if (inside != null && outermost && length > 2 && length <= MAX_INSIDE) {
      List<Path> found =
          new Control(atn, input, context, INSIDE, chunk.from, chunk.to).spanning(inside);
      if (!found.isEmpty()) {
        return node(chunk.type, drafts(Parse.best(found.get(0)), false));
      }
    }
    List<Draft> words = new ArrayList<>(length);
    for (int position = chunk.from; position < chunk.to; position++) {
      boolean isHead = position == chunk.head().from;
      words.add(word(isHead ? chunk.head() : chunk.reading(input.readings().get(position))));
      words.get(words.size() - 1).function = isHead ? Arc.HEAD : MODIFIER;
    }
    boolean compound = length == 1 && !words.get(0).children.isEmpty();
    return Draft.phrase(chunk.type, compound ? words.get(0).children : words);
  }
}
