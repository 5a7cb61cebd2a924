package org.cuteforce.large.internal;

import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    loadRuntime();
    Hub hub = Hub.of(System.getenv());
    Path own =
        folder != null ? folder : hub.variable("CUTEFORCE_ENCODER").map(Path::of).orElse(null);
    Path cache = UserCache.folder(hub.environment()).resolve("encoders");
    Map<String, Path> files =
        own != null
            ? ROBERTA.check(own, hub)
            : ROBERTA.complete(cache.resolve(name.replace("/", "--")), hub);
    try {
      return new Roberta(
          BytePairs.read(path(files, "vocab.json"), path(files, "merges.txt")),
          new Safetensors(path(files, "model.safetensors")),
          loudness);
    } catch (OrtException e) {
      throw new IOException("ONNX Runtime cannot run here: " + e.getMessage(), e);
    }
  }

  private static Path path(Map<String, Path> files, String name) {
    return Objects.requireNonNull(files.get(name));
  }

  /** Finds out that the native code cannot run before half a gigabyte is downloaded for it. */
  private static void loadRuntime() throws IOException {
    try {
      OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_ERROR);
    } catch (LinkageError | IllegalStateException e) {
      throw new IOException(
          "ONNX Runtime cannot run here ("
              + Objects.requireNonNullElse(e.getCause(), e).getMessage()
              + "). It runs on Linux with glibc and macOS, each on x64 or ARM64, and on Windows"
              + " x64 in a JDK with a recent Visual C++ runtime; see docs/models.md",
          e);
    }
  }
}
