package org.cuteforce.large.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The files of a pretrained model.
 *
 * @param name its name on the hub
 * @param revision the commit that the checksums are of
 */
record Repository(String name, String revision, List<Download> files) {
  /** Checks a folder that the user has filled. */
  void check(Path folder, String hub) throws IOException {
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
    }
  }

  /** Fetches what a folder lacks, while other processes wait. */
  synchronized void complete(Path folder, String hub, boolean offline) throws IOException {
    if (missing(folder).isEmpty()) {
      return;
    } else if (offline) {
      throw new IOException(
          name + " is not in the cache, and HF_HUB_OFFLINE is set; " + advice(folder, hub));
    }
    try (FileChannel lock =
        FileChannel.open(
            Files.createDirectories(folder).resolve("lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      lock.lock();
      for (Download file : missing(folder)) {
        file.fetch(URI.create(address(hub) + file.name()), folder);
      }
    } catch (IOException e) {
      String cause =
          e.getClass() == IOException.class
              ? e.getMessage()
              : e.getClass().getSimpleName() + ": " + e.getMessage();
      throw new IOException(
          "cannot download " + name + " (" + cause + "). Try again, or " + advice(folder, hub), e);
    }
  }

  /** A file that the user has put into the cache is checked too, so every file is, each time. */
  private List<Download> missing(Path folder) throws IOException {
    List<Download> missing = new ArrayList<>();
    for (Download file : files) {
      Path path = folder.resolve(file.name());
      if (!Files.isRegularFile(path) || !file.matches(path)) {
        missing.add(file);
      }
    }
    return missing;
  }

  private String address(String hub) {
    return hub.replaceFirst("/+$", "") + "/" + name + "/resolve/" + revision + "/";
  }

  private String advice(Path folder, String hub) {
    String names = files.stream().map(Download::name).collect(Collectors.joining(", "));
    return "fetch " + names + " from " + address(hub) + " and put them in " + folder;
  }
}
