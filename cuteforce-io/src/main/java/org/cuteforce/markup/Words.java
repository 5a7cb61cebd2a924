package org.cuteforce.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells text from what is blank, or only tags, without parsing it. */
final class Words {
  private static final String MARKUP = "<(?i:/?[a-z]|!doctype|\\?)[^<>]*+>|&(?:nbsp|zwnj|#\\w++);";

  private static final Pattern ANY = Pattern.compile(MARKUP + "|([\\p{L}\\p{N}])");
  private static final Pattern ASCII = Pattern.compile(MARKUP + "|(\\p{Alnum})");

  private Words() {}

  static boolean areIn(String text) {
    return found(ANY.matcher(text));
  }

  /** The same for English, which shows whether or not the bytes have been decoded. */
  static boolean areInBytes(String bytes) {
    return found(ASCII.matcher(bytes));
  }

  private static boolean found(Matcher matcher) {
    while (matcher.find()) {
      if (matcher.start(1) >= 0) {
        return true;
      }
    }
    return false;
  }
}
