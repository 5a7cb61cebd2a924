package org.cuteforce.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Writes XMI in XML 1.0, with a space for each {@code char} that this cannot hold. That happens
 * after the annotators have seen the true text, and leaves offsets right. Not thread-safe.
 *
 * <p>UIMA's serializer supplies the events, with the namespaces among the attributes. They go
 * straight to bytes, because the JDK's writer would take a fifth of a batch's time.
 */
final class Xmi extends DefaultHandler {
  /** The most bytes that one code point becomes. */
  private static final int ROOM = "&quot;".length();

  /** A bit for each control character and each character of markup. */
  private static final long ESCAPED = 0xFFFFFFFFL | 1L << '"' | 1L << '&' | 1L << '<' | 1L << '>';

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 15];
  private int size;
  private boolean inStartTag;
  private boolean replaced;

  private Xmi(OutputStream out) {
    this.out = out;
  }

  /** Returns whether anything had to be replaced. */
  static boolean write(CAS cas, OutputStream out) throws IOException {
    Xmi writer = new Xmi(out);
    try {
      writer.markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
      new XmiCasSerializer(null).serialize(cas, writer);
      writer.flush();
    } catch (SAXException e) {
      throw e.getException() instanceof IOException cause
          ? cause
          : new IOException("cannot be written as XMI: " + e.getMessage(), e);
    }
    return writer.replaced;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    markup(inStartTag ? "><" : "<");
    text(name);
    for (int i = 0; i < attributes.getLength(); i++) {
      markup(" ");
      text(attributes.getQName(i));
      markup("=\"");
      text(attributes.getValue(i));
      markup("\"");
    }
    inStartTag = true;
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    markup(inStartTag ? ">" : "");
    inStartTag = false;
    text(new String(text, start, length));
  }

  @Override
  public void endElement(String uri, String local, String name) throws SAXException {
    if (inStartTag) {
      markup("/>");
    } else {
      markup("</");
      text(name);
      markup(">");
    }
    inStartTag = false;
  }

  private void text(String text) throws SAXException {
    for (int i = plain(text, 0); i < text.length(); i = plain(text, i)) {
      if (size + ROOM > buffer.length) {
        flush();
      }
      int codePoint = text.codePointAt(i);
      special(codePoint);
      i += Character.charCount(codePoint);
    }
  }

  /** Copies the characters that stand for themselves, as far as they fit, and returns their end. */
  private int plain(String text, int from) {
    int end = Math.min(text.length(), from + buffer.length - size);
    int shift = size - from;
    int i = from;
    for (; i < end; i++) {
      char c = text.charAt(i);
      if (c > '~' || (c <= '>' && (ESCAPED >>> c & 1) != 0)) {
        break;
      }
      buffer[shift + i] = (byte) c;
    }
    size = shift + i;
    return i;
  }

  private void special(int c) throws SAXException {
    switch (c) {
      case '"' -> markup("&quot;");
      case '&' -> markup("&amp;");
      case '<' -> markup("&lt;");
      case '>' -> markup("&gt;");
      // A reader would turn these into spaces or other line ends.
      case '\t', '\n', '\r' -> markup("&#" + c + ";");
      default -> {
        boolean surrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
        boolean illegal = c < ' ' || surrogate || c == 0xFFFE || c == 0xFFFF;
        replaced |= illegal;
        for (byte part : Character.toString(illegal ? ' ' : c).getBytes(StandardCharsets.UTF_8)) {
          buffer[size++] = part;
        }
      }
    }
  }

  private void markup(String ascii) throws SAXException {
    if (size + ascii.length() > buffer.length) {
      flush();
    }
    for (int i = 0; i < ascii.length(); i++) {
      buffer[size++] = (byte) ascii.charAt(i);
    }
  }

  private void flush() throws SAXException {
    try {
      out.write(buffer, 0, size);
    } catch (IOException e) {
      throw new SAXException(e);
    }
    size = 0;
  }
}
