package org.cuteforce.train.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.SharedPart;

/** Turns the models in the resources of {@code cuteforce-model} into manifests of shared parts. */
public final class Embed {
  /** The main model of each artifact, and those that its facts need. */
  private static final Set<String> MAIN =
      Set.of("fast.model", "large.model", "semantics.model", "roles.model", "coreference.model");

  private Embed() {}

  /** Takes the folder of the embedded models. */
  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      throw new IllegalArgumentException("usage: Embed FOLDER");
    }
    split(Path.of(args[0]));
  }

  /**
   * Moves each model's parts into files of their own, and removes the parts that no model names.
   * Those that the main models lack are packed; inflating their own would slow every start.
   */
  static void split(Path folder) throws IOException {
    Path parts = Files.createDirectories(folder.resolve("parts"));
    Set<Path> plain = new HashSet<>();
    Set<Path> used = new HashSet<>();
    for (Path model : list(folder, ".model")) {
      for (SharedPart part : split(model, folder)) {
        (MAIN.contains(String.valueOf(model.getFileName())) ? plain : used)
            .add(folder.resolve(part.path()));
      }
    }
    used.removeAll(plain);
    Set<Path> kept = new HashSet<>(plain);
    for (Path part : used) {
      kept.add(packed(part));
    }
    for (Path file : list(parts, "")) {
      if (!kept.contains(file)) {
        Files.delete(file);
      }
    }
  }

  private static Path packed(Path part) throws IOException {
    Path packed = Path.of(part + SharedPart.PACKED);
    if (!Files.exists(packed)) {
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
        Files.copy(part, out);
      }
    }
    return packed;
  }

  private static List<SharedPart> split(Path model, Path folder) throws IOException {
    ModelFile file;
    try (InputStream in = Files.newInputStream(model)) {
      file = ModelFile.read(in, model.toString());
    }
    List<SharedPart> shared = new ArrayList<>(file.shared());
    for (String name : file.names()) {
      if (file.shared().stream().noneMatch(part -> part.name().equals(name))) {
        ByteBuffer section = file.takeBytes(name);
        byte[] bytes = new byte[section.remaining()];
        section.get(bytes);
        SharedPart part = SharedPart.of(name, bytes);
        Files.write(folder.resolve(part.path()), bytes);
        shared.add(part);
      }
    }
    Files.write(model, ModelFile.toBytes(file.record(), Map.of(), shared));
    return shared;
  }

  private static List<Path> list(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }
}
