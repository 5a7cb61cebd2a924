package org.cuteforce.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Reads bytes whose length and checksum are stated elsewhere. */
final class Checked {
  private Checked() {}

  /** Reads in one piece where the stream vouches for the length, which may itself be damaged. */
  static byte[] read(InputStream in, int length) throws IOException {
    if (in.available() < length) {
      return in.readNBytes(length);
    }
    byte[] body = new byte[length];
    int read = in.readNBytes(body, 0, length);
    return read == length ? body : Arrays.copyOf(body, read);
  }

  static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
