package org.cuteforce.grammar.internal.tdl;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the definitions of TDL files and of those that they include. Not thread-safe. */
public final class TdlReader {
  private static final int MAX_INCLUDE_DEPTH = 100;
  private static final int MAX_DEFINITIONS = 500_000;

  private record Environment(String status, Source source, int offset) {}

  private final Sources sources;
  private final List<Definition> definitions = new ArrayList<>();
  private final Map<String, String> letterSets = new LinkedHashMap<>();
  private final Deque<Environment> environments = new ArrayDeque<>();
  private final Set<Path> open = new HashSet<>();
  private int termsRead;

  /** Creates a reader that has read nothing. */
  public TdlReader(Sources sources) {
    this.sources = sources;
  }

  /** Returns the definitions in the order in which they were read. */
  public List<Definition> definitions() {
    return definitions;
  }

  /** Returns the characters of each letter set, such as {@code !v}, and wild card. */
  public Map<String, String> letterSets() {
    return letterSets;
  }

  /** Reads a file. A definition outside any environment is a type. */
  public void read(Source source) throws IOException {
    Scanner in = new Scanner(source);
    while (in.peek() != Scanner.END) {
      statement(in);
    }
    if (open.isEmpty()) {
      requireClosed();
    }
  }

  /** Reads a file of instances that has no environment of its own. */
  public void read(Source source, String status) throws IOException {
    environments.push(new Environment(status, source, 0));
    for (Scanner in = new Scanner(source); in.peek() != Scanner.END; ) {
      statement(in);
    }
    environments.poll();
    requireClosed();
  }

  void requireClosed() throws IOException {
    Environment last = environments.peek();
    if (last != null) {
      throw last.source().error(last.offset(), "this :begin has no :end");
    }
  }

  boolean isInEnvironment() {
    return !environments.isEmpty();
  }

  void statement(Scanner in) throws IOException {
    int at = in.offset();
    if (in.take(":begin")) {
      environments.push(new Environment(environment(in), in.source, at));
    } else if (in.take(":end")) {
      boolean type = environment(in).equals(Definition.TYPE);
      Environment last = environments.poll();
      if (last == null || last.status().equals(Definition.TYPE) != type) {
        throw in.source.error(at, "this :end matches no :begin");
      }
    } else if (in.take(":include")) {
      include(in);
    } else if (in.take("%")) {
      letterSet(in);
    } else {
      definition(in);
    }
  }

  private static String environment(Scanner in) throws IOException {
    String status = Definition.TYPE;
    if (!in.take(":type")) {
      in.expect(":instance", ":type or :instance");
      status = in.take(":status") ? in.identifier("a status") : "";
    }
    in.expect(".", "'.'");
    return status;
  }

  private void include(Scanner in) throws IOException {
    int at = in.offset();
    String name = in.string();
    in.expect(".", "'.'");
    Path file = resolve(in.source, at, name + ".tdl");
    if (name.endsWith(".tdl") || !sources.exists(file)) {
      Path plain = resolve(in.source, at, name);
      if (!sources.exists(plain)) {
        throw in.source.error(at, "no such file: " + (name.contains(".") ? plain : file));
      }
      file = plain;
    }
    Path real = file.toRealPath();
    if (!open.add(real)) {
      throw in.source.error(at, file + " includes itself");
    }
    if (open.size() > MAX_INCLUDE_DEPTH) {
      throw in.source.error(at, "files are included more than " + MAX_INCLUDE_DEPTH + " deep");
    }
    read(sources.read(file));
    open.remove(real);
  }

  /** Returns the file that a source names. */
  static Path resolve(Source source, int offset, String name) throws IOException {
    try {
      return source.file().resolveSibling(name).normalize();
    } catch (InvalidPathException e) {
      throw source.error(offset, "not a file name: " + e.getReason());
    }
  }

  private void letterSet(Scanner in) throws IOException {
    in.expect("(", "'('");
    char sign = in.take("wild-card") ? '?' : '!';
    if (sign == '!') {
      in.expect("letter-set", "letter-set or wild-card");
    }
    in.expect("(", "'('");
    int at = in.offset();
    String name = in.rawWord("");
    if (name.codePointCount(0, name.length()) != 2 || name.charAt(0) != sign) {
      throw in.source.error(at, "expected '" + sign + "' and one character");
    }
    in.skipSpace();
    letterSets.put(name, Scanner.unescape(in.until(")", at, "set of letters")));
    in.expect(")", "')'");
  }

  private void definition(Scanner in) throws IOException {
    int at = in.offset();
    String name = in.identifier("a definition, :begin, :end or :include");
    boolean addendum = in.take(":+");
    if (!addendum && !in.take(":<")) {
      in.expect(":=", "':=' or ':+'");
    }
    Affix affix = affix(in);
    List<Term> terms = TermReader.read(in, addendum, termsRead);
    termsRead += terms.size();
    if (definitions.size() == MAX_DEFINITIONS) {
      throw in.source.error(at, "the grammar has more than " + MAX_DEFINITIONS + " definitions");
    }
    String status = environments.isEmpty() ? Definition.TYPE : environments.element().status();
    definitions.add(new Definition(name, status, addendum, affix, terms, in.source, at));
  }

  private static @Nullable Affix affix(Scanner in) throws IOException {
    if (!in.take("%")) {
      return null;
    }
    boolean prefix = in.take("prefix");
    if (!prefix) {
      in.expect("suffix", "prefix or suffix");
    }
    List<String> patterns = new ArrayList<>();
    do {
      int at = in.offset();
      in.expect("(", "a pattern such as (* s)");
      List<String> pattern = List.of(in.rawWord(")"), in.rawWord(")"));
      if (pattern.contains("") || !in.take(")")) {
        throw in.source.error(at, "a pattern has two parts, such as (* s)");
      }
      patterns.addAll(pattern);
    } while (in.peek() == '(');
    return new Affix(prefix, patterns);
  }

  /** Reads the definitions of one file out of its grammar, and follows none of its directives. */
  public void readAlone(Source source) throws IOException {
    Scanner in = new Scanner(source);
    while (in.peek() != Scanner.END) {
      if (in.take(":begin") || in.take(":end")) {
        environment(in);
      } else if (in.take(":include")) {
        in.string();
        in.expect(".", "'.'");
      } else {
        statement(in);
      }
    }
  }
}
