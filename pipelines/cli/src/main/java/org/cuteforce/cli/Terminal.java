package org.cuteforce.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cuteforce.io.GrammarException;
import org.cuteforce.io.NotationException;

/** The standard streams, and the one voice in which the command speaks on standard error. */
final class Terminal {
  /** The launcher sets this to the streams that are terminals, such as {@code out,err}. */
  private static final String TERMINALS = "cuteforce.terminals";

  private final InputStream in;
  private final OutputStream out;
  private final PrintWriter err;
  private BooleanSupplier debug = () -> false;

  Terminal(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out = out;
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
  }

  void showStackTracesIf(BooleanSupplier condition) {
    debug = condition;
  }

  InputStream in() {
    return in;
  }

  OutputStream out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /**
   * Returns whether a stream, {@code in}, {@code out} or {@code err}, is shown on a capable
   * terminal.
   */
  static boolean isInteractive(String stream) {
    return System.getProperty(TERMINALS, "").contains(stream)
        && !"dumb".equals(System.getenv("TERM"));
  }

  /** Returns standard output for a printer. */
  OutputStream results() {
    return new StandardOutput(out);
  }

  /** Writes results. */
  void write(byte[] bytes) {
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  void say(String message) {
    tell("cuteforce: " + message);
  }

  /** Writes one line to standard error. Users' text cannot break it, or steer the terminal. */
  void tell(String message) {
    err.println(message.replaceAll("\\p{Cc}", "?"));
  }

  void warn(String message) {
    say("warning: " + message);
  }

  /** Explains a failure in one line, and shows its place in a file that a user wrote. */
  void report(Throwable problem) {
    Throwable cause = problem instanceof UncheckedIOException ? problem.getCause() : problem;
    if (cause instanceof GrammarException || cause instanceof NotationException) {
      // The lines after the first show the place.
      List<String> lines = describe(problem).lines().toList();
      say(lines.get(0));
      lines.stream().skip(1).forEach(this::tell);
    } else {
      say(describe(problem));
    }
    if (debug.getAsBoolean()) {
      problem.printStackTrace(err);
      err.flush();
    }
  }

  private static String describe(Throwable problem) {
    if (problem instanceof NoSuchFileException missing && missing.getReason() == null) {
      return missing.getFile() + ": no such file";
    } else if (problem instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    } else if (problem instanceof InvalidPathException invalid) {
      return invalid.getInput() + ": not a file name in this locale; try LC_ALL=C.UTF-8";
    } else if (problem instanceof UncheckedIOException && problem.getCause() != null) {
      return describe(problem.getCause());
    } else if (problem instanceof IOException || problem instanceof OutputException) {
      return String.valueOf(problem.getMessage());
    } else if (problem instanceof OutOfMemoryError) {
      return "out of memory; allow more, as in JAVA_OPTS=-Xmx4g";
    }
    return "internal error: " + problem + " (--debug shows where)";
  }

  /** Stays open, and fails in a way that cannot be taken for a bad input. */
  private static final class StandardOutput extends FilterOutputStream {
    StandardOutput(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        throw new OutputException(e);
      }
    }

    @Override
    public void close() {
      try {
        flush();
      } catch (IOException e) {
        throw new OutputException(e);
      }
    }
  }
}
