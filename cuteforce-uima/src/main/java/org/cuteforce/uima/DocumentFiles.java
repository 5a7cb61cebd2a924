package org.cuteforce.uima;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The names of files as DKPro passes them on. */
final class DocumentFiles {
  private DocumentFiles() {}

  /** Undoes the escapes in part of a URI. */
  static String unescape(String path) {
    return URLDecoder.decode(protect(path), StandardCharsets.UTF_8);
  }

  /** Escapes what a decoder of forms would misread in part of a URI: a plus, or a bare percent. */
  static String protect(String path) {
    return path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
  }

  /**
   * Returns whether the way to a local file leads through a link to a folder above, as DKPro's scan
   * does until the system refuses.
   *
   * @param relative the part of the way that the scan found
   */
  static boolean isInLoop(URI file, String relative) throws IOException {
    if (!"file".equals(file.getScheme()) || !relative.contains("/")) {
      return false;
    }
    Set<Path> seen = new HashSet<>();
    Path folder = new File(file).toPath().getParent();
    for (int left = relative.split("/", -1).length; left > 0 && folder != null; left--) {
      if (!seen.add(folder.toRealPath())) {
        return true;
      }
      folder = folder.getParent();
    }
    return false;
  }
}
