package org.cuteforce.uima;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** The names of files as DKPro passes them on, and the compressions that they tell. */
final class DocumentFiles {
  private static final Pattern PACKED = Pattern.compile("(?i)\\.(gz|bz2|bzip2|xz)$");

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

  /** Returns the name that a file would have if it were unpacked. */
  static String unpackedName(String name) {
    return PACKED.matcher(name).replaceFirst("");
  }

  /** DKPro's own method stops after the first of the streams that {@code pbzip2} joins. */
  static InputStream unpack(String name, InputStream in) throws IOException {
    Matcher packed = PACKED.matcher(name);
    return switch (packed.find() ? packed.group(1).toLowerCase(Locale.ROOT) : "") {
      case "gz" -> new GZIPInputStream(new BufferedInputStream(in));
      case "bz2", "bzip2" -> new BZip2CompressorInputStream(new BufferedInputStream(in), true);
      case "xz" -> new XZCompressorInputStream(new BufferedInputStream(in), true);
      default -> in;
    };
  }
}
