package org.cuteforce.office;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites RTF without its headers, footers, pictures and deleted text, and with its footnotes at
 * the end. Tika would read them where they stand, in the middle of a sentence. Stateless.
 */
final class RtfBody {
  /** The control words with which a group opens are among so many bytes. */
  private static final int OPENING = 256;

  private static final String CONTROLS = "(?:\\\\\\*|\\\\[a-z]++-?\\d*+|\\s)*?";
  private static final Pattern NOTE = Pattern.compile("(?:\\\\\\*)?\\\\footnote(?![a-z])");
  private static final Pattern UNSEEN =
      Pattern.compile(
          "\\\\(?:(?:header|footer)[lrf]?|pict)(?![a-z])|" + CONTROLS + "\\\\deleted(?![a-z0])");
  private static final Pattern HEADER = Pattern.compile("\\{|\\s|\\\\(?!u-?\\d|bin)[a-z]+-?\\d* ?");
  private static final Pattern BINARY = Pattern.compile("bin(\\d{1,9}) ?");

  private RtfBody() {}

  static InputStream of(InputStream bytes) throws IOException {
    BufferedInputStream in = new BufferedInputStream(bytes);
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    ByteArrayOutputStream notes = new ByteArrayOutputStream();
    body.write(in.read());
    copyHeader(in, body, notes);
    copy(in, body, notes);
    notes.writeTo(body);
    body.write('}');
    return new ByteArrayInputStream(body.toByteArray());
  }

  /** Copies all before the first bare text. Tika would drop that, unless a paragraph has begun. */
  private static void copyHeader(BufferedInputStream in, OutputStream out, OutputStream notes)
      throws IOException {
    for (Matcher next = HEADER.matcher(peek(in, OPENING));
        next.lookingAt();
        next = HEADER.matcher(peek(in, OPENING))) {
      in.skipNBytes(next.end());
      if (next.group().equals("{")) {
        copyGroup(in, out, notes);
      } else {
        out.write(next.group().getBytes(StandardCharsets.US_ASCII));
      }
    }
    out.write("\\pard ".getBytes(StandardCharsets.US_ASCII));
  }

  /** Copies what is left of a group, without its closing brace. */
  private static void copy(BufferedInputStream in, OutputStream out, OutputStream notes)
      throws IOException {
    for (int next = in.read(); next != '}'; next = in.read()) {
      if (next < 0) {
        throw new Refusal("the RTF file is damaged: it is cut short");
      } else if (next == '{') {
        copyGroup(in, out, notes);
      } else if (next == '\\') {
        copyControl(in, out);
      } else {
        out.write(next);
      }
    }
  }

  private static void copyGroup(BufferedInputStream in, OutputStream out, OutputStream notes)
      throws IOException {
    String opening = peek(in, OPENING);
    Matcher note = NOTE.matcher(opening);
    if (UNSEEN.matcher(opening).lookingAt()) {
      copy(in, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
      return;
    }
    boolean isNote = note.lookingAt();
    OutputStream own = isNote ? notes : out;
    in.skipNBytes(isNote ? note.end() : 0);
    own.write((isNote ? "\\par{" : "{").getBytes(StandardCharsets.US_ASCII));
    copy(in, own, notes);
    own.write('}');
  }

  /** Copies the character after a backslash, which may be a brace. Raw bytes are left out. */
  private static void copyControl(BufferedInputStream in, OutputStream out) throws IOException {
    Matcher binary = BINARY.matcher(peek(in, "bin123456789 ".length()));
    if (binary.lookingAt()) {
      in.skipNBytes(binary.end() + Long.parseLong(binary.group(1)));
    } else {
      out.write('\\');
      out.write(in.read());
    }
  }

  private static String peek(BufferedInputStream in, int length) throws IOException {
    in.mark(length);
    String ahead = new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
    in.reset();
    return ahead;
  }
}
