package org.cuteforce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuteforce.engine.Documents;
import org.cuteforce.engine.Run;
import org.cuteforce.engine.Settings;
import org.cuteforce.facts.Holds;
import org.cuteforce.find.Match;
import org.cuteforce.find.internal.Shape;
import org.cuteforce.format.Format;
import org.cuteforce.format.Style;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that is ready to be looked for. Only the sentences that have its words are parsed.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * for (Match match : parser.query("?buyer bought|acquired ?thing").find(text)) {
 *   System.out.println(match.get("buyer") + ": " + match.get("thing"));
 * }
 * }</pre>
 */
public final class Query {
  private final CuteForce parser;
  private final List<Shape> shapes;
  private final @Nullable Holds holds;
  private final boolean resolves;
  private final Layer<?>[] others;
  private final Layer<List<Match>> matches;

  Query(CuteForce parser, List<Shape> shapes, @Nullable Holds holds, boolean resolves) {
    this.parser = parser;
    this.shapes = shapes;
    this.holds = holds;
    this.resolves = resolves;
    boolean mentions = resolves || shapes.stream().anyMatch(Shape::readsMentions);
    others = mentions ? new Layer<?>[] {Layers.MENTIONS} : new Layer<?>[0];
    matches =
        Layers.derived(
            "matches",
            this::match,
            Stream.concat(Stream.of(Layers.OWN_FACTS), Stream.of(others)).toArray(Layer<?>[]::new));
  }

  /** Returns this query for only the matches that hold, or that do not, or that are open. */
  public Query holding(Holds wanted) {
    return new Query(parser, shapes, wanted, resolves);
  }

  /** Returns this query with referents in the place of pronouns and descriptions. */
  public Query withReferents() {
    return new Query(parser, shapes, holds, true);
  }

  /** Returns the names of its placeholders, in order. */
  public List<String> placeholders() {
    return shapes.get(0).placeholders();
  }

  /** Returns lines that say how the pattern was understood. */
  public String explain() {
    return shapes.stream().map(Shape::explain).collect(Collectors.joining("or\n"));
  }

  /** Returns the matches in a text. */
  public List<Match> find(String text) {
    return find(parser.read(text));
  }

  /** Returns the matches in a document that was read, on all threads. */
  public List<Match> find(Document document) {
    List<Match> found = new ArrayList<>();
    try (Run<Sheet> run = run(found::add)) {
      document.sheets.forEach(sieve(run::add)::add);
      run.flush();
    }
    return List.copyOf(found);
  }

  /** Hands over the matches in a file of any size, in order and on the caller's thread. */
  public void forEach(Path file, Consumer<? super Match> action) throws IOException {
    try (Run<Sheet> run = run(action)) {
      run.addAll(add -> parser.read(file, sieve(add::accept)));
    }
  }

  /** Returns the layer of each sentence's matches, for a caller who parses all of them anyway. */
  public Layer<List<Match>> layer() {
    return matches;
  }

  /** Returns the table that {@code cuteforce find} writes. */
  public Format format() {
    Style style = Style.PLAIN.withKept(parser.settings().get(Settings.KEEP));
    return Format.ofMatches(placeholders(), matches, style, others);
  }

  /** Returns what passes on only the sentences that a search needs. It serves one thread. */
  public Documents sieve(Documents next) {
    return new Sieve(shapes, resolves || shapes.stream().anyMatch(Shape::looksBack), matches, next);
  }

  private Run<Sheet> run(Consumer<? super Match> action) {
    return parser.run(format().layers(), sheet -> sheet.get(matches).forEach(action));
  }

  private List<Match> match(Sheet sheet) {
    Set<Match> found = new LinkedHashSet<>();
    shapes.forEach(shape -> shape.match(sheet, resolves, found));
    return found.stream().filter(match -> holds == null || match.holds() == holds).toList();
  }
}
