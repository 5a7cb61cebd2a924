package org.cuteforce.engine;

import static org.cuteforce.engine.ParserKind.HPSG;
import static org.cuteforce.engine.ParserKind.OVERLAY;
import static org.cuteforce.engine.Setting.Use.PARSING;
import static org.cuteforce.engine.Setting.Use.PRINTING;
import static org.cuteforce.engine.Setting.Use.WATCHING;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cuteforce.format.Format;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.ParserOptions.Backtracking;
import org.cuteforce.parse.ParserOptions.Constraint;
import org.cuteforce.stage.Layers;
import org.jspecify.annotations.Nullable;

/**
 * Every setting, and a user's values for some of them. Each front end offers the settings that are
 * defined here. Immutable.
 */
public final class Settings implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_COUNT = ParserOptions.MAX_BEAM;
  private static final Map<String, Setting<?>> ALL = new LinkedHashMap<>();

  /** The name of an output format. */
  public static final Setting<String> FORMAT =
      define("format", "NAME", "tree", PRINTING, null, "The output format.");

  /** What the format {@code document} holds of each sentence, with commas between. */
  public static final Setting<String> LAYERS =
      define(
          "layers",
          "NAME,...",
          "",
          PRINTING,
          null,
          "What the format 'document' holds: tokens,tree,ud,facts by default; also chunks, mrs, derivation, or any format's text.");

  /** How to read the input. */
  public static final Setting<InputKind> INPUT =
      define(
          "input",
          "auto|text|html|markdown|mail|subtitles|conllu|xml|csv|tsv|json|jsonl|xlsx|office",
          InputKind.AUTO,
          PRINTING,
          null,
          "How to read the input. By default its extension tells, or else its start.");

  /** The column of a table that is parsed. */
  public static final Setting<String> TEXT_COLUMN =
      define(
          "text-column",
          "NAME",
          "",
          PRINTING,
          null,
          "The column of a table to parse. By default the one named 'text', or the only one.");

  /** The columns of a table that are copied to the output. */
  public static final Setting<List<String>> KEEP =
      define(
          "keep",
          "NAME",
          List.of(),
          PRINTING,
          null,
          "A column of a table to copy to the output. Repeatable.");

  /** The name of the encoding of input that comes as bytes. */
  public static final Setting<String> ENCODING =
      define(
          "encoding",
          "NAME",
          "auto",
          PRINTING,
          null,
          "The input's encoding. By default the declared one, or UTF-8; a file's is detected.");

  /** Whether each line of a text is one sentence. */
  public static final Setting<Boolean> LINES =
      define("lines", "", false, PRINTING, null, "Take each line as one sentence.");

  /** Which parser runs. */
  public static final Setting<ParserKind> PARSER =
      define(
          "parser",
          "hpsg|overlay",
          HPSG,
          PARSING,
          null,
          "The HPSG parser (the default), or the overlay parser over chunks.");

  /** An embedded model's name, or the location of a file. */
  public static final Setting<String> MODEL =
      define(
          "model",
          String.join("|", ModelParts.NAMES) + "|" + ModelParts.LARGE + "|PATH",
          ModelParts.NAMES.get(0),
          PARSING,
          null,
          "A model by its name, 'fast' by default, or one that 'cuteforce train' wrote.");

  /** The folder with the files of the large model's pretrained encoder. */
  public static final Setting<String> ENCODER =
      define(
          "encoder",
          "DIR",
          "",
          PARSING,
          null,
          "The files of the large model's encoder. By default they are downloaded, once.");

  /** What may veto a transition. With a {@link #GRAMMAR}, that is unification unless it is set. */
  public static final Setting<Constraint> CONSTRAINT =
      define(
          "constraint",
          "none|cfg|unify",
          Constraint.CFG,
          PARSING,
          HPSG,
          "What may veto a transition: nothing, the treebank's CFG (the default), or unification.");

  /** The folder with the grammar's sources. */
  public static final Setting<String> GRAMMAR =
      define(
          "grammar",
          "DIR",
          "",
          PARSING,
          HPSG,
          "The sources of the ERG, to unify with. Makes 'unify' the default constraint.");

  /** How to backtrack, in place of a beam. */
  public static final Setting<Backtracking> BACKTRACK =
      define(
          "backtrack",
          "none|baseline|optimistic",
          Backtracking.NONE,
          PARSING,
          HPSG,
          "Parse without a beam. 'none' is the deterministic parser, and the fastest.");

  /** The width of the beam. */
  public static final Setting<Integer> BEAM =
      define(
          "beam",
          "N",
          ParserOptions.defaults().beam(),
          PARSING,
          HPSG,
          "Follow the N best states; " + ParserOptions.defaults().beam() + " by default.");

  /**
   * Which sentences get an MRS. Unless it is set, all do, but under unification a format that
   * cannot mark a predicted one leaves it out.
   */
  public static final Setting<SemanticsFor> SEMANTICS =
      define(
          "semantics",
          "validated|always",
          SemanticsFor.ALWAYS,
          PARSING,
          HPSG,
          "Which sentences get an MRS. With a --grammar, mrs, eds and dmrs show only validated ones by default. Also adds it to svg, html and a CAS.");

  /** Whether Universal Dependencies are drawn in the place of the derivation, or added to a CAS. */
  public static final Setting<Boolean> UD =
      define(
          "ud",
          "",
          false,
          PRINTING,
          HPSG,
          "Draw Universal Dependencies in svg and html, or write them into a CAS.");

  /** Whether triples have referents in the place of pronouns. */
  public static final Setting<Boolean> REFERENTS =
      define(
          "referents",
          "",
          false,
          PRINTING,
          HPSG,
          "In triples, put each pronoun's referent in its place.");

  /** Whether names and chains are marked on a page, or added to a CAS. */
  public static final Setting<Boolean> ENTITIES =
      define(
          "entities",
          "",
          false,
          PRINTING,
          HPSG,
          "Mark names and chains in html, or write them into a CAS.");

  /** Files to lay over the overlay parser's grammar. */
  public static final Setting<List<String>> NETWORKS =
      define(
          "networks",
          "FILE",
          List.of(),
          PARSING,
          OVERLAY,
          "Networks and preference tests to lay over the built-in ones. Repeatable.");

  /** Whether the overlay parser runs its tests. */
  public static final Setting<Boolean> PREFERENCES =
      define(
          "preferences", "", true, PARSING, OVERLAY, "Run the overlay parser without its tests.");

  /** Whether the overlay parser drops lower-scoring paths. */
  public static final Setting<Boolean> PRUNING =
      define(
          "pruning", "", true, PARSING, OVERLAY, "Keep the overlay parser's lower-scoring paths.");

  /** The overlay parser's most steps on a sentence, or the chart parser's most tasks. */
  public static final Setting<Integer> WORK_LIMIT =
      add(
          new Setting<>(
              "work-limit",
              "N",
              2_000_000,
              Integer.MAX_VALUE,
              PARSING,
              OVERLAY,
              "Give fragments after N steps on a sentence (2000000), or N tasks (50000)."));

  /** The chart parser's strategy: a built-in one, or a file. */
  public static final Setting<String> STRATEGY =
      define(
          "strategy",
          "NAME|FILE",
          "",
          PARSING,
          OVERLAY,
          "Take the chart parser's first parse: tuned, depth-first, breadth-first or strat1 to 4.");

  /** The most analyses for a sentence. */
  public static final Setting<Integer> NBEST =
      define(
          "nbest",
          "N",
          1,
          PRINTING,
          null,
          "Write up to N analyses for each sentence, the best first; at most 1024. With --grammar, 0 gives all.");

  /** Whether an overlay tree names the test behind each score, and a refusal its cause. */
  public static final Setting<Boolean> EXPLAIN =
      define(
          "explain",
          "",
          false,
          PRINTING,
          null,
          "Name the overlay parser's test behind each score, or say why the grammar refuses a sentence.");

  /** The threads that parse. */
  public static final Setting<Integer> THREADS =
      define(
          "threads",
          "N",
          Runtime.getRuntime().availableProcessors(),
          PRINTING,
          null,
          "Threads that parse; one for each core by default.");

  /** Whether the overlay parser lists its parses. */
  public static final Setting<Boolean> ALL_PARSES =
      define(
          "all",
          "",
          false,
          WATCHING,
          OVERLAY,
          "List the overlay parser's parses, the best first, without pruning.");

  /** Whether the HPSG parser fills {@link Layers#TRACE}. */
  public static final Setting<Boolean> TRACE =
      define(
          "trace",
          "",
          false,
          WATCHING,
          HPSG,
          "Tell each transition, veto and backtrack on standard error.");

  /** Whether the format {@code tree} has ANSI colours. */
  public static final Setting<Boolean> COLOUR =
      define("colour", "", false, WATCHING, null, "Colour the tree.");

  /** Each value as text, by the name of its setting. Only a list has more than one. */
  private final TreeMap<String, List<String>> values;

  private Settings(Map<String, List<String>> values) {
    this.values = new TreeMap<>(values);
  }

  private static <T> Setting<T> define(
      String name,
      String label,
      T fallback,
      Setting.Use use,
      @Nullable ParserKind parser,
      String description) {
    return add(new Setting<>(name, label, fallback, MAX_COUNT, use, parser, description));
  }

  private static <T> Setting<T> add(Setting<T> setting) {
    ALL.put(setting.name(), setting);
    return setting;
  }

  /** Returns every setting, in the order of a help text. */
  public static List<Setting<?>> all() {
    return List.copyOf(ALL.values());
  }

  /** Returns the setting with a name, if there is one. */
  public static Optional<Setting<?>> named(String name) {
    return Optional.ofNullable(ALL.get(name));
  }

  /** Returns settings in which nothing is chosen. */
  public static Settings defaults() {
    return new Settings(new TreeMap<>());
  }

  /**
   * Returns these settings with a value.
   *
   * @throws SettingsException if it is out of range
   */
  public <T> Settings with(Setting<T> setting, T value) {
    Settings changed = without(setting);
    for (Object one : value instanceof List<?> list ? list : List.of(value)) {
      changed = changed.withText(setting, one.toString());
    }
    return changed;
  }

  /**
   * Returns these settings with a value as a user wrote it. A list grows by it.
   *
   * @throws SettingsException if it is no value of the setting
   */
  public Settings withText(Setting<?> setting, String text) {
    List<String> texts =
        new ArrayList<>(setting.fallback() instanceof List ? texts(setting) : List.of());
    Object value = setting.read(text);
    texts.add(value instanceof List ? text : value.toString());
    TreeMap<String, List<String>> more = new TreeMap<>(values);
    more.put(setting.name(), List.copyOf(texts));
    return new Settings(more);
  }

  /** Returns these settings without a value for one. */
  public Settings without(Setting<?> setting) {
    TreeMap<String, List<String>> fewer = new TreeMap<>(values);
    fewer.remove(setting.name());
    return new Settings(fewer);
  }

  /** Returns whether a value was chosen. */
  public boolean has(Setting<?> setting) {
    return values.containsKey(setting.name());
  }

  /** Returns the chosen value, or else the setting's fallback. */
  @SuppressWarnings("unchecked") // The only lists are lists of texts.
  public <T> T get(Setting<T> setting) {
    if (!has(setting)) {
      return setting.fallback();
    }
    return setting.fallback() instanceof List
        ? (T) texts(setting)
        : setting.read(texts(setting).get(0));
  }

  /** Returns the chosen values, as {@link #withText} takes them. */
  public List<String> texts(Setting<?> setting) {
    return values.getOrDefault(setting.name(), List.of());
  }

  /** Returns the encoding that was chosen, if any. */
  public Optional<Charset> encoding() {
    return Optional.of(get(ENCODING))
        .filter(name -> !name.equals(ENCODING.fallback()))
        .map(Charset::forName);
  }

  /** Returns whether the HPSG parser unifies with a grammar. */
  public boolean unifies() {
    return has(CONSTRAINT) ? get(CONSTRAINT) == Constraint.UNIFY : has(GRAMMAR);
  }

  /** Returns whether a derivation that is not validated gets a predicted MRS. */
  public boolean predicts() {
    return get(SEMANTICS) == SemanticsFor.ALWAYS;
  }

  /**
   * Returns the chosen format, in the style that the other settings ask for.
   *
   * @throws SettingsException if the chosen parser has none of that name
   */
  public Format format() {
    try {
      return Format.named(get(FORMAT), Styles.of(this));
    } catch (IllegalArgumentException e) {
      throw new SettingsException(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Returns these settings, once it has warned of those that would have no effect.
   *
   * @throws SettingsException if some contradict each other
   */
  public Settings checked(FrontEnd front) {
    Check.of(this, front);
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
