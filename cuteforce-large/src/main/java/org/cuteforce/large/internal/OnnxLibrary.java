package org.cuteforce.large.internal;

import ai.onnxruntime.OrtException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cuteforce.model.internal.UserCache;
import org.cuteforce.network.internal.Pretrained;
import org.jspecify.annotations.Nullable;

/** Opens the one transformer that there is, from a folder, the cache or Hugging Face. */
public final class OnnxLibrary implements Pretrained.Library {
  private static final Repository ROBERTA =
      new Repository(
          "FacebookAI/roberta-base",
          "e2da8e2f811d1448a5b465c236feacd80ffbac7b",
          List.of(
              new Download(
                  "vocab.json",
                  898_823,
                  "9e7f63c2d15d666b52e21d250d2e513b87c9b713cfa6987a82ed89e5e6e50655"),
              new Download(
                  "merges.txt",
                  456_318,
                  "1ce1664773c50f3e0cc8842619a93edc4624525b728b188a9e0be33b7726adc5"),
              new Download(
                  "model.safetensors",
                  498_818_054,
                  "5bde1d28afb363d0103324efeb5afc8b2b397fe5e04beabb9b1ef355255ade81")));

  @Override
  public Pretrained open(String name, @Nullable Path folder, float[] loudness) throws IOException {
    if (!name.equals(ROBERTA.name())) {
      throw new IOException("this release does not know the pretrained encoder " + name);
    }
    String hub = variable("HF_ENDPOINT").orElse("https://huggingface.co");
    Path own = folder != null ? folder : variable("CUTEFORCE_ENCODER").map(Path::of).orElse(null);
    Path home =
        own != null
            ? own
            : UserCache.folder(System.getenv())
                .resolve("encoders")
                .resolve(name.replace("/", "--"));
    if (own == null) {
      ROBERTA.complete(
          home,
          hub,
          variable("HF_HUB_OFFLINE")
              .filter(value -> value.matches("(?i)1|on|yes|true"))
              .isPresent());
    } else {
      ROBERTA.check(home, hub);
    }
    try {
      return new Roberta(
          BytePairs.read(home.resolve("vocab.json"), home.resolve("merges.txt")),
          new Safetensors(home.resolve("model.safetensors")),
          loudness);
    } catch (OrtException | LinkageError e) {
      throw new IOException("ONNX Runtime cannot run here: " + e.getMessage(), e);
    }
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
  }
}
