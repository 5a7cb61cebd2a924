package org.cuteforce.train.internal.network;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.cuteforce.io.AtomicFile;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/** The state of a training run between two epochs, in the container of a model file. */
public final class Checkpoint {
  private static final String SECTION = "checkpoint";

  private final Path file;
  private final String record;

  /** Names the file; the record tells this run's data and settings from any other's. */
  public Checkpoint(Path file, String record) {
    this.file = file;
    this.record = record;
  }

  /** Finds out now, and not after an epoch, whether the file can be resumed and written. */
  public void check() throws IOException {
    if (open().isEmpty()) {
      AtomicFile.check(file);
    }
  }

  /** Returns the saved state, if there is a file. One from another run is refused. */
  public Optional<ModelInput> open() throws IOException {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      ModelFile saved = ModelFile.read(in, file.toString());
      if (!saved.record().equals(record)) {
        throw new IOException(
            file + ": a checkpoint for other data or settings; remove it to start afresh");
      }
      return Optional.of(saved.take(SECTION));
    }
  }

  /** Returns what a file holds, whichever run saved it. */
  public static ModelInput readAny(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return ModelFile.read(in, file.toString()).take(SECTION);
    }
  }

  /** Replaces the file, once the new one is complete. */
  public void save(ModelOutput state) throws IOException {
    AtomicFile.write(file, out -> out.write(ModelFile.toBytes(record, Map.of(SECTION, state))));
  }
}
