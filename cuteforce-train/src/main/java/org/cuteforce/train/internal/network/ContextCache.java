package org.cuteforce.train.internal.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.cuteforce.encoder.internal.Contexts;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.network.internal.Transformer;

/** Keeps what a pretrained encoder says of a treebank, so that a resumed run need not ask again. */
public final class ContextCache {
  private static final int CHUNK = 1000;

  private ContextCache() {}

  /**
   * Returns the contexts of some sentences, each of which is its tokens.
   *
   * @param folder takes a file for each chunk, named after what it was made from
   * @param onStep hears the share that is done
   */
  public static List<Contexts> read(
      List<List<Word>> sentences, Transformer transformer, Path folder, DoubleConsumer onStep)
      throws IOException {
    Files.createDirectories(folder);
    ModelOutput settings = new ModelOutput();
    transformer.write(settings);
    long seed = Arrays.hashCode(settings.toByteArray());
    return Chunks.map(
        sentences,
        CHUNK,
        chunk -> {
          long key = seed;
          for (List<Word> tokens : chunk) {
            key = Hashing.mix(key) + Hashing.of(Contexts.passage(tokens).text());
            for (Word token : tokens) {
              key = Hashing.next(Hashing.next(key, token.begin), token.end);
            }
          }
          Checkpoint file = new Checkpoint(folder.resolve(Long.toHexString(key)), "contexts\n");
          ModelInput saved = file.open().orElse(null);
          if (saved != null) {
            return Stream.generate(() -> Contexts.read(saved)).limit(chunk.size()).toList();
          }
          List<Contexts> contexts = new ArrayList<>();
          // An encoder's vectors are floats at first, so a whole chunk's would take much memory.
          for (List<List<Word>> part : Chunks.of(chunk, CHUNK / 5)) {
            contexts.addAll(Contexts.read(part, transformer));
          }
          ModelOutput out = new ModelOutput();
          contexts.forEach(one -> one.write(out));
          file.save(out);
          return contexts;
        },
        onStep);
  }
}
