package org.cuteforce.overlay.internal.notation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Block;
import org.cuteforce.overlay.internal.notation.Source.Definition;
import org.cuteforce.overlay.internal.notation.Source.Section;
import org.cuteforce.overlay.internal.notation.Symbol.Kind;
import org.jspecify.annotations.Nullable;

/** Reads the statements of one file into a {@link Source}. */
final class SourceReader {
  private static final int VERSION = 1;
  private static final Map<String, Integer> SCORES = Map.of("-1", -1, "0", 0, "+1", 1, "1", 1);

  private final Source source;

  /** A later file may define a name anew; twice in one file is a slip. */
  private final Set<String> defined = new HashSet<>();

  private @Nullable Section section;
  private @Nullable Block block;
  private List<Symbol> indexes = List.of();

  SourceReader(Source source) {
    this.source = source;
  }

  void read(Statement in) {
    Symbol first = in.peek();
    if (first.kind() == Kind.NAME && first.text().matches("[-+]?[0-9][0-9.]*")) {
      test(in);
    } else if (in.peek(1).is(">") || (in.contains(">") && !first.is("final"))) {
      entries(first).add(route(in));
    } else {
      declaration(in.name("a statement"), in);
    }
    in.finish();
  }

  private void declaration(Symbol keyword, Statement in) {
    switch (keyword.text()) {
      case "version" -> in.version(VERSION);
      case "standalone" -> {}
      case "root" -> source.start = in.name("a network");
      case "fragments" -> source.fragments.addAll(names(in, "a network"));
      case "promote" -> source.promoted.addAll(names(in, "a function"));
      case "never" -> source.forbidden.add(Expression.read(in));
      case "inside" -> inside(in);
      case "class" -> define(source.classes, in);
      case "let" -> define(source.conditions, in);
      case "frame" -> frame(in);
      case "network" -> open(source.networks, in);
      case "arcs" -> open(source.sharedArcs, in);
      case "include" -> entries(keyword).add(new Source.Include(in.name("a name of arcs")));
      case "final" -> entries(keyword).add(new Source.Final(names(in, "a state"), condition(in)));
      case "block" -> block(in);
      default ->
          throw keyword.mistake(
              "'%s' starts no statement; an arc reads 'from > to : Category/FUNCTION'"
                  .formatted(keyword.text()));
    }
  }

  private void inside(Statement in) {
    if (in.peek().kind() != Kind.CHUNK) {
      throw in.unexpected("a chunk, such as <NP>");
    }
    source.insides.put(in.take().text(), in.name("a network"));
  }

  private void define(Map<String, Definition> definitions, Statement in) {
    Symbol name = in.name("a name");
    if (!Character.isLowerCase(name.text().charAt(0)) || Vocabulary.isReserved(name.text())) {
      throw name.mistake("this name must start in lower case, and not be a built-in one");
    }
    Definition earlier = definitions.get(name.text());
    boolean adds = in.skip("+=");
    if (adds && earlier == null) {
      throw name.mistake("there is no '" + name.text() + "' to add to");
    } else if (!adds) {
      in.expect("=");
      declare("name", name);
    }
    Expression meaning = Expression.read(in);
    if (adds && earlier != null) {
      meaning = extended(earlier.meaning(), meaning);
    }
    definitions.put(name.text(), new Definition(name, meaning));
  }

  /** Additions go into one flat list, so that their number adds nothing to the depth. */
  private static Expression extended(Expression earlier, Expression addition) {
    if (earlier instanceof Expression.Junction any && !any.all()) {
      any.parts().add(addition);
      return any;
    }
    return new Expression.Junction(false, new ArrayList<>(List.of(earlier, addition)));
  }

  private void declare(String kind, Symbol name) {
    if (!defined.add(kind + " " + name.text())) {
      throw name.mistake("the " + kind + " '" + name.text() + "' is defined twice in this file");
    }
  }

  private void frame(Statement in) {
    Symbol name = in.name("a name");
    declare("frame", name);
    in.expect("=");
    Expression takers = Expression.read(in);
    in.expect("takes");
    source.frames.put(name.text(), new Source.Frame(name, takers, Expression.read(in)));
  }

  @SuppressWarnings("ReferenceEquality") // Tells which of the two maps this is.
  private void open(Map<String, Section> sections, Statement in) {
    Symbol name = in.name("a name");
    if (!name.isCapitalized()) {
      throw name.mistake("this name must start with a capital");
    }
    Section earlier = sections.get(name.text());
    String category = earlier == null ? name.text() : earlier.category();
    if (sections == source.networks) {
      category = in.skip("as") ? in.name("a category").text() : in.skip("inline") ? "" : category;
    }
    section = new Section(name, category, earlier == null ? new ArrayList<>() : earlier.entries());
    sections.put(name.text(), section);
    block = null;
  }

  private List<Source.Entry> entries(Symbol at) {
    if (section == null) {
      throw at.mistake("this belongs under a 'network' or 'arcs' line");
    }
    return section.entries();
  }

  private static Source.Route route(Statement in) {
    List<Symbol> from = names(in, "a state");
    in.expect(">");
    Symbol to = in.name("a state");
    in.expect(":");
    String wrap = in.skip("wrap") ? (in.skip("/") ? function(in).text() : Arc.HEAD) : "";
    List<Source.Step> steps = new ArrayList<>();
    do {
      List<Symbol> taken = Expression.choices(in);
      in.expect("/");
      steps.add(new Source.Step(taken, function(in), condition(in)));
    } while (!in.isOver());
    return new Source.Route(from, to, wrap, steps);
  }

  private static Symbol function(Statement in) {
    if (!in.peek().isCapitalized()) {
      throw in.unexpected("a function in capitals, such as HEAD");
    }
    return in.take();
  }

  private static Expression condition(Statement in) {
    if (!in.skip("[")) {
      return Expression.ALWAYS;
    }
    Expression condition = Expression.read(in);
    in.expect("]");
    return condition;
  }

  private static List<Symbol> names(Statement in, String wanted) {
    List<Symbol> names = new ArrayList<>();
    do {
      names.add(in.name(wanted));
    } while (in.peek().kind() == Kind.NAME);
    return names;
  }

  private void block(Statement in) {
    for (Block type : Block.values()) {
      if (in.skip(type.title)) {
        block = type;
        section = null;
        indexes = new ArrayList<>();
        while (type != Block.SUBCAT && (indexes.isEmpty() || !in.isOver())) {
          indexes.add(in.peek().kind() == Kind.CHUNK ? in.take() : in.name("the block's index"));
        }
        return;
      }
    }
    throw in.unexpected("Coordinate, Subcat, FN1, TAG1, FN2 or TAG2");
  }

  private void test(Statement in) {
    Symbol written = in.take();
    Integer score = SCORES.get(written.text());
    if (score == null) {
      throw written.mistake("a score is -1, 0 or +1");
    } else if (block == null) {
      throw written.mistake("a test belongs under a 'block' line");
    }
    Symbol name = in.name("the test's name");
    declare("test", name);
    if (score == 0 && !source.tests.containsKey(name.text())) {
      throw name.mistake("a score of 0 turns a test off, but no earlier file has this one");
    }
    Expression condition = in.skip("if") ? Expression.read(in) : Expression.ALWAYS;
    source.tests.put(name.text(), new Source.Test(block, indexes, name, score, condition));
  }
}
