package org.cuteforce.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cuteforce.CuteForce;
import org.cuteforce.chunk.Conll2000;
import org.cuteforce.format.Format;
import org.cuteforce.overlay.OverlayFormat;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** What the value of {@code --format} means for each parser. */
final class Formats {
  /** Needs no parser, and so goes with both. */
  static final String CHUNKS = "conll2000";

  private Formats() {}

  static Format ofHpsg(String name, CommandLine command) {
    return find(name, Arrays.asList(Format.values()), "", command);
  }

  static OverlayFormat ofOverlay(String name, CommandLine command) {
    List<OverlayFormat> formats =
        Stream.of(OverlayFormat.values()).filter(f -> f != OverlayFormat.EXPLAINED).toList();
    return find(name, formats, " for the overlay parser", command);
  }

  /** Returns where results go: standard output, inside the format's head and tail if it has any. */
  static Terminal results(String name, Terminal terminal) {
    OutputStream out = new KeptOpen(terminal.out());
    OutputStream document =
        name.equals("svg") || name.equals("html") ? Format.named(name).document(out) : out;
    return new Terminal(terminal.in(), document, OutputStream.nullOutputStream());
  }

  /** Writes the tail. */
  static void end(Terminal results) {
    try {
      results.out().close();
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  private static final class KeptOpen extends FilterOutputStream {
    KeptOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }

  static Printer chunks(CuteForce pipeline) {
    return (sentence, out) -> {
      List<String> tags = pipeline.posTagger().tag(sentence);
      Conll2000.write(sentence, tags, pipeline.chunker().chunk(sentence, tags), out);
    };
  }

  /** Returns the names of a parser's formats, and last that of the chunks. */
  static List<String> names(List<? extends Enum<?>> formats) {
    Stream<String> own =
        formats.stream().map(f -> f.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    return Stream.concat(own, Stream.of(CHUNKS)).toList();
  }

  private static <T extends Enum<T>> T find(
      String name, List<T> formats, String purpose, CommandLine command) {
    List<String> names = names(formats);
    if (!names.subList(0, formats.size()).contains(name)) {
      throw new ParameterException(
          command,
          "unknown format '%s'%s; choose from %s"
              .formatted(name, purpose, String.join(", ", names)));
    }
    return formats.get(names.indexOf(name));
  }
}
