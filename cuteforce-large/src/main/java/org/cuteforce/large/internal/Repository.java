package org.cuteforce.large.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files of a pretrained model.
 *
 * @param name its name on the hub
 * @param revision the commit that the checksums are of
 */
record Repository(String name, String revision, List<Download> files) {
  /** Checks a folder that the user has filled, and returns the path of each file by its name. */
  Map<String, Path> check(Path folder, Hub hub) throws IOException {
    Map<String, Path> paths = new HashMap<>();
    for (Download file : files) {
      Path path = folder.resolve(file.name());
      if (!Files.isRegularFile(path)) {
        throw new IOException(path + ": no such file; " + advice(folder, hub));
      } else if (!file.matches(path)) {
        throw new IOException(
            path
                + ": not the file of "
                + name
                + " that the model was trained with; "
                + advice(folder, hub));
      }
      paths.put(file.name(), path);
    }
    return paths;
  }

  /**
   * Returns the path of each file by its name. What is neither in a folder nor in Hugging Face's
   * cache is fetched into that folder, while other processes wait.
   */
  synchronized Map<String, Path> complete(Path folder, Hub hub) throws IOException {
    Map<String, Path> paths = new HashMap<>();
    List<Path> places = new ArrayList<>(List.of(folder));
    places.addAll(snapshots(hub.cache()));
    for (Download file : files) {
      find(file, places).ifPresent(path -> paths.put(file.name(), path));
    }
    if (paths.size() == files.size()) {
      return paths;
    } else if (hub.isOffline()) {
      throw new IOException(
          name + " is not in the cache, and HF_HUB_OFFLINE is set; " + advice(folder, hub));
    }
    try (FileChannel lock =
        FileChannel.open(
            Files.createDirectories(folder).resolve("lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      lock.lock();
      for (Download file : files) {
        Path path = folder.resolve(file.name());
        if (paths.putIfAbsent(file.name(), path) == null && !file.matches(path)) {
          file.fetch(hub, address(hub) + file.name(), folder);
        }
      }
    } catch (IOException e) {
      String cause =
          e.getClass() == IOException.class || e instanceof Hub.Refused
              ? e.getMessage()
              : e.getClass().getSimpleName() + ": " + e.getMessage();
      throw new IOException(
          "cannot download " + name + " (" + cause + "). Try again, or " + advice(folder, hub), e);
    }
    return paths;
  }

  /** A file that the user has put into a cache is checked too, so every file is, each time. */
  private static Optional<Path> find(Download file, List<Path> places) throws IOException {
    for (Path place : places) {
      Path path = place.resolve(file.name());
      if (Files.isReadable(path) && file.matches(path)) {
        return Optional.of(path);
      }
    }
    return Optional.empty();
  }

  /** Returns the revisions in Hugging Face's cache, also under the name without its maker. */
  private List<Path> snapshots(Path cache) throws IOException {
    List<Path> snapshots = new ArrayList<>();
    for (String known : List.of(name.replace("/", "--"), name.substring(name.indexOf('/') + 1))) {
      Path folder = cache.resolve("models--" + known).resolve("snapshots");
      if (Files.isDirectory(folder) && Files.isReadable(folder)) {
        try (Stream<Path> revisions = Files.list(folder)) {
          snapshots.addAll(revisions.sorted().toList());
        }
      }
    }
    return snapshots;
  }

  private String address(Hub hub) {
    return hub.endpoint() + "/" + name + "/resolve/" + revision + "/";
  }

  private String advice(Path folder, Hub hub) {
    String names = files.stream().map(Download::name).collect(Collectors.joining(", "));
    return "fetch " + names + " from " + address(hub) + " and put them in " + folder;
  }
}
