package org.cuteforce.train.internal.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cuteforce.name.Name;
import org.cuteforce.train.corpus.GoldNames;

/** Reads the corpora from which names are learned. */
public final class NameCorpus {
  private NameCorpus() {}

  /**
   * Returns the sentences of a file, gzipped or not, with our own tokens. A file named as CoNLL-U
   * has {@link Mentions}.
   *
   * @throws IOException with the file, the line and the cause, if the file is malformed
   */
  public static List<Annotation> read(Path file) throws IOException {
    List<Annotation> all =
        file.toString().matches("(?is).*\\.conllu(\\.[a-z0-9]+)?")
            ? Mentions.read(file)
            : readTags(file);
    if (all.stream()
        .flatMap(one -> one.marks().stream())
        .allMatch(mark -> mark.position() == Mark.Position.OUTSIDE)) {
      throw new IOException(file + ": no name to learn from");
    }
    return all;
  }

  private static List<Annotation> readTags(Path file) throws IOException {
    List<GoldNames> all = GoldNames.read(file);
    Set<String> types =
        all.stream()
            .flatMap(one -> one.names().stream())
            .map(Name::type)
            .collect(Collectors.toUnmodifiableSet());
    return all.stream()
        .map(
            one ->
                Annotation.ofNames(
                    one.sentence(), Mark.of(one.names(), one.sentence().tokens().size(), types)))
        .toList();
  }
}
