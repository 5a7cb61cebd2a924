package org.cuteforce.engine;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.cuteforce.format.Format;
import org.cuteforce.format.OutputFile;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Sheet;

/**
 * Parses any number of documents into one file of a format. A failure to write is an {@link
 * UncheckedIOException} where a method declares none, which tells it from a failure to read. Used
 * from one thread.
 */
public final class Printer implements Documents, Closeable {
  private static final int MAX_PENDING = 1 << 20;

  /** A table's bytes are empty: it can be far larger than its text, so it goes out line by line. */
  @SuppressWarnings("ArrayRecordComponent") // It only carries the bytes to their turn.
  private record Printed(Sheet sheet, byte[] bytes) {}

  private final InputReader input;
  private final Format format;
  private final OutputFile file;
  private final Consumer<Sheet> observer;
  private final Run<Printed> run;

  /** The output of one group, which goes out in one piece. */
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

  private final StringBuilder line = new StringBuilder();
  private long sentences;

  Printer(
      Engine engine,
      Format format,
      OutputStream out,
      Executor executor,
      List<Layer<?>> more,
      Consumer<Sheet> observer) {
    this.format = format;
    file = format.document(out);
    this.observer = observer;
    input = engine.input();
    List<Layer<?>> wanted = new ArrayList<>(format.layers());
    wanted.addAll(more);
    run = new Run<>(engine, executor, wanted, this::printed, this::take, this::writePending);
  }

  /**
   * Prints the documents of one input, as far as it can be read.
   *
   * @param name what messages call it; its extension may tell its kind
   * @param warnings also hears of each row that is left out
   */
  public void print(Reader text, String name, String document, Consumer<String> warnings)
      throws IOException {
    try {
      run.addAll(unused -> input.read(text, name, document, warnings, warnings, this));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Begins a document, whose sentences are those that are added next. It may have none. */
  @Override
  public void begin(String name) {
    if (!format.has(Format.Trait.JOINS)) {
      return;
    }
    run.then(
        () -> {
          writePending();
          try {
            file.begin(name);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Adds the next sentence, whose output may wait for that of later ones. */
  @Override
  public void add(Sheet sheet) {
    sentences += sheet.sentence().tokens().isEmpty() ? 0 : 1;
    run.add(sheet.at(sheet.place().withSerial(sentences)));
  }

  /** Writes the output of all sentences so far. */
  public void flush() {
    run.flush();
  }

  /** Returns how many sentences with a token were added. */
  public long sentences() {
    return sentences;
  }

  /**
   * One sentence at a time stays in the cache, and most are plain Latin-1, which encodes fastest.
   */
  private Printed printed(Sheet sheet) {
    if (format.table().isPresent()) {
      return new Printed(sheet, new byte[0]);
    }
    StringBuilder text = new StringBuilder(16 * sheet.sentence().text().length());
    format.write(sheet, text);
    return new Printed(sheet, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private void take(Printed printed) {
    observer.accept(printed.sheet());
    pending.writeBytes(printed.bytes());
    format.table().ifPresent(table -> table.write(printed.sheet(), line, this::takeLine));
  }

  private void takeLine() {
    pending.writeBytes(line.toString().getBytes(StandardCharsets.UTF_8));
    line.setLength(0);
    if (pending.size() > MAX_PENDING) {
      writePending();
    }
  }

  private void writePending() {
    try {
      pending.writeTo(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      pending.reset();
    }
  }

  /**
   * Ends the file, and closes its stream. Sentences that were not {@linkplain #flush flushed} are
   * dropped.
   */
  @Override
  public void close() throws IOException {
    run.close();
    file.close();
  }
}
