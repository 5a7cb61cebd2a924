package org.cuteforce.markup;

import java.util.Locale;
import java.util.Map;

/**
 * A part of a mail that holds text.
 *
 * @param from its body's first {@code char} in the mail
 * @param to the {@code char} after its last
 * @param type the MIME type, in small letters
 * @param transferEncoding in small letters
 * @param parameters those of its type, with their names in small letters
 */
record Part(
    int from, int to, String type, String transferEncoding, Map<String, String> parameters) {
  static Part plain(int from, int to) {
    return new Part(from, to, "text/plain", "", Map.of());
  }

  boolean isEncoded() {
    return transferEncoding.equals("base64") || transferEncoding.equals("quoted-printable");
  }

  /** Returns a parameter's value in small letters, or nothing. */
  String parameter(String name) {
    return parameters.getOrDefault(name, "").toLowerCase(Locale.ROOT);
  }
}
