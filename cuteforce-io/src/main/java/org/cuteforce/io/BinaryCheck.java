package org.cuteforce.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/**
 * Watches an input's bytes for signs that it is not text. A control character here and there is
 * none: each adds to a suspicion that ordinary characters wear down again.
 */
final class BinaryCheck {
  /** One random byte in twelve is a control character, and text has fewer than one in this. */
  private static final int CONTROL_WEIGHT = 40;

  /** So two zeros close together are enough. */
  private static final int ZERO_WEIGHT = 200;

  private static final int LIMIT = 300;

  private final String name;

  /** Bytes in a code unit. */
  private final int width;

  private long offset;
  private int unit;
  private int suspicion;
  private long firstSuspect;

  BinaryCheck(String name, Charset charset) {
    this.name = name;
    String encoding = charset.name();
    this.width = encoding.contains("UTF-16") ? 2 : encoding.contains("UTF-32") ? 4 : 1;
  }

  /** Takes the first bytes of the input, and whether nothing told their encoding. */
  void checkStart(ByteBuffer start, boolean unknown) throws IOException {
    String kind = Sniffer.signature(start);
    if (kind != null) {
      throw notText(0, "it is " + kind);
    }
    check(start, 0);
    if (unknown && Sniffer.isNoise(start)) {
      throw notText(Sniffer.firstNonAscii(start), "binary data, in no known encoding");
    }
  }

  /** Takes the next bytes of the input, from an index to the limit. */
  void check(ByteBuffer bytes, int from) throws IOException {
    for (int i = from; i < bytes.limit(); i++) {
      int b = bytes.get(i) & 0xFF;
      unit |= b;
      if ((++offset & (width - 1)) != 0) {
        continue;
      }
      if (unit >= ' ' || (unit != 0 && (width > 1 || !Sniffer.isControl(unit)))) {
        suspicion = Math.max(0, suspicion - 1);
      } else {
        firstSuspect = suspicion == 0 ? offset - width : firstSuspect;
        suspicion += unit == 0 ? ZERO_WEIGHT : CONTROL_WEIGHT;
        if (suspicion > LIMIT) {
          throw notText(firstSuspect, "binary data, with zeros or many control characters");
        }
      }
      unit = 0;
    }
  }

  private IOException notText(long place, String cause) {
    return new IOException(name + ": not text at byte " + place + ": " + cause);
  }
}
