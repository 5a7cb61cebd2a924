package org.cuteforce.train.internal.corpus;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Function;
import org.cuteforce.io.internal.file.Lines;
import org.cuteforce.io.internal.file.UserFiles;
import org.jspecify.annotations.Nullable;

/**
 * A sentence with its semantic roles. Offsets count {@code char}s here, and code points in a file.
 */
public record PropBank(String text, List<Proposition> propositions) {
  private static final int MAX_LINE = 1_000_000;

  /**
   * A predicate with its arguments.
   *
   * @param roleset its sense, such as {@code sell.01}
   * @param tag its Penn tag
   * @param happened null unless people have rated it
   */
  public record Proposition(
      String roleset,
      String tag,
      int from,
      int to,
      List<Argument> arguments,
      @Nullable Boolean happened) {
    /** Returns whether a fact has this predicate. */
    public boolean isOf(Fact fact) {
      return fact.predicate().begin() < to && from < fact.predicate().end();
    }

    /** Returns the arguments in which a fact's head starts. */
    public List<Argument> holding(Fact fact) {
      return arguments.stream().filter(argument -> argument.holds(fact)).toList();
    }
  }

  /**
   * An argument, or a part of one.
   *
   * @param label such as {@code ARG0}, or {@code C-ARG1} for a continuation
   */
  public record Argument(String label, int from, int to) {
    /** Returns whether a fact's head starts here. */
    public boolean holds(Fact fact) {
      return from <= fact.head().begin() && fact.head().begin() < to;
    }

    /** Returns whether it neither continues another argument nor refers to one. */
    public boolean isMain() {
      return !label.startsWith("C-") && !label.startsWith("R-");
    }

    /** Returns the label of the whole argument. */
    public String role() {
      return label.replaceAll("^(C-)?(R-)?|-DSP$", "");
    }

    public Function function() {
      return switch (role()) {
        case "ARG0" -> Function.AGENT;
        case "ARG1" -> Function.THEME;
        case "ARG2", "ARG3", "ARG4", "ARG5" -> Function.PARTICIPANT;
        case "ARGM-TMP" -> Function.TIME;
        case "ARGM-LOC" -> Function.PLACE;
        case "ARGM-MNR" -> Function.MANNER;
        case "ARGM-CAU", "ARGM-PRP" -> Function.REASON;
        default -> Function.OTHER;
      };
    }
  }

  /** Reads files with a JSON object on each line. Of a repeated sentence, the last one counts. */
  public static List<PropBank> read(List<Path> files) throws IOException {
    ObjectMapper json = new ObjectMapper();
    Map<String, PropBank> sentences = new LinkedHashMap<>();
    for (Path file : files) {
      try (Lines lines = UserFiles.lines(file, MAX_LINE)) {
        int number = 1;
        for (String line = lines.next(); line != null; line = lines.next(), number++) {
          try {
            if (!line.isBlank()) {
              PropBank sentence = of(json.readTree(line));
              sentences.put(sentence.text, sentence);
            }
          } catch (JsonProcessingException e) {
            throw new IOException(file + ":" + number + ": not JSON: " + e.getOriginalMessage(), e);
          } catch (IllegalArgumentException e) {
            throw new IOException(file + ":" + number + ": " + e.getMessage(), e);
          }
        }
      }
    }
    return List.copyOf(sentences.values());
  }

  private static PropBank of(JsonNode sentence) {
    String text = field(sentence, "text").asText();
    List<Proposition> propositions = new ArrayList<>();
    for (JsonNode one : field(sentence, "propositions")) {
      List<Argument> arguments = new ArrayList<>();
      for (JsonNode part : field(one, "arguments")) {
        arguments.add(
            new Argument(
                field(part, "label").asText(),
                offset(text, part, "from"),
                offset(text, part, "to")));
      }
      propositions.add(
          new Proposition(
              field(one, "roleset").asText(),
              field(one, "tag").asText(),
              offset(text, one, "from"),
              offset(text, one, "to"),
              arguments,
              one.hasNonNull("happened") ? one.get("happened").asBoolean() : null));
    }
    return new PropBank(text, propositions);
  }

  private static JsonNode field(JsonNode object, String name) {
    if (!object.hasNonNull(name)) {
      throw new IllegalArgumentException("\"" + name + "\" is missing");
    }
    return object.get(name);
  }

  private static int offset(String text, JsonNode object, String name) {
    int points = field(object, name).asInt(-1);
    if (points < 0 || points > text.codePointCount(0, text.length())) {
      throw new IllegalArgumentException("\"" + name + "\" is no place in the text");
    }
    return text.offsetByCodePoints(0, points);
  }
}
