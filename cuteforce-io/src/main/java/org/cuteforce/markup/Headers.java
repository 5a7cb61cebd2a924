package org.cuteforce.markup;

import java.util.regex.Pattern;

/** Tells the headers of a mail from prose that has a colon in it. */
final class Headers {
  private static final Pattern FIELD = Pattern.compile("[A-Za-z][\\w.-]{0,70}+ ?:");

  private static final Pattern KNOWN =
      Pattern.compile(
          "(?i)\\*?(from|to|b?cc|subject|date|sent|sender|reply-to|received|return-path|references"
              + "|message-id|in-reply-to|delivered-to|mime-version|newsgroups|importance"
              + "|attachments|(content|x|list|dkim|arc)-[\\w-]{1,60}+) ?:");

  /** A mail that has headers shows a known one among so many lines. */
  private static final int REACH = 50;

  private Headers() {}

  static boolean isKnown(String line) {
    return KNOWN.matcher(line).lookingAt();
  }

  static boolean isField(String line) {
    return FIELD.matcher(line).lookingAt();
  }

  /** Returns whether a message that starts with this line has headers. */
  static boolean startAt(Line first) {
    Line line = first;
    for (int i = 0; i < REACH && !line.isBlank(); i++, line = line.next()) {
      String content = line.content();
      boolean folded = i > 0 && Character.isWhitespace(content.charAt(0));
      if (!folded && !isField(content)) {
        return false;
      } else if (isKnown(content)) {
        return true;
      }
    }
    return false;
  }
}
