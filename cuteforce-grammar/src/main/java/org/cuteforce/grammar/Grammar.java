package org.cuteforce.grammar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cuteforce.derivation.DerivationSyntaxException;
import org.cuteforce.grammar.internal.compile.Compiler;
import org.cuteforce.grammar.internal.compile.ImageCache;
import org.cuteforce.grammar.internal.sign.Chart;
import org.cuteforce.grammar.internal.sign.Rebuilder;
import org.cuteforce.grammar.internal.sign.Tables;
import org.cuteforce.model.internal.UserCache;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.UnificationGrammar;
import org.cuteforce.parse.internal.Signs;
import org.jspecify.annotations.Nullable;

/**
 * A compiled DELPH-IN grammar, such as the English Resource Grammar. Thread-safe: load it once, and
 * share it.
 *
 * <pre>{@code
 * Grammar erg = Grammar.load(Path.of("erg"));
 * CuteForce parser = CuteForce.of(Model.embedded(), ParserOptions.defaults().withGrammar(erg));
 * Mrs mrs = parser.parse("The dog barks.").get(0).derivation().mrs();
 * }</pre>
 *
 * <p>A grammar is named by its folder, which has {@code ace/config.tdl} or {@code config.tdl}, or
 * by such a file itself. A mistake in its sources gives a {@code GrammarException}.
 */
public final class Grammar implements UnificationGrammar {
  private final Tables tables;
  private final List<String> roots;

  @SuppressWarnings("ThreadLocalUsage") // The scratch memory belongs to this grammar.
  private final ThreadLocal<Rebuilder> rebuilders;

  private Grammar(Tables tables) {
    this(tables, tables.parsingRoots());
  }

  private Grammar(Tables tables, List<String> roots) {
    this.tables = tables;
    this.roots = roots;
    rebuilders =
        ThreadLocal.withInitial(
            () -> new Rebuilder(tables, roots, ParserOptions.defaults().memory()));
  }

  /** Loads a grammar through the {@link #defaultCache}, and logs any warnings. */
  public static Grammar load(Path grammar) throws IOException {
    System.Logger log = System.getLogger(Grammar.class.getName());
    return load(grammar, defaultCache(), warning -> log.log(System.Logger.Level.WARNING, warning));
  }

  /**
   * Loads a grammar's image from a cache. If there is none, or a source has changed, the grammar is
   * compiled and its image stored. A cache that is damaged or cannot be written costs a warning.
   */
  public static Grammar load(Path grammar, Path cache, Consumer<String> warnings)
      throws IOException {
    return new ImageCache(cache, warnings)
        .load(Compiler.config(grammar), image -> new Grammar(new Tables(image)));
  }

  /** Compiles a grammar, and neither reads nor writes an image. */
  public static Grammar compile(Path grammar, Consumer<String> warnings) throws IOException {
    return new Grammar(new Tables(Compiler.compile(Compiler.config(grammar), warnings)));
  }

  /**
   * Returns the folder that {@code CUTEFORCE_CACHE} names, or else {@code cuteforce} in the user's
   * cache folder.
   */
  public static Path defaultCache() {
    return UserCache.folder(System.getenv());
  }

  /**
   * Returns this grammar with other root conditions in place of its {@code parsing-roots}. They are
   * tried in order. The two grammars share their tables.
   *
   * @throws IllegalArgumentException if there is none, or it lacks one
   */
  public Grammar withRoots(List<String> names) {
    tables.checkRoots(names);
    return new Grammar(tables, List.copyOf(names));
  }

  /**
   * Rebuilds a derivation in UDF or UDX. A leaf gets the token structures that it stores, or else
   * those that the parser would build. The root condition that it names is tried first, and then
   * the grammar's own.
   *
   * @param text the sentence that its offsets count in
   * @throws DerivationSyntaxException if the string is not a derivation
   */
  public Verdict check(String derivation, String text) {
    return verdict(derivation, text);
  }

  /** Rebuilds a derivation whose sentence is not at hand, from the forms in its leaves. */
  public Verdict check(String derivation) {
    return verdict(derivation, null);
  }

  private Verdict verdict(String derivation, @Nullable String text) {
    try {
      return new Verdict.Valid(rebuilders.get().rebuild(derivation, text));
    } catch (Rebuilder.Rejection e) {
      return new Verdict.Invalid(e.rule, e.words, String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Signs newSigns(long bytes) {
    return new Chart(tables, roots, bytes);
  }
}
