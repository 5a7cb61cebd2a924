package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.uima.util.Progress;
import org.apache.uima.util.ProgressImpl;
import org.cuteforce.profile.Profile;

/**
 * A cursor over the items of all profiles in a folder, with one open at a time. Not thread-safe.
 */
final class ProfileItems implements Closeable {
  private final List<Path> profiles;

  /** Names count from here: the folder, or its parent if the folder is itself the profile. */
  private final Path base;

  private int current;
  private Profile.Items items;
  private int read;
  private int known;

  ProfileItems(Path source) throws IOException {
    Path folder = source.toAbsolutePath().normalize();
    profiles = Profile.find(folder);
    base =
        profiles.contains(folder) ? Objects.requireNonNullElse(folder.getParent(), folder) : folder;
    items = open(profiles.get(0));
  }

  boolean hasNext() throws IOException {
    while (!items.hasNext() && current + 1 < profiles.size()) {
      items.close();
      current++;
      items = open(profiles.get(current));
    }
    return items.hasNext();
  }

  Profile.Item next() throws IOException {
    if (!hasNext()) {
      throw new IOException("no item is left in " + profiles.get(current));
    }
    read++;
    return items.next();
  }

  /** Names the item that was read last, so that DKPro's writers give it a file of its own. */
  void describe(Profile.Item item, DocumentMetaData metadata) {
    URI profile = profiles.get(current).toUri();
    metadata.setDocumentId(base.toUri().relativize(profile).getPath() + item.id());
    metadata.setDocumentTitle(item.id());
    metadata.setDocumentUri(profile + item.id());
    metadata.setDocumentBaseUri(base.toUri().toString());
    metadata.setCollectionId(profile.toString());
  }

  /** Returns how many items are read, out of those in the profiles opened so far. */
  Progress progress() {
    return new ProgressImpl(read, known, Progress.ENTITIES, current + 1 < profiles.size());
  }

  @Override
  public void close() throws IOException {
    items.close();
  }

  private Profile.Items open(Path folder) throws IOException {
    Profile profile = Profile.open(folder);
    known += profile.size();
    return profile.items();
  }
}
