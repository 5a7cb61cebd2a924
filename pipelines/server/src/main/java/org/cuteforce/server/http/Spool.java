package org.cuteforce.server.http;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeoutException;
import java.util.function.LongConsumer;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.ByteBufferPool;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are written, then read once. Few stay in memory, and more go to a temporary file. So a
 * status is sent only when it is known, and a slow client holds up no thread that parses. Not
 * thread-safe.
 */
public final class Spool extends OutputStream {
  private static final int IN_MEMORY = 1 << 18;

  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
  private @Nullable SeekableByteChannel file;
  private long size;

  /** Bytes that are in memory already stay there. */
  static Spool of(byte[] bytes) {
    Spool spool = new Spool();
    spool.buffer.writeBytes(bytes);
    spool.size = bytes.length;
    return spool;
  }

  /**
   * Takes the body of a request.
   *
   * @param check sees its declared size, and then its size as it grows, and may refuse it
   */
  public void receive(Request request, LongConsumer check) {
    check.accept(request.getLength());
    // Closing this would abort the connection of a client who is still to hear of a refusal.
    InputStream in = Content.Source.asInputStream(request);
    byte[] bytes = new byte[16_384];
    try {
      for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
        check.accept(size + count);
        write(bytes, 0, count);
      }
    } catch (IOException e) {
      throw e.getCause() instanceof TimeoutException
          ? new Refusal(HttpStatus.REQUEST_TIMEOUT_408, "the document stopped arriving")
          : new Refusal(HttpStatus.BAD_REQUEST_400, "the document broke off");
    }
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  /** A full disk is our fault, so it is not thrown as the checked exception of a bad input. */
  @Override
  public void write(byte[] bytes, int offset, int length) {
    size += length;
    if (buffer.size() + length <= IN_MEMORY) {
      buffer.write(bytes, offset, length);
      return;
    }
    try {
      Channels.newOutputStream(spill()).write(bytes, offset, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private SeekableByteChannel spill() throws IOException {
    if (file == null) {
      file =
          Files.newByteChannel(
              Files.createTempFile("cuteforce-", ".spool"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    buffer.writeTo(Channels.newOutputStream(file));
    buffer.reset();
    return file;
  }

  /** Returns the number of its bytes. */
  public long size() {
    return size;
  }

  /** Opens what was written. */
  public InputStream read() throws IOException {
    return file == null
        ? new ByteArrayInputStream(buffer.toByteArray())
        : Channels.newInputStream(spill().position(0));
  }

  Content.Source content(ByteBufferPool buffers) throws IOException {
    return file == null
        ? Content.Source.from(ByteBuffer.wrap(buffer.toByteArray()))
        : Content.Source.from(
            new ByteBufferPool.Sized(buffers, true, 1 << 16), spill().position(0), 0, size);
  }

  /** Frees the file. Closing the stream does not, since a format does that when it is done. */
  public void discard() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException unused) {
      // Nobody will read it.
    }
  }
}
