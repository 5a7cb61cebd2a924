package org.cuteforce.find.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Holds;
import org.cuteforce.facts.Span;
import org.cuteforce.find.Match;
import org.cuteforce.find.PatternException;
import org.cuteforce.mrs.Constraint;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Referents;
import org.cuteforce.mrs.Variable;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;

/**
 * Predications with shared variables, such as {@code [ _buy_v_* ARG1: ?who ARG2: x ] [ named ARG0:
 * x CARG: "Acme" ]}. A variable with a question mark is a column. A hole and the label that it is
 * qeq to count as the same. Immutable.
 */
public final class MrsShape implements Shape {
  private static final String EXAMPLE = "[ _buy_v_* ARG1: ?buyer ARG2: x ] [ named ARG0: x ]";
  private static final int MAX_PARTS = 12;
  private static final Pattern PART =
      Pattern.compile(
          "\\G[\\s,]*+(?:\\[\\s*+([^\\s\\]]++)([^\\]]*+)]|([^\\s(\\[]++)\\(([^)]*+)\\))");
  private static final Pattern ROLE =
      Pattern.compile("\\G[\\s,]*+([A-Za-z][\\w-]*+)[\\s:=]++(\"[^\"]*+\"|\\??\\p{L}\\w*+)");
  private static final Pattern SURFACE = Pattern.compile("_(\\p{L}+)[_+-].*");
  private static final String CONSTANT = "CARG";

  private record Part(String written, Pattern predicate, Map<String, String> roles) {}

  private final List<Part> parts;

  private MrsShape(List<Part> parts) {
    this.parts = parts;
  }

  /**
   * Reads a pattern.
   *
   * @throws PatternException if it is malformed
   */
  public static Shape read(String pattern) {
    List<Part> parts = new ArrayList<>();
    int done = 0;
    for (Matcher part = PART.matcher(pattern); part.find(); done = part.end()) {
      int first = part.group(1) == null ? 3 : 1;
      String name = part.group(first).toLowerCase(Locale.ROOT).replaceAll("_rel(?=\\||$)", "");
      String regex = Pattern.quote(name).replace("*", "\\E.*\\Q").replace("|", "\\E|\\Q");
      parts.add(new Part(name, Pattern.compile(regex), roles(part.group(first + 1))));
    }
    if (parts.isEmpty() || parts.size() > MAX_PARTS || !pattern.substring(done).isBlank()) {
      throw new PatternException(
          "it takes 1 to " + MAX_PARTS + " predications, and has none at character " + (done + 1),
          EXAMPLE);
    }
    return new MrsShape(List.copyOf(parts));
  }

  private static Map<String, String> roles(String text) {
    Map<String, String> roles = new LinkedHashMap<>();
    int done = 0;
    for (Matcher role = ROLE.matcher(text); role.find(); done = role.end()) {
      String name = role.group(1).toUpperCase(Locale.ROOT);
      String value = role.group(2);
      if (value.startsWith("\"") != name.equals(CONSTANT)) {
        throw new PatternException("CARG takes a text in quotes, and nothing else does", EXAMPLE);
      } else if (COLUMNS.contains(value.substring(1)) && value.startsWith("?")) {
        throw new PatternException(value + " has the name of another column", EXAMPLE);
      }
      roles.put(name, value.replace("\"", ""));
    }
    if (!text.substring(done).isBlank()) {
      throw new PatternException(
          "'" + text.substring(done).strip() + "' is no role with a variable", EXAMPLE);
    }
    return roles;
  }

  @Override
  public List<String> placeholders() {
    return parts.stream()
        .flatMap(part -> part.roles().entrySet().stream())
        .filter(role -> !role.getKey().equals(CONSTANT) && role.getValue().startsWith("?"))
        .map(role -> role.getValue().substring(1))
        .distinct()
        .toList();
  }

  /** Only a verb is spelled like its predicate. A noun may be abbreviated, or a sign. */
  @Override
  public Set<String> lemmas() {
    Set<String> lemmas = new TreeSet<>();
    for (Part part : parts) {
      Matcher surface = SURFACE.matcher(part.written());
      if (surface.matches() && part.written().matches("[^|]*_v(_[^|]*)?")) {
        lemmas.add(surface.group(1));
      }
    }
    lemmas.removeAll(Set.of("be", "have", "can", "would", "should", "colon"));
    return lemmas;
  }

  @Override
  public boolean hasStems() {
    return true;
  }

  @Override
  public Set<String> names() {
    return Set.of();
  }

  @Override
  public boolean readsMentions() {
    return false;
  }

  @Override
  public boolean looksBack() {
    return false;
  }

  @Override
  public void match(Sheet sheet, boolean resolves, Collection<Match> found) {
    sheet.mrs().ifPresent(mrs -> extend(sheet, mrs, List.of(), Map.of(), found));
  }

  private void extend(
      Sheet sheet,
      Mrs mrs,
      List<Predication> chosen,
      Map<String, Variable> bound,
      Collection<Match> found) {
    if (chosen.size() == parts.size()) {
      found.add(result(sheet, mrs, chosen.get(0), bound));
      return;
    }
    Part part = parts.get(chosen.size());
    for (Predication one : mrs.predications()) {
      Map<String, Variable> more = new HashMap<>(bound);
      if (found.size() < MAX_MATCHES
          && part.predicate().matcher(one.predicate()).matches()
          && !chosen.contains(one)
          && binds(part, one, mrs, more)) {
        extend(sheet, mrs, Stream.concat(chosen.stream(), Stream.of(one)).toList(), more, found);
      }
    }
  }

  private static boolean binds(Part part, Predication one, Mrs mrs, Map<String, Variable> bound) {
    for (Map.Entry<String, String> role : part.roles().entrySet()) {
      Variable given =
          role.getKey().equals("LBL") ? one.label() : one.arguments().get(role.getKey());
      if (role.getKey().equals(CONSTANT)) {
        if (!role.getValue().equalsIgnoreCase(one.constant())) {
          return false;
        }
      } else if (given == null
          || !bound
              .computeIfAbsent(role.getValue(), name -> low(given, mrs))
              .name()
              .equals(low(given, mrs).name())) {
        return false;
      }
    }
    return true;
  }

  private static Variable low(Variable hole, Mrs mrs) {
    return mrs.handleConstraints().stream()
        .filter(qeq -> qeq.left().name().equals(hole.name()))
        .map(Constraint::right)
        .findFirst()
        .orElse(hole);
  }

  private Match result(Sheet sheet, Mrs mrs, Predication first, Map<String, Variable> bound) {
    String text = sheet.sentence().text();
    List<Fact> facts = sheet.get(Layers.OWN_FACTS).rows();
    Referents owners = new Referents(mrs);
    Map<String, Span> phrases = new LinkedHashMap<>();
    for (String name : placeholders()) {
      int owner = owners.of(bound.get("?" + name));
      Span word =
          owner == Referents.NONE ? new Span("", 0, 0) : words(mrs.predications().get(owner), text);
      phrases.put(
          name,
          facts.stream()
              .filter(fact -> Clause.overlap(fact.head(), word))
              .map(Fact::phrase)
              .findFirst()
              .orElse(word));
    }
    Holds holds =
        facts.stream()
            .filter(fact -> Clause.overlap(fact.predicate(), words(first, text)))
            .map(fact -> fact.event().holds())
            .findFirst()
            .orElse(null);
    return new Match(sheet.place(), phrases, holds, text);
  }

  private static Span words(Predication one, String text) {
    return one.hasSpan() ? Span.of(text, one.begin(), one.end()) : new Span("", 0, 0);
  }

  @Override
  public String explain() {
    StringBuilder lines = new StringBuilder();
    for (Part part : parts) {
      lines.append(part.written()).append('\n');
      part.roles().forEach((role, value) -> lines.append("  " + role + ": " + value + "\n"));
    }
    return lines.toString();
  }
}
