package org.cuteforce.ace;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.cuteforce.CuteForce;
import org.cuteforce.delphin.Readings;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.engine.Workers;
import org.cuteforce.io.Packing;
import org.cuteforce.io.TextDecoder;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Tokenizer;

/**
 * Gives each line of a text exactly one answer, in order, whatever goes wrong with it: a client
 * counts on that. Lines that are already there are parsed on all threads. Used from one thread.
 */
public final class AceSession implements AutoCloseable {
  private static final int MAX_LINE = 1_000_000;
  private static final Pattern MRS = Pattern.compile("\\s*\\[ *L?TOP: *h[0-9]");
  private static final Pattern YY_TOKEN = Pattern.compile("\\(\\s*+\\d++\\s*+,");
  private static final Pattern WORD = Pattern.compile("\\S+");

  /** Stands for a byte that cannot be decoded. Unicode keeps this code for such private use. */
  private static final String NO_TEXT = "\uFDD0";

  private record Answer(String text, boolean parsed) {}

  private final CuteForce engine;
  private final AceOptions options;
  private final Protocol protocol;
  private final Consumer<byte[]> out;
  private final Workers<String, List<Answer>> workers;

  /** Interrupts a parse that is late. */
  private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1);

  private final long start = System.nanoTime();
  private long lines;
  private long parsed;

  /** Starts a run, of which it writes the note if that is asked for. */
  public AceSession(
      CuteForce engine, AceOptions options, String application, Consumer<byte[]> out) {
    this.engine = engine;
    this.options = options;
    this.out = out;
    protocol = new Protocol(options);
    clock.setRemoveOnCancelPolicy(true);
    workers = engine.workers(group -> group.stream().map(this::answer).toList(), this::write);
    out.accept(protocol.run(application, engine).getBytes(StandardCharsets.UTF_8));
  }

  /** Answers a client's lines. One that cannot be decoded fails alone, since more may follow. */
  public void answerAll(InputStream bytes) throws IOException {
    BufferedInputStream in = new BufferedInputStream(Packing.unpack(bytes, "standard input"));
    Charset marked = Objects.requireNonNullElse(TextDecoder.marked(in), StandardCharsets.UTF_8);
    CharsetDecoder decoder =
        engine
            .settings()
            .encoding()
            .orElse(marked)
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith(NO_TEXT);
    answerAll(new InputStreamReader(in, decoder));
  }

  /** Answers every line. Only a line feed ends one, as in ACE. */
  public void answerAll(Reader text) throws IOException {
    StringBuilder line = new StringBuilder();
    char[] buffer = new char[8192];
    boolean first = true;
    for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
      for (int i = 0; i < count; i++, first = false) {
        if (buffer[i] == '\n') {
          add(line);
        } else if (line.length() <= MAX_LINE && !(first && buffer[i] == '\uFEFF')) {
          line.append(buffer[i]);
        }
      }
    }
    if (!line.isEmpty()) {
      add(line);
    }
  }

  private void add(StringBuilder line) {
    String text = line.length() > MAX_LINE ? line.toString() : line.toString().stripTrailing();
    workers.add(text, text.length());
    line.setLength(0);
  }

  /** Writes the answers to all lines so far. A reader calls this before it waits for more. */
  public void flush() {
    workers.drain();
  }

  /** Returns ACE's last note, for standard error. */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "NOTE: parsed %d / %d sentences, time %.5fs",
        parsed,
        lines,
        (System.nanoTime() - start) / 1e9);
  }

  private void write(List<Answer> answers) {
    for (Answer answer : answers) {
      out.accept(answer.text().getBytes(StandardCharsets.UTF_8));
      lines++;
      parsed += answer.parsed() ? 1 : 0;
    }
  }

  private Answer answer(String line) {
    if (line.length() > MAX_LINE) {
      return failure(line, "the line has more than " + MAX_LINE + " characters");
    } else if (line.contains(NO_TEXT)) {
      return failure(
          line.replace(NO_TEXT, "\uFFFD"),
          "character "
              + (line.indexOf(NO_TEXT) + 1)
              + " of the line cannot be decoded; name the input's encoding with --encoding");
    } else if (options.maxWords > 0
        && (options.yy ? YY_TOKEN : WORD).matcher(line).results().count() > options.maxWords) {
      return failure(line, "too many words; --max-words is " + options.maxWords);
    } else if (MRS.matcher(line).lookingAt()) {
      return failure(line, "the line is an MRS, and " + OtherOptions.unsupported("transfer"));
    }
    try {
      Readings all = parse(line);
      List<Analysis> results = all.results().stream().filter(this::isWanted).toList();
      String text = protocol.answer(line, new Readings(all.best(), results, all.millis()));
      return new Answer(text, !results.isEmpty());
    } catch (CancellationException e) {
      return failure(line, "timeout, after " + options.timeout + " seconds");
    } catch (ExecutionException e) {
      return failure(line, String.valueOf(e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return failure(line, "interrupted");
    } catch (IllegalArgumentException e) {
      return failure(line, String.valueOf(e.getMessage()));
    } catch (RuntimeException | VirtualMachineError e) {
      return failure(line, e.toString());
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling cannot fail.
  private Readings parse(String line) throws InterruptedException, ExecutionException {
    Sheet sentence = options.yy ? YyInput.read(line) : Sheet.of(Tokenizer.sentence(line));
    if (options.timeout == 0) {
      return Readings.of(engine, sentence);
    }
    FutureTask<Readings> task = new FutureTask<>(() -> Readings.of(engine, sentence));
    Future<?> alarm =
        clock.schedule(
            () -> task.cancel(true), (long) (options.timeout * 1e9), TimeUnit.NANOSECONDS);
    task.run();
    alarm.cancel(false);
    if (task.isCancelled()) {
      Thread.interrupted();
    }
    return task.get();
  }

  private boolean isWanted(Analysis result) {
    List<String> roots = options.roots();
    return roots.isEmpty()
        || result.derivation().validated()
        || roots.stream().anyMatch(root -> PredictedRoots.accepts(root, result));
  }

  private Answer failure(String line, String cause) {
    return new Answer(protocol.failure(line, cause), false);
  }

  @Override
  public void close() {
    workers.close();
    clock.shutdownNow();
  }
}
