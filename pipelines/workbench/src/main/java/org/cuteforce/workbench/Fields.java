package org.cuteforce.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.cuteforce.server.http.Refusal;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;
import org.eclipse.jetty.http.HttpStatus;

/**
 * An object in a request. Each getter refuses a value that is missing or out of range.
 *
 * @param place names the object in a message
 */
record Fields(JsonNode node, String place) {
  static final int MAX_CHARACTERS = 1000;
  static final int MAX_TOKENS = 120;

  Fields {
    if (!node.isObject()) {
      throw new Refusal(HttpStatus.BAD_REQUEST_400, "Expected a JSON object as " + place + ".");
    }
  }

  /** Returns a constant's name in requests and answers. */
  static String title(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Refuses any other field, so that a misspelt one is not passed over. */
  void allowOnly(Collection<String> names) {
    for (var field : node.properties()) {
      if (!names.contains(field.getKey())) {
        throw malformed(field.getKey(), "is unknown; the fields are " + names);
      }
    }
  }

  boolean has(String name) {
    return node.hasNonNull(name);
  }

  int integer(String name, int least, int most) {
    JsonNode value = node.path(name);
    if (!value.isInt() || value.intValue() < least || value.intValue() > most) {
      throw malformed(name, "must be a whole number from " + least + " to " + most);
    }
    return value.intValue();
  }

  int integer(String name, int least, int most, int otherwise) {
    return has(name) ? integer(name, least, most) : otherwise;
  }

  double fraction(String name) {
    JsonNode value = node.path(name);
    if (!value.isNumber() || value.doubleValue() < 0 || value.doubleValue() > 1) {
      throw malformed(name, "must be a number from 0 to 1");
    }
    return value.doubleValue();
  }

  <T> T choice(String name, Collection<T> choices, Function<T, String> title) {
    for (T choice : choices) {
      if (title.apply(choice).equals(node.path(name).textValue())) {
        return choice;
      }
    }
    throw malformed(name, "must be one of " + choices.stream().map(title).toList());
  }

  Fields object(String name) {
    return new Fields(node.path(name), "'" + name + "' in " + place);
  }

  /** Returns the objects in a list, which may be left out; {@code noun} is what one is called. */
  List<Fields> objects(String name, String noun, int most) {
    JsonNode list = node.path(name);
    if (has(name) && !list.isArray()) {
      throw malformed(name, "must be a list");
    } else if (list.size() > most) {
      throw new Refusal(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "The workbench replays at most " + most + " " + name + ", not " + list.size() + ".");
    }
    List<Fields> objects = new ArrayList<>();
    list.forEach(element -> objects.add(new Fields(element, noun + " " + (objects.size() + 1))));
    return objects;
  }

  /** Returns the field {@code sentence}, cut into tokens. */
  Sentence sentence() {
    String text = node.path("sentence").textValue();
    if (text == null) {
      throw malformed("sentence", "must be a string");
    }
    limit(text.codePointCount(0, text.length()), MAX_CHARACTERS, "characters");
    Sentence sentence = Tokenizer.sentence(text);
    limit(sentence.tokens().size(), MAX_TOKENS, "tokens");
    if (sentence.tokens().isEmpty()) {
      throw new Refusal(HttpStatus.UNPROCESSABLE_ENTITY_422, "The sentence has no words.");
    }
    return sentence;
  }

  private static void limit(int count, int most, String units) {
    if (count > most) {
      throw new Refusal(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "The sentence has "
              + count
              + " "
              + units
              + ", and the workbench takes at most "
              + most
              + ".");
    }
  }

  private Refusal malformed(String name, String complaint) {
    return new Refusal(
        HttpStatus.BAD_REQUEST_400, "In " + place + ", '" + name + "' " + complaint + ".");
  }
}
