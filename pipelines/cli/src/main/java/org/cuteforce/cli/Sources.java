package org.cuteforce.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Documents;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.Settings;
import org.cuteforce.io.Archive;
import org.cuteforce.io.Packing;

/**
 * Opens what the arguments of a command name: files, standard input, and the files in folders and
 * archives. One that is bad is reported, and the others are still read.
 */
final class Sources {
  /** Reads one text. */
  interface Reading {
    void read(String file, Reader text) throws IOException;
  }

  private static final int MOST_NAMED = 3;
  private static final Pattern HIDDEN = Pattern.compile("(?s)(.*/)?(\\.|~\\$|__MACOSX/).*");

  private final Terminal terminal;
  private final CuteForce parser;
  private final Runnable flush;
  private final List<String> passed = new ArrayList<>();
  private long passedCount;
  private int status;

  /** Takes what writes the results so far, which is done before any waiting and any error. */
  Sources(Terminal terminal, CuteForce parser, Runnable flush) {
    this.terminal = terminal;
    this.parser = parser;
    this.flush = flush;
  }

  /** Hands the documents of all arguments over, and returns the exit status. */
  int read(List<String> arguments, Documents out) {
    return readAll(arguments, (file, text) -> read(file, text, out));
  }

  /** Hands over the documents of one text. */
  void read(String file, Reader text, Documents out) throws IOException {
    String name = Input.name(file);
    parser
        .input()
        .read(
            text,
            name,
            file,
            message -> terminal.warn(name + ": " + message),
            problem -> fail(new IOException(name + ": " + problem)),
            out);
  }

  /** Reads all arguments, or standard input if there are none. Returns the exit status. */
  int readAll(List<String> arguments, Reading reading) {
    for (String argument : arguments.isEmpty() ? List.of(Input.STANDARD) : arguments) {
      visit(argument, List.of(), reading);
    }
    flush.run();
    if (passedCount > 0) {
      terminal.warn(
          "%d of the files were passed over, since their kinds are unknown: %s%s; name one to have it read"
              .formatted(
                  passedCount,
                  String.join(", ", passed),
                  passedCount > passed.size() ? " and others" : ""));
    }
    return status;
  }

  /** Takes the real paths of the folders that the file lies in, which a link may lead back to. */
  private void visit(String file, List<Path> above, Reading reading) {
    try {
      if (!file.equals(Input.STANDARD) && Files.isDirectory(Path.of(file))) {
        visitFolder(Path.of(file), above, reading);
      } else if (above.isEmpty()
          || (Files.isRegularFile(Path.of(file)) && (Packing.isArchive(file) || takes(file)))) {
        try (Input in = Input.open(file, terminal, flush)) {
          if (Packing.isArchive(file)) {
            Archive.forEach(in, file, (path, bytes) -> visitMember(file, path, bytes, reading));
          } else {
            try (Reader text = in.text(parser.input(), terminal::warn)) {
              reading.read(file, text);
            }
          }
        }
      }
    } catch (IOException | InvalidPathException problem) {
      fail(problem);
    }
  }

  private void visitFolder(Path folder, List<Path> above, Reading reading) throws IOException {
    Path real = folder.toRealPath();
    if (above.contains(real)) {
      return;
    }
    List<Path> path = Stream.concat(above.stream(), Stream.of(real)).toList();
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      entries = listing.sorted().toList();
    }
    for (Path entry : entries) {
      if (!HIDDEN.matcher(String.valueOf(entry.getFileName())).matches()) {
        visit(entry.toString(), path, reading);
      }
    }
  }

  private void visitMember(String archive, String path, InputStream bytes, Reading reading) {
    String name = archive + "/" + path;
    if (!HIDDEN.matcher(path).matches() && takes(name)) {
      try (Reader text = parser.input().open(bytes, name, true, terminal::warn)) {
        reading.read(name, text);
      } catch (IOException problem) {
        String cause = String.valueOf(problem.getMessage());
        fail(cause.startsWith(name) ? problem : new IOException(name + ": " + cause, problem));
      }
    }
  }

  /** Returns whether to read a file that the user has not named. */
  private boolean takes(String file) {
    boolean takes = parser.settings().has(Settings.INPUT) || InputKind.isUsual(file);
    if (!takes && passedCount++ < MOST_NAMED) {
      passed.add(file);
    }
    return takes;
  }

  private void fail(Exception problem) {
    flush.run();
    terminal.report(problem);
    status = Main.FAILED;
  }
}
