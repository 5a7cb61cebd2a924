package org.cuteforce.markup;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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

  /** A longer part is not blank. */
  private static final int LONGEST_BLANK = 1 << 14;

  private static final String DISPOSITION = "content-disposition";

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

  /** The text parts of the present message that are attachments. */
  private final Set<Part> attached = new HashSet<>();

  private int cursor;
  private int count;

  private MimeParts(String mail, Reading reading) {
    this.mail = mail;
    this.reading = reading;
    bytes = new byte[mail.length()];
    for (int i = 0; i < bytes.length; i++) {
      // Mime4j knows no lines that end in a carriage return alone.
      boolean endsLine = mail.charAt(i) == '\r' && !mail.startsWith("\n", i + 1);
      bytes[i] = (byte) (endsLine ? '\n' : Math.min(mail.charAt(i), 0xFF));
    }
  }

  /** Returns the text parts of a message or a mailbox, in order. */
  static List<Part> of(String mail, Reading reading) throws IOException {
    MimeParts finder = new MimeParts(mail, reading);
    List<Part> parts = new ArrayList<>();
    Line first = firstText(Line.first(mail));
    Line line = Mailbox.messageAfter(first, true);
    int start = line.begin();
    while (start > first.begin() && line.exists()) {
      Line next = Mailbox.messageAfter(line, false);
      if (next.begin() > line.begin()) {
        parts.addAll(finder.shown(start, line.begin()));
        start = next.begin();
      }
      line = next.next();
    }
    parts.addAll(finder.shown(start, mail.length()));
    return parts;
  }

  private static Line firstText(Line from) {
    Line line = from;
    while (line.exists() && line.isBlank()) {
      line = line.next();
    }
    return line;
  }

  /** Returns the body of a message. If that says nothing, the first attached text stands for it. */
  private List<Part> shown(int from, int to) throws IOException {
    attached.clear();
    List<Part> all = message(from, to, 0);
    List<Part> body = all.stream().filter(part -> !attached.contains(part)).toList();
    return attached.isEmpty() || body.stream().anyMatch(this::hasWords)
        ? body
        : all.stream().filter(this::hasWords).findFirst().map(List::of).orElse(body);
  }

  private List<Part> message(int from, int to, int depth) throws IOException {
    Line first = firstText(Line.at(mail, from));
    if (first.begin() >= to || !Headers.startAt(first) || first.end() == mail.length()) {
      return List.of(Part.plain(from, to));
    }
    cursor = first.begin();
    MimeTokenStream tokens = new MimeTokenStream(LENIENT);
    tokens.setRecursionMode(RecursionMode.M_NO_RECURSE);
    tokens.parse(new ByteArrayInputStream(bytes, cursor, to - cursor));
    try {
      return entity(tokens, depth, true);
    } catch (MimeException | IllegalStateException e) {
      // Mime4j throws the latter for some lines that are no headers.
      reading.warn(from, "the structure of the mail is broken, so it is read as plain text");
      return List.of(Part.plain(from, to));
    }
  }

  /**
   * Reads a message or a part, from its start to its end.
   *
   * @param isBody whether it stands where the body does, so that a name makes it no attachment
   */
  private List<Part> entity(MimeTokenStream tokens, int depth, boolean isBody)
      throws IOException, MimeException {
    if (depth > MAX_DEPTH) {
      throw reading.refusal(cursor, MAX_DEPTH, "levels of nested parts");
    } else if (++count > MAX_PARTS) {
      throw reading.refusal(cursor, MAX_PARTS, "parts");
    }
    Map<String, String> parameters = new HashMap<>();
    List<Part> parts = List.of();
    for (EntityState state = tokens.next(); !ends(state); state = tokens.next()) {
      if (state == EntityState.T_FIELD) {
        field(tokens.getField(), parameters);
      } else if (state == EntityState.T_END_HEADER) {
        Line line = Line.at(mail, cursor);
        cursor = line.end() == line.begin() ? line.next().begin() : cursor;
      } else if (state == EntityState.T_START_MULTIPART) {
        parts = multipart(tokens, depth);
      } else if (state == EntityState.T_BODY) {
        parts = body(tokens, parameters, depth);
      }
    }
    String disposition = parameters.getOrDefault(DISPOSITION, "");
    boolean named = parameters.containsKey("filename") || parameters.containsKey("name");
    if (disposition.equalsIgnoreCase("attachment")
        || (named && !isBody && !disposition.equalsIgnoreCase("inline"))) {
      attached.addAll(depth > 0 ? parts : List.of());
    }
    return parts;
  }

  private static boolean ends(EntityState state) {
    return state == EntityState.T_END_BODYPART
        || state == EntityState.T_END_MESSAGE
        || state == EntityState.T_END_OF_STREAM;
  }

  /** Passes a header field, and keeps its parameters if they tell what the part is. */
  private void field(Field field, Map<String, String> parameters) {
    int length = field.getRaw().length();
    cursor = Line.at(mail, Math.min(mail.length(), cursor + length)).next().begin();
    String name = field.getNameLowerCase();
    if (!(name.equals("content-type") || name.equals(DISPOSITION))
        || !(field instanceof RawField raw)) {
      return;
    }
    var body = RawFieldParser.DEFAULT.parseRawBody(raw);
    for (NameValuePair pair : body.getParams()) {
      String value = pair.getValue();
      parameters.put(pair.getName().toLowerCase(Locale.ROOT), value == null ? "" : value);
    }
    parameters.put(name, body.getValue());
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
    boolean chosen = false;
    for (EntityState state = tokens.next();
        state != EntityState.T_END_MULTIPART;
        state = tokens.next()) {
      if (state == EntityState.T_PREAMBLE) {
        preamble = Part.plain(cursor, pass(tokens));
      } else if (state == EntityState.T_START_BODYPART) {
        passBoundary(boundary);
        List<Part> inner = entity(tokens, depth + 1, alternatives || !divided);
        divided = true;
        if (!alternatives) {
          parts.addAll(inner);
        } else if (!chosen) {
          chosen = inner.stream().anyMatch(this::hasWords);
          parts = chosen || parts.isEmpty() ? inner : parts;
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

  private boolean hasWords(Part part) {
    return part.to() - part.from() > LONGEST_BLANK
        || Words.areInBytes(
            part.isEncoded()
                ? TransferDecoder.bytes(mail, part).toString()
                : mail.substring(part.from(), part.to()));
  }
}
