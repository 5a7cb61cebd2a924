package org.cuteforce.text;

import org.cuteforce.text.internal.Vocabulary;
import org.cuteforce.text.internal.Word;

/**
 * Recognises what is one token despite the punctuation in it: URLs, e-mail addresses, paths, file
 * names, telephone numbers and dates. Each method returns the end of its match, or {@code from}.
 */
final class Addresses {
  /** Bounds a search that may fail, so that trying it at every token stays linear. */
  private static final int MAX_NAME = 64;

  private static final int MAX_PATH = 260;

  /** In these shapes 9 stands for any digit. */
  private static final String[] NUMBER_SHAPES = {
    "9-999-999-9999",
    "999-999-9999",
    "999/999-9999",
    "999-99-9999",
    "99999-9999",
    "9999-99-99",
    "99-99-9999",
    "99-99-99",
    "999-9999",
    "9-9999"
  };

  private Addresses() {}

  static int match(Word word, int from) {
    int end = url(word, from);
    if (end == from && word.hasAtSign()) {
      end = email(word, from);
    }
    if (end == from) {
      end = hostOrFile(word, from);
    }
    return end == from && word.isDigit(from) ? number(word, from) : end;
  }

  /** Takes a/b.txt, /usr/bin, ./run, ~/x and C:\x, but not and/or, km/h or 3/4. */
  static int filePath(Word word, int from) {
    boolean drive = word.isLetter(from) && word.startsWith(from + 1, ":\\");
    int start = drive ? from + 2 : from;
    int end = from;
    int slashes = 0;
    int name = start;
    int extension = -1;
    boolean backslash = false;
    for (int i = start; word.isAlphanumeric(i) || word.is(i, "/\\._-~*"); i++) {
      if (i == from + MAX_PATH || word.startsWith(i, "...") || word.startsWith(i, "--")) {
        break;
      } else if (word.is(i, "/\\")) {
        slashes++;
        name = i + 1;
        backslash |= word.at(i) == '\\' && word.isAlphanumeric(i + 1);
      } else if (word.at(i) == '.' && word.isLower(i + 1)) {
        extension = i;
      }
      end = word.is(i, ".-*") ? end : i + 1;
    }
    if (slashes == 0
        || end <= from + 2
        || word.hasAtSign()
        || url(word, from) > from
        || hostOrFile(word, from) > end) {
      return from;
    }
    int root = word.skip(from, ".~");
    boolean rooted =
        word.at(root) == '/' && (root > from || slashes > 1) && word.at(root + 1) != '/';
    boolean file =
        extension >= name
            && (end > extension + 2 || extension > name + 1)
            && end - extension <= 11
            && !Vocabulary.STARTERS.contains(word.key(extension + 1, end));
    boolean folder =
        (name == end && word.isLetter(from) && end > from + 3 && slashes > 1)
            || (Vocabulary.FOLDERS.contains(word.key(from, word.skipLetters(from)))
                && word.at(word.skipLetters(from)) == '/');
    return rooted || file || folder || (backslash && (drive || slashes > 1)) ? end : from;
  }

  private static int url(Word word, int from) {
    int scheme = word.skipLetters(from);
    if (scheme > from && word.startsWith(scheme, "://")) {
      return path(word, scheme + 3);
    }
    boolean bare = word.startsWith(from, "www.") || word.startsWith(from, "mailto:");
    return bare && word.isAlphanumeric(scheme + 1) ? path(word, scheme + 1) : from;
  }

  /** Takes all that a URL may hold, but no punctuation at the end and no unopened bracket. */
  private static int path(Word word, int from) {
    int end = from;
    int depth = 0;
    for (int i = from; !word.is(i, " <>\"—…") && word.at(i) != Word.ATOM; i++) {
      if (word.is(i, "([{")) {
        depth++;
      } else if (word.is(i, ")]}") && --depth < 0) {
        break;
      } else if (!word.is(i, ".,;:!?'*")) {
        end = i + 1;
      }
    }
    return end;
  }

  private static int email(Word word, int from) {
    int at = from;
    while (at < from + MAX_NAME && (word.isAlphanumeric(at) || word.is(at, "._%+-'"))) {
      at++;
    }
    if (word.at(at) != '@' || !word.isAlphanumeric(at + 1)) {
      return from;
    }
    int end = at;
    do {
      end = word.skipAlphanumerics(end + 1);
    } while (word.is(end, ".-_") && word.isAlphanumeric(end + 1));
    return end;
  }

  private static int hostOrFile(Word word, int from) {
    int end = from;
    int i = word.skipAlphanumerics(from);
    while (i < from + MAX_NAME && word.is(i, ".-_") && word.isAlphanumeric(i + 1)) {
      int next = word.skipAlphanumerics(i + 1);
      if (word.at(i) == '.' && Vocabulary.EXTENSIONS.contains(word.key(i + 1, next))) {
        end = next;
      }
      i = next;
    }
    return end > from && word.at(end) == '/' ? path(word, end) : end;
  }

  private static int number(Word word, int from) {
    if (!word.is(word.skipDigits(from), "-/")) {
      return from;
    }
    for (String shape : NUMBER_SHAPES) {
      int i = 0;
      while (i < shape.length()
          && (shape.charAt(i) == '9'
              ? word.isDigit(from + i)
              : word.at(from + i) == shape.charAt(i))) {
        i++;
      }
      if (i == shape.length() && !word.isAlphanumeric(from + i)) {
        // 500-1000 is a range, though it has the shape of a telephone number.
        boolean range = i <= 8 && word.startsWith(from + i - 2, "00") && word.at(from + 2) == '0';
        return range ? from : from + i;
      }
    }
    return from;
  }
}
