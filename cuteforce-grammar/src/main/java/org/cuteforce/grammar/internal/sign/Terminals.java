package org.cuteforce.grammar.internal.sign;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.text.internal.Forms;

/** The words as a derivation itself spells them. */
final class Terminals {
  private static final Pattern OFFSET = Pattern.compile("\\+TO\\s+(?:#\\d+=)?\\\\*\"(\\d{1,9})");

  /** The longest sentence whose offsets are believed when its text is not there. */
  private static final int MAX_LENGTH = 1 << 24;

  private Terminals() {}

  /** Returns the form of each leaf. Terminals under one entry are joined by a space. */
  static List<String> forms(String udf) {
    List<String> forms = new ArrayList<>();
    // The last four things seen, a byte each: a bracket, a form, or other text.
    int seen = 0;
    for (int i = 0; i < udf.length(); i++) {
      char c = udf.charAt(i);
      if (c == '"') {
        int start = i + 1;
        for (i++; i < udf.length() && udf.charAt(i) != '"'; i++) {
          i += udf.charAt(i) == '\\' ? 1 : 0;
        }
        if ((seen & 0xFF) == '(') {
          String form = unescape(udf.substring(start, Math.min(i, udf.length())));
          boolean continues = (seen & 0xFFFFFF) == ('"' << 16 | ')' << 8 | '(');
          forms.add(continues ? forms.remove(forms.size() - 1) + " " + form : form);
          seen = seen << 8 | '"';
        }
      } else if (c == '(' || c == ')') {
        seen = seen << 8 | c;
      } else if (c > ' ' && !Forms.isSpace(c) && (seen & 0xFF) == '(') {
        seen = seen << 8 | 'x';
      }
    }
    return forms;
  }

  private static String unescape(String raw) {
    return raw.indexOf('\\') < 0 ? raw : raw.replaceAll("(?s)\\\\(.)", "$1");
  }

  /** Returns a stand-in for the sentence: its forms, and room for all offsets that tokens give. */
  static String text(String udf, List<String> forms) {
    String words = String.join(" ", forms);
    int length = 0;
    for (Matcher offset = OFFSET.matcher(udf); offset.find(); ) {
      length = Math.max(length, Math.min(MAX_LENGTH, Integer.parseInt(offset.group(1))));
    }
    return length == 0 ? words : " ".repeat(length);
  }
}
