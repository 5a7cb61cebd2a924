package org.cuteforce.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;
import org.cuteforce.Model;

/** A model file, whose length and checksum are put right so that its sections get read. */
final class Models {
  private static final int LENGTH_AT = 12;
  private static final int CHECKSUM_AT = 16;
  private static final int HEADER = 20;

  private Models() {}

  static void read(byte[] input) throws IOException {
    byte[] file = input.clone();
    if (file.length >= HEADER) {
      ByteBuffer fields = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
      byte[] body = new byte[file.length - HEADER];
      fields.get(HEADER, body).putInt(LENGTH_AT, body.length).putInt(CHECKSUM_AT, checksum(body));
    }
    Model.read(new ByteArrayInputStream(file), Target.NAME);
  }

  static int checksum(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    return (int) checksum.getValue();
  }
}
