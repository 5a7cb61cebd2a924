package org.cuteforce.mrs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.cuteforce.mrs.MrsScanner.Span;
import org.jspecify.annotations.Nullable;

/**
 * Reads one MRS in SimpleMRS. Any mention of a variable may add to its properties, so the parts are
 * only built once all has been read. Not thread-safe.
 */
final class SimpleMrsReader {
  private final MrsScanner in;
  private final Map<String, Draft> variables = new HashMap<>();
  private final List<Supplier<Predication>> predications = new ArrayList<>();
  private final List<Supplier<Constraint>> handleConstraints = new ArrayList<>();
  private final List<Supplier<Constraint>> individualConstraints = new ArrayList<>();
  private @Nullable Draft top;
  private @Nullable Draft index;

  /** A variable whose properties may yet grow. */
  private static final class Draft {
    final String sort;
    final int id;
    final Map<String, String> properties = new LinkedHashMap<>();
    private @Nullable Variable built;

    Draft(String sort, int id) {
      this.sort = sort;
      this.id = id;
    }

    Variable build() {
      if (built == null) {
        built = new Variable(sort, id, properties);
      }
      return built;
    }
  }

  SimpleMrsReader(String source) {
    in = new MrsScanner(source);
  }

  Mrs read() {
    in.expect('[');
    in.anchor();
    Set<String> seen = new HashSet<>();
    while (!in.accept(']')) {
      int at = in.position();
      String part = in.feature("TOP:, INDEX:, RELS:, HCONS:, ICONS: or ']'");
      if (!seen.add(part.equals("LTOP") ? "TOP" : part)) {
        throw in.error("a second " + part, at);
      }
      switch (part) {
        case "TOP", "LTOP" -> top = variable();
        case "INDEX" -> index = variable();
        case "RELS" -> list(predications, this::predication);
        case "HCONS" -> list(handleConstraints, this::constraint);
        case "ICONS" -> list(individualConstraints, this::constraint);
        default -> throw in.error("an MRS has no " + part, at);
      }
    }
    if (in.peek() != MrsScanner.END) {
      throw in.expected("the end");
    }
    return new Mrs(
        top == null ? null : top.build(),
        index == null ? null : index.build(),
        predications.stream().map(Supplier::get).toList(),
        handleConstraints.stream().map(Supplier::get).toList(),
        individualConstraints.stream().map(Supplier::get).toList());
  }

  private <T> void list(List<T> parts, Supplier<T> reader) {
    in.expect('<');
    while (!in.accept('>')) {
      parts.add(reader.get());
    }
  }

  private Supplier<Predication> predication() {
    if (!in.accept('[')) {
      throw in.expected("'[' or '>'");
    }
    String predicate = shortForm(in.predicate());
    Span span = in.anchor();
    int at = in.position();
    if (!in.feature("LBL:").equals("LBL")) {
      throw in.error("expected LBL: before the arguments", at);
    }
    Draft label = variable();
    Map<String, Draft> roles = new LinkedHashMap<>();
    String carg = null;
    while (!in.accept(']')) {
      at = in.position();
      String role = in.feature("a role or ']'");
      if (role.equals("LBL") || roles.containsKey(role) || (role.equals("CARG") && carg != null)) {
        throw in.error("a second " + role, at);
      } else if (role.equals("CARG")) {
        carg = in.value("a constant");
      } else {
        roles.put(role, variable());
      }
    }
    String constant = carg;
    return () -> {
      Map<String, Variable> arguments = new LinkedHashMap<>();
      roles.forEach((role, argument) -> arguments.put(role, argument.build()));
      return new Predication(
          predicate, label.build(), arguments, constant, span.begin(), span.end());
    };
  }

  private static String shortForm(String predicate) {
    return predicate.endsWith(SimpleMrs.SUFFIX)
        ? predicate.substring(0, predicate.length() - SimpleMrs.SUFFIX.length())
        : predicate;
  }

  private Supplier<Constraint> constraint() {
    Draft left = variable();
    String relation = in.symbol("a relation").toLowerCase(Locale.ROOT);
    Draft right = variable();
    return () -> new Constraint(left.build(), relation, right.build());
  }

  private Draft variable() {
    int at = in.position();
    String name = in.symbol("a variable").toLowerCase(Locale.ROOT);
    int digits = name.length();
    while (digits > 0 && Character.isDigit(name.charAt(digits - 1))) {
      digits--;
    }
    if (digits == 0 || digits == name.length()) {
      throw in.error("expected a variable such as x3, found '" + name + "'", at);
    }
    String sort = name.substring(0, digits);
    int id = in.number(name.substring(digits), at);
    Draft variable = variables.computeIfAbsent(sort + id, unused -> new Draft(sort, id));
    if (in.accept('[')) {
      properties(variable);
    }
    return variable;
  }

  private void properties(Draft variable) {
    if (!in.atFeature() && in.peek() != ']') {
      in.symbol("a sort");
    }
    while (!in.accept(']')) {
      int at = in.position();
      String name = in.feature("a property or ']'");
      String value = in.value("a value").toLowerCase(Locale.ROOT);
      String earlier = variable.properties.put(name, value);
      if (earlier != null && !earlier.equals(value)) {
        throw in.error(variable.sort + variable.id + " already has " + name + ": " + earlier, at);
      }
    }
  }
}
