package org.cuteforce.train.internal.teach;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cuteforce.io.Packing;
import org.cuteforce.io.TextDecoder;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceReader;

/** Chooses the sentences of some texts that are most worth a teacher's time. */
public final class Selection {
  /** A longer sentence costs more than it teaches, since its tree is seldom right. */
  private static final int MAX_TOKENS = 45;

  /** Questions are rare in prose, so each gets so many more chances. */
  private static final double QUESTION_WEIGHT = 4;

  private record Candidate(String text, double key) {}

  private Selection() {}

  /**
   * Returns up to so many different sentences, mixed. A file's share goes by the square root of its
   * size, so that small genres count, and a sentence's chance falls with its length.
   *
   * @param taken sentences that are not chosen
   */
  public static List<String> of(
      List<Path> texts, int count, Collection<String> taken, Consumer<String> warnings)
      throws IOException {
    Set<String> seen = new HashSet<>(taken);
    List<Candidate> all = new ArrayList<>();
    for (Path file : texts) {
      List<Candidate> own = read(file, seen, warnings);
      double crowding = Math.sqrt(own.size());
      own.forEach(candidate -> all.add(new Candidate(candidate.text, candidate.key * crowding)));
    }
    List<String> chosen =
        all.stream()
            .sorted(Comparator.comparingDouble(Candidate::key))
            .limit(count)
            .map(Candidate::text)
            .toList();
    return chosen.stream()
        .sorted(Comparator.comparingLong(text -> Hashing.mix(~Hashing.of(text))))
        .toList();
  }

  private static List<Candidate> read(Path file, Set<String> seen, Consumer<String> warnings)
      throws IOException {
    List<Candidate> candidates = new ArrayList<>();
    try (InputStream in = UserFiles.open(file);
        SentenceReader reader =
            SentenceReader.ofText(
                new TextDecoder(file.toString(), true, "", warnings)
                    .open(Packing.unpack(in, file.toString()), null),
                message -> warnings.accept(file + ": " + message))) {
      for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
        String text = sentence.text().replaceAll("\\s*\\R\\s*", " ");
        int length = sentence.tokens().size();
        if (length > 1 && length <= MAX_TOKENS && seen.add(text)) {
          double chance = (Hashing.mix(Hashing.of(text)) >>> 11) * 0x1p-53;
          candidates.add(
              new Candidate(
                  text, chance * (length + 5) / (text.endsWith("?") ? QUESTION_WEIGHT : 1)));
        }
      }
    }
    return candidates;
  }
}
