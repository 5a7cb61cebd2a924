package org.cuteforce.markup;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.cuteforce.io.TextDecoder;

/** Reads the text parts of a message, or of each message in a mailbox. */
final class MailReader {
  /** The most characters in the text parts, before they are decoded. */
  static final int MAX_TEXT = 10_000_000;

  private MailReader() {}

  /** Opens a mail whose parts may each be in an encoding of their own. */
  static Reader open(InputStream in, String name, int limit, Consumer<String> warnings)
      throws IOException {
    byte[] bytes = in.readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw Reading.refusal(name, limit, "bytes in a mail");
    } else if (Encodings.isMarked(bytes)) {
      return TextDecoder.open(new ByteArrayInputStream(bytes), name, null, warnings);
    }
    String mail = new String(bytes, StandardCharsets.ISO_8859_1);
    StringWriter text = new StringWriter(bytes.length);
    int done = 0;
    for (Part part : MimeParts.of(mail, new Reading(mail, name, unused -> {}))) {
      text.write(outside(mail.substring(done, part.from())));
      Charset declared = Encodings.named(part.parameter("charset"), unused -> {});
      InputStream body = new ByteArrayInputStream(bytes, part.from(), part.to() - part.from());
      TextDecoder.open(body, name, part.isEncoded() ? null : declared, warnings).transferTo(text);
      done = part.to();
    }
    text.write(outside(mail.substring(done)));
    return new StringReader(text.toString());
  }

  /** Decodes headers and attachments, which are not read but count in the offsets. */
  private static String outside(String latin1) {
    if (latin1.chars().allMatch(c -> c < 0x80)) {
      return latin1;
    }
    byte[] bytes = latin1.getBytes(StandardCharsets.ISO_8859_1);
    return new String(bytes, Encodings.guess(bytes));
  }

  static void read(Traced source, Reading reading) throws IOException {
    String mail = source.toString();
    int size = 0;
    for (Part part : MimeParts.of(mail, reading)) {
      size += part.to() - part.from();
      if (size > MAX_TEXT) {
        throw reading.refusal(part.from(), MAX_TEXT, "characters in the text parts of a mail");
      }
      Charset declared =
          Encodings.named(part.parameter("charset"), problem -> reading.warn(part.from(), problem));
      Traced body =
          part.isEncoded()
              ? TransferDecoder.decode(mail, part, declared)
              : source.slice(part.from(), part.to());
      switch (part.type()) {
        case "text/html", "text/enriched" -> HtmlReader.read(body, reading);
        case "text/markdown" -> MarkdownReader.read(body, reading);
        default -> MailBody.read(body, part, reading.prose);
      }
      reading.prose.add(Prose.Break.BLOCK);
    }
  }
}
