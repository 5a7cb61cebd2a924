package org.cuteforce.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.cuteforce.overlay.internal.chart.StrategyFile;
import org.cuteforce.overlay.internal.input.ShallowParser;
import org.cuteforce.overlay.internal.notation.Compiler;
import org.cuteforce.overlay.internal.notation.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * The user's files as they were read once. A page's steps and edits hold for one edition only.
 *
 * @param name differs from that of any other edition, also of another run of the command
 */
record Edition(String name, List<Compiler.Text> texts, ChartBench chart) {
  /** Returns the files that the command was given. */
  static List<Path> files(Workbench.Settings settings) {
    Stream<Path> strategy =
        Stream.of(settings.strategy())
            .filter(name -> !StrategyFile.NAMES.contains(name))
            .map(Path::of);
    return Stream.concat(settings.networks().stream(), strategy).toList();
  }

  /** Reads the files, and returns the last edition if they still say the same. */
  static Edition read(Workbench.Settings settings, ShallowParser shallow, @Nullable Edition last)
      throws IOException {
    List<Compiler.Text> texts = new ArrayList<>();
    for (Path file : files(settings)) {
      // The bench tells what is missing, and a pipe can be read only once.
      if (Files.isRegularFile(file)) {
        texts.add(TextFiles.read(file));
      }
    }
    if (last != null && last.texts.equals(texts)) {
      return last;
    }
    ChartBench chart = new ChartBench(shallow, settings.networks(), settings.strategy());
    return new Edition(UUID.randomUUID().toString(), List.copyOf(texts), chart);
  }
}
