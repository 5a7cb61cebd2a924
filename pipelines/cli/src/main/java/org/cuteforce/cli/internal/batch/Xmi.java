package org.cuteforce.cli.internal.batch;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.util.XMLSerializer;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Writes XMI in XML 1.0, with a space for each {@code char} that this cannot hold. That happens
 * after the annotators have seen the true text, and leaves offsets right. Not thread-safe.
 */
final class Xmi extends XMLFilterImpl {
  private boolean replaced;

  private Xmi() {}

  /** Returns whether anything had to be replaced. */
  static boolean write(CAS cas, OutputStream out) throws IOException {
    Xmi filter = new Xmi();
    filter.setContentHandler(new XMLSerializer(out, false).getContentHandler());
    try {
      new XmiCasSerializer(null).serialize(cas, filter);
    } catch (SAXException e) {
      throw new IOException("cannot be written as XMI: " + e.getMessage(), e);
    }
    return filter.replaced;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    AttributesImpl mended = null;
    for (int i = 0; i < attributes.getLength(); i++) {
      String value = attributes.getValue(i);
      if (value != null && nextIllegal(value, 0) >= 0) {
        mended = mended == null ? new AttributesImpl(attributes) : mended;
        mended.setValue(i, new String(mend(value)));
      }
    }
    super.startElement(uri, local, name, mended == null ? attributes : mended);
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    super.characters(mend(new String(text, start, length)), 0, length);
  }

  private char[] mend(String text) {
    char[] mended = text.toCharArray();
    for (int i = nextIllegal(text, 0); i >= 0; i = nextIllegal(text, i + 1)) {
      mended[i] = ' ';
      replaced = true;
    }
    return mended;
  }

  private static int nextIllegal(String text, int from) {
    for (int i = from; i < text.length(); ) {
      int c = text.codePointAt(i);
      boolean legal =
          c < ' '
              ? c == '\t' || c == '\n' || c == '\r'
              : c < Character.MIN_SURROGATE
                  || (c > Character.MAX_SURROGATE && c != 0xFFFE && c != 0xFFFF);
      if (!legal) {
        return i;
      }
      i += Character.charCount(c);
    }
    return -1;
  }
}
