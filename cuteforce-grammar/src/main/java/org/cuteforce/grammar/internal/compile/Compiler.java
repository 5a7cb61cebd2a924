package org.cuteforce.grammar.internal.compile;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.cuteforce.grammar.internal.mapping.ChartRule;
import org.cuteforce.grammar.internal.semantics.MrsExtractor;
import org.cuteforce.grammar.internal.semantics.Vpm;
import org.cuteforce.grammar.internal.tdl.Affix;
import org.cuteforce.grammar.internal.tdl.Config;
import org.cuteforce.grammar.internal.tdl.Definition;
import org.cuteforce.grammar.internal.tdl.Source;
import org.cuteforce.grammar.internal.tdl.Sources;
import org.cuteforce.grammar.internal.tdl.TdlReader;
import org.cuteforce.grammar.internal.tdl.Term;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.grammar.internal.unify.Unifier;

/** Compiles a grammar from its sources, and stops at the first mistake. */
public final class Compiler {
  private static final Pattern LINE = Pattern.compile("(?m)^[ \\t\"]*+([^\\s;].*)$");
  private static final Pattern LETTER_SET = Pattern.compile("\\\\.|(![^ ])");

  /** To name a place is to count the lines before it, so not every one of millions is named. */
  private static final int MAX_WARNINGS = 100;

  /** The settings that are paths from a sign or a token. */
  private static final List<String> PATHS =
      List.of(
          "orth-path",
          "lexicon-tokens-path",
          "lexicon-last-token-path",
          "token-form-path",
          "token-from-path",
          "token-to-path",
          "token-postags-path");

  private final Consumer<String> warnings;
  private final Sources sources;
  private final TdlReader tdl;
  private final Config config;
  private int replaced;

  private Compiler(Path configFile, Consumer<String> warnings) throws IOException {
    this.warnings = warnings;
    sources = new Sources(warnings);
    tdl = new TdlReader(sources);
    config = new Config(sources.read(configFile), tdl);
  }

  /** Compiles the grammar that a configuration file describes. */
  public static Image compile(Path configFile, Consumer<String> warnings) throws IOException {
    return new Compiler(configFile, warnings).compile();
  }

  private Image compile() throws IOException {
    tdl.read(
        read("grammar-top")
            .orElseThrow(() -> config.error("grammar-top", "no grammar-top is set")));
    readIdioms();
    Map<String, List<Definition>> types = new LinkedHashMap<>();
    Map<String, List<Definition>> named = new LinkedHashMap<>();
    for (Definition definition : tdl.definitions()) {
      if (definition.status().equals(Definition.TYPE)) {
        add(definition, definition.name(), types);
      } else if (isRewriting(definition)) {
        add(definition, definition.status() + " " + definition.name(), named);
      } else if (!definition.status().matches(".*-(mapping|filtering)-rule")) {
        add(definition, (isEntry(definition) ? "entry " : "") + definition.name(), named);
      }
    }
    TypeTable table = new TypeTable(config, types, named);
    Expander expander = new Expander(table);
    Signature signature = table.signature();
    for (String key : PATHS) {
      path(key, signature);
    }
    int[] orthography = path("orth-path", signature);
    List<Image.Entry> entries = new ArrayList<>();
    List<Image.Instance> instances = new ArrayList<>();
    Map<String, List<Image.Instance>> rewriting = new LinkedHashMap<>();
    for (List<Definition> parts : named.values()) {
      Definition definition = parts.get(0);
      int[] steps = table.steps(definition);
      int[] frozen = expander.instance(definition, steps);
      if (isEntry(definition)) {
        entries.add(entry(definition, steps, expander.unifier, frozen, orthography));
      } else if (expander.reserve(frozen)) {
        (isRewriting(definition)
                ? rewriting.computeIfAbsent(definition.status(), unused -> new ArrayList<>())
                : instances)
            .add(instance(definition, expander.unifier, frozen));
      } else {
        throw Expander.tooLarge(definition);
      }
    }
    checkRoots(instances);
    List<String> irregulars = irregulars();
    Optional<Source> paths = read("quickcheck-code").map(Source::withPlainSpaces);
    int[] quickCheck = paths.isEmpty() ? new int[0] : QuickCheckReader.read(paths.get(), signature);
    String vpm = checkedVpm(signature);
    return new Image(
        sources.fingerprints(),
        config.settings(),
        signature,
        expander.constraints,
        entries,
        instances,
        tdl.letterSets(),
        irregulars,
        quickCheck,
        vpm,
        rewriting);
  }

  private Optional<Source> read(String key) throws IOException {
    List<Path> files = config.files(key);
    return files.isEmpty() ? Optional.empty() : Optional.of(read(key, files.get(0)));
  }

  private Source read(String key, Path file) throws IOException {
    if (!sources.exists(file)) {
      throw config.error(key, "no such file: " + file);
    }
    return sources.read(file);
  }

  private void readIdioms() throws IOException {
    for (Path file : config.files("idiom-rules")) {
      if (sources.exists(file)) {
        tdl.read(sources.read(file), Image.IDIOM);
      } else {
        warnings.accept(file + ": no such file, so its idiom rules are not applied");
      }
    }
  }

  private static boolean isRewriting(Definition definition) {
    return TypeTable.isChartRule(definition) || definition.status().equals(Image.IDIOM);
  }

  private static boolean isEntry(Definition definition) {
    return definition.status().endsWith("lex-entry");
  }

  private void add(Definition definition, String key, Map<String, List<Definition>> all)
      throws IOException {
    boolean type = definition.status().equals(Definition.TYPE);
    if (definition.affix() != null && !definition.status().equals("lex-rule")) {
      throw definition.error("only an instance of status lex-rule can change the spelling");
    }
    List<Definition> earlier = all.get(key);
    if (!definition.addendum()) {
      if (earlier != null) {
        warnOfReplacement(earlier.get(0), definition);
      }
      all.put(key, new ArrayList<>(List.of(definition)));
    } else if (!type) {
      throw definition.error("only a type can have an addendum");
    } else if (earlier == null) {
      throw definition.error("an addendum to " + key + ", which is not defined before");
    } else {
      earlier.add(definition);
    }
  }

  private void warnOfReplacement(Definition old, Definition definition) {
    if (++replaced <= MAX_WARNINGS) {
      warnings.accept(
          definition.source().place(definition.offset())
              + ": "
              + definition.name()
              + " replaces its definition at "
              + old.source().place(old.offset())
              + (replaced == MAX_WARNINGS ? "; further replacements are not reported" : ""));
    }
  }

  private int[] path(String key, Signature signature) throws IOException {
    for (String name : config.words(key)) {
      if (signature.feature(name.toUpperCase(Locale.ROOT)) == NONE) {
        throw config.error(key, "no type introduces the feature " + name);
      }
    }
    return signature.path(config.words(key));
  }

  private Image.Entry entry(
      Definition definition, int[] steps, Unifier unifier, int[] frozen, int[] orthography)
      throws IOException {
    Signature signature = unifier.signature();
    int root = unifier.thaw(frozen);
    int spelling = unifier.value(root, orthography);
    List<String> words = new ArrayList<>();
    for (int word :
        unifier.text(spelling) != null ? List.of(spelling) : unifier.elements(spelling)) {
      if (unifier.text(word) != null) {
        words.add(unifier.name(unifier.type(word)));
      }
    }
    // Features may make an entry more specific than it says, but it goes by the type that it names.
    List<Term> named = TypeTable.outermost(definition).stream().filter(TypeTable::isType).toList();
    int type = named.size() == 1 ? signature.types().find(named.get(0).name()) : NONE;
    type = type == NONE ? unifier.type(root) : type;
    unifier.rollBack();
    boolean generic = !definition.status().equals("lex-entry");
    if (words.isEmpty() && !generic) {
      throw definition.error(definition.name() + " has no spelling at the orth-path");
    }
    return new Image.Entry(definition.name(), type, generic, List.copyOf(words), steps);
  }

  private Image.Instance instance(Definition definition, Unifier unifier, int[] frozen)
      throws IOException {
    boolean lexical = definition.status().equals("lex-rule");
    int arity = 0;
    if (lexical || definition.status().equals("rule")) {
      int daughters = unifier.value(unifier.thaw(frozen), unifier.signature().feature("ARGS"));
      arity = unifier.elements(daughters).size();
      unifier.rollBack();
      if (arity == 0) {
        throw definition.error("the rule " + definition.name() + " has no daughters in ARGS");
      }
    }
    if (TypeTable.isChartRule(definition)) {
      checkChartRule(definition, unifier, frozen);
    }
    Affix affix = definition.affix();
    for (String pattern : affix == null ? List.<String>of() : affix.patterns()) {
      for (Matcher set = LETTER_SET.matcher(pattern); set.find(); ) {
        if (set.group(1) != null && !tdl.letterSets().containsKey(set.group(1))) {
          throw definition.error("the letter set " + set.group(1) + " is not defined");
        }
      }
    }
    return new Image.Instance(definition.name(), arity, lexical, affix, frozen);
  }

  private void checkChartRule(Definition definition, Unifier unifier, int[] frozen)
      throws IOException {
    try {
      ChartRule rule = new ChartRule(definition.name(), frozen, config.settings(), unifier);
      if (definition.status().equals(Image.LEXICAL_FILTERING) && !rule.isFilter()) {
        warnings.accept(
            definition.source().place(definition.offset())
                + ": "
                + definition.name()
                + " is not applied, since it does more than remove one entry of a word");
      }
    } catch (PatternSyntaxException e) {
      throw definition.error(
          definition.name() + " has a malformed regular expression: " + e.getDescription());
    }
  }

  private void checkRoots(List<Image.Instance> instances) throws IOException {
    if (config.words("parsing-roots").isEmpty()) {
      throw config.error("parsing-roots", "no parsing-roots are set");
    }
    for (String root : config.words("parsing-roots")) {
      if (instances.stream().noneMatch(i -> i.arity() == 0 && i.name().equalsIgnoreCase(root))) {
        throw config.error("parsing-roots", "the root condition " + root + " is not defined");
      }
    }
  }

  /** Each table is one Lisp string, with a form, a rule and a stem on each line. */
  private List<String> irregulars() throws IOException {
    List<String> triples = new ArrayList<>();
    for (Path file : config.files("irregular-forms")) {
      Source table = read("irregular-forms", file).withPlainSpaces();
      for (Matcher line = LINE.matcher(table.text()); line.find(); ) {
        String[] fields = fields(line.group(1));
        if (fields.length != 3) {
          throw table.error(line.start(1), "expected a form, a rule and a stem");
        }
        triples.addAll(List.of(fields[0], fields[1].toLowerCase(Locale.ROOT), fields[2]));
      }
    }
    return triples;
  }

  /** Returns the first four fields of a line, without a comment or the table's closing quote. */
  private static String[] fields(String line) {
    int comment = line.indexOf(" ;");
    String content =
        comment < 0 ? line.strip().replaceFirst("\"$", "") : line.substring(0, comment);
    return content.strip().split(" +", 4);
  }

  private String checkedVpm(Signature signature) throws IOException {
    Source source = read("variable-property-mapping").map(Source::withPlainSpaces).orElse(null);
    Vpm vpm = source == null ? null : Vpm.parse(source);
    try {
      // To set an extractor up is to check its settings.
      new MrsExtractor(config.settings(), vpm, signature);
    } catch (IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage());
      throw config.error(cause.split(" ", 2)[0], cause);
    }
    return source == null ? "" : source.text();
  }

  /** Returns the configuration file of a grammar that is named by its folder, or by that file. */
  public static Path config(Path grammar) throws IOException {
    for (Path file :
        List.of(grammar, grammar.resolve("ace/config.tdl"), grammar.resolve("config.tdl"))) {
      if (Files.isRegularFile(file)) {
        return file;
      }
    }
    boolean folder = Files.isDirectory(grammar);
    throw new IOException(
        grammar
            + (folder ? ": not a grammar, since it has no ace/config.tdl" : ": no such folder"));
  }
}
