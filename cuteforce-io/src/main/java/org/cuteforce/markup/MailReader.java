package org.cuteforce.markup;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.cuteforce.io.TextDecoder;
import org.cuteforce.io.internal.BinaryCheck;

/** Reads the text parts of a message, or of each message in a mailbox. */
final class MailReader {
  /** The most characters in the text parts, before they are decoded. */
  static final int MAX_TEXT = 10_000_000;

  private MailReader() {}

  /** Opens a mail whose parts may each be in an encoding of their own. */
  static Reader open(InputStream in, TextDecoder decoder, int limit) throws IOException {
    String name = decoder.name();
    byte[] bytes = in.readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw Reading.refusal(name, limit, "bytes in a mail");
    }
    String mail = new String(bytes, StandardCharsets.ISO_8859_1);
    Reading reading =
        new Reading(mail, name, what -> decoder.warnings().accept(name + ": " + what));
    StringBuilder text = new StringBuilder(bytes.length);
    int done = 0;
    for (Part part : MimeParts.of(mail, new Reading(mail, name, unused -> {}))) {
      // Headers and attachments are not read, but count in the offsets.
      text.append(new String(bytes, done, part.from() - done, StandardCharsets.UTF_8));
      byte[] body = Arrays.copyOfRange(bytes, part.from(), part.to());
      String decoded =
          new String(
              body,
              Encodings.ofBody(
                  part.isEncoded() ? null : Encodings.ofPart(part),
                  body,
                  problem -> reading.warn(part.from(), problem)));
      if (!decoded.chars().allMatch(new BinaryCheck()::accepts)) {
        throw new IOException(
            name + ": " + new LineCounter(mail).at(part.from()) + ": not text, but binary data");
      }
      text.append(decoded);
      done = part.to();
    }
    text.append(new String(bytes, done, bytes.length - done, StandardCharsets.UTF_8));
    return new StringReader(text.toString());
  }

  static void read(Traced source, Reading reading) throws IOException {
    String mail = source.toString();
    int size = 0;
    for (Part part : MimeParts.of(mail, reading)) {
      size += part.to() - part.from();
      if (size > MAX_TEXT) {
        throw reading.refusal(part.from(), MAX_TEXT, "characters in the text parts of a mail");
      }
      Traced body =
          part.isEncoded()
              ? TransferDecoder.decode(mail, part, reading)
              : source.slice(part.from(), part.to());
      switch (part.type()) {
        case "text/html", "text/enriched" -> readFormatted(body, part, reading);
        case "text/markdown" -> MarkdownReader.read(body, reading);
        default -> MailBody.read(body, part, reading.prose);
      }
      reading.prose.add(Prose.Break.BLOCK);
    }
  }

  private static void readFormatted(Traced body, Part part, Reading mail) throws IOException {
    Reading reading = mail.apart();
    if (part.type().equals("text/html")) {
      HtmlReader.read(body, reading);
    } else {
      EnrichedReader.read(body, reading.prose);
    }
    QuotedHeaders.omit(reading.prose, mail.prose);
  }
}
