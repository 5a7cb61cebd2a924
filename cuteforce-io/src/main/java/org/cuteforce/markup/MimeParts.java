package org.cuteforce.markup;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.BodyDescriptor;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.NameValuePair;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.stream.RawFieldParser;
import org.apache.james.mime4j.stream.RecursionMode;

/**
 * Finds the parts of a mail that hold its text. Mime4j tells the structure but no offsets, so a
 * cursor follows it through the mail.
 */
final class MimeParts {
  static final int MAX_DEPTH = 30;
  static final int MAX_PARTS = 100_000;

  /** The line that starts each message of a mailbox. */
  private static final Pattern POSTMARK = Pattern.compile("From \\S++ .*\\d\\d:\\d\\d");

  private static final Set<String> TEXTS =
      Set.of("text/plain", "text/html", "text/markdown", "text/enriched");

  private static final MimeConfig LENIENT =
      MimeConfig.custom()
          .setMalformedHeaderStartsBody(true)
          .setMaxLineLen(-1)
          .setMaxHeaderCount(-1)
          .setMaxHeaderLen(-1)
          .setMaxContentLen(-1)
          .setMaxTotalHeaderCount(-1)
          .setMaxTotalHeaderLen(-1)
          .setMaxPartCount(-1)
          .setMaxNestingDepth(-1)
          .build();

  private final String mail;
  private final Reading reading;

  /** A byte for each {@code char} of the mail. Only those in ASCII bear on the structure. */
  private final byte[] bytes;

  private int cursor;
  private int count;

  private MimeParts(String mail, Reading reading) {
    this.mail = mail;
    this.reading = reading;
    bytes = new byte[mail.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Math.min(mail.charAt(i), 0xFF);
    }
  }

  /** Returns the text parts of a message or a mailbox, in order. */
  static List<Part> of(String mail, Reading reading) throws IOException {
    MimeParts finder = new MimeParts(mail, reading);
    List<Part> parts = new ArrayList<>();
    Line line = Line.first(mail);
    int start = line.begin();
    if (isPostmark(line)) {
      start = line.next().begin();
      for (line = line.next(); line.exists(); line = line.next()) {
        if (isPostmark(line) && Headers.isField(line.next().content())) {
          parts.addAll(finder.message(start, line.begin(), 0));
          start = line.next().begin();
        }
      }
    }
    parts.addAll(finder.message(start, mail.length(), 0));
    return parts;
  }

  private static boolean isPostmark(Line line) {
    return line.text().startsWith("From ", line.begin())
        && POSTMARK.matcher(line.content()).lookingAt();
  }

  private List<Part> message(int from, int to, int depth) throws IOException {
    Line first = Line.at(mail, from);
    while (first.begin() < to && first.isBlank()) {
      first = first.next();
    }
    if (first.begin() >= to || !Headers.startAt(first) || mail.indexOf('\n', from) < 0) {
      return List.of(Part.plain(from, to));
    }
    cursor = first.begin();
    MimeTokenStream tokens = new MimeTokenStream(LENIENT);
    tokens.setRecursionMode(RecursionMode.M_NO_RECURSE);
    tokens.parse(new ByteArrayInputStream(bytes, cursor, to - cursor));
    try {
      return entity(tokens, depth);
    } catch (MimeException | IllegalStateException e) {
      // Mime4j throws the latter for some lines that are no headers.
      reading.warn(from, "the structure of the mail is broken, so it is read as plain text");
      return List.of(Part.plain(from, to));
    }
  }

  /** Reads a message or a part, from its start to its end. */
  private List<Part> entity(MimeTokenStream tokens, int depth) throws IOException, MimeException {
    if (depth > MAX_DEPTH) {
      throw reading.refusal(cursor, MAX_DEPTH, "levels of nested parts");
    } else if (++count > MAX_PARTS) {
      throw reading.refusal(cursor, MAX_PARTS, "parts");
    }
    Map<String, String> parameters = new HashMap<>();
    boolean attached = false;
    List<Part> parts = List.of();
    for (EntityState state = tokens.next(); !ends(state); state = tokens.next()) {
      if (state == EntityState.T_FIELD) {
        attached |= field(tokens.getField(), parameters);
      } else if (state == EntityState.T_END_HEADER) {
        Line line = Line.at(mail, cursor);
        cursor = line.end() == line.begin() ? line.next().begin() : cursor;
      } else if (state == EntityState.T_START_MULTIPART) {
        parts = multipart(tokens, depth);
      } else if (state == EntityState.T_BODY) {
        parts = body(tokens, parameters, depth);
      }
    }
    return attached && depth > 0 ? List.of() : parts;
  }

  private static boolean ends(EntityState state) {
    return state == EntityState.T_END_BODYPART
        || state == EntityState.T_END_MESSAGE
        || state == EntityState.T_END_OF_STREAM;
  }

  /** Passes a header field, and returns whether it makes its part an attachment. */
  private boolean field(Field field, Map<String, String> parameters) {
    int length = field.getRaw().length();
    cursor = Line.at(mail, Math.min(mail.length(), cursor + length)).next().begin();
    String name = field.getNameLowerCase();
    if (!(name.equals("content-type") || name.equals("content-disposition"))
        || !(field instanceof RawField raw)) {
      return false;
    }
    var body = RawFieldParser.DEFAULT.parseRawBody(raw);
    for (NameValuePair pair : body.getParams()) {
      String value = pair.getValue();
      parameters.put(pair.getName().toLowerCase(Locale.ROOT), value == null ? "" : value);
    }
    return body.getValue().equalsIgnoreCase("attachment")
        || parameters.containsKey("filename")
        || parameters.containsKey("name");
  }

  private List<Part> body(MimeTokenStream tokens, Map<String, String> parameters, int depth)
      throws IOException {
    BodyDescriptor descriptor = tokens.getBodyDescriptor();
    String type = descriptor.getMimeType().toLowerCase(Locale.ROOT);
    String encoding = descriptor.getTransferEncoding().toLowerCase(Locale.ROOT);
    int from = cursor;
    Part part = new Part(from, pass(tokens), type, encoding, parameters);
    if (type.equals("message/rfc822") && !part.isEncoded()) {
      List<Part> forwarded = message(from, part.to(), depth + 1);
      cursor = part.to();
      return forwarded;
    }
    return TEXTS.contains(type) ? List.of(part) : List.of();
  }

  /** Moves the cursor over a body, a preamble or an epilogue, and returns its end. */
  private int pass(MimeTokenStream tokens) throws IOException {
    long length = tokens.getInputStream().transferTo(OutputStream.nullOutputStream());
    cursor = (int) Math.min(mail.length(), cursor + length);
    return cursor;
  }

  private List<Part> multipart(MimeTokenStream tokens, int depth)
      throws IOException, MimeException {
    String boundary = "--" + tokens.getBodyDescriptor().getBoundary();
    boolean alternatives = "alternative".equalsIgnoreCase(tokens.getBodyDescriptor().getSubType());
    List<Part> parts = new ArrayList<>();
    Part preamble = Part.plain(cursor, cursor);
    boolean divided = false;
    for (EntityState state = tokens.next();
        state != EntityState.T_END_MULTIPART;
        state = tokens.next()) {
      if (state == EntityState.T_PREAMBLE) {
        preamble = Part.plain(cursor, pass(tokens));
      } else if (state == EntityState.T_START_BODYPART) {
        passBoundary(boundary);
        divided = true;
        List<Part> inner = entity(tokens, depth + 1);
        if (!alternatives || parts.stream().allMatch(this::isBlank)) {
          parts.addAll(inner.stream().filter(part -> !isBlank(part)).toList());
        }
      } else if (state == EntityState.T_EPILOGUE) {
        passBoundary(boundary);
        pass(tokens);
      }
    }
    // With a wrong boundary, all the text is in front of the first part.
    return divided ? parts : List.of(preamble);
  }

  private void passBoundary(String boundary) {
    Line line = Line.at(mail, cursor);
    for (int tries = 0; tries < 3 && !mail.startsWith(boundary, line.begin()); tries++) {
      line = line.next();
    }
    cursor = mail.startsWith(boundary, line.begin()) ? line.next().begin() : cursor;
  }

  private boolean isBlank(Part part) {
    int at = part.from();
    while (at < part.to() && Character.isWhitespace(mail.charAt(at))) {
      at++;
    }
    return at == part.to();
  }
}
