package org.cuteforce.grammar.internal.tdl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.cuteforce.io.TextDecoder;
import org.cuteforce.io.internal.file.UserFiles;
import org.jspecify.annotations.Nullable;

/** Reads files, and remembers what each held, so that a later change shows. Not thread-safe. */
public final class Sources {
  /** The fingerprint of a file that was looked for in vain. */
  private static final long ABSENT = -1;

  private static final Pattern CODING = Pattern.compile("(?i)\\A;.*?coding[:=]\\s*([\\w.-]+)");
  private static final int FIRST_LINE = 200;

  /** The ERG has 6 MB in 39 files. A file that is included twice counts twice. */
  private static final int MAX_BYTES = 64 << 20;

  private static final int MAX_FILES = 10_000;

  private final Map<Path, Long> fingerprints = new LinkedHashMap<>();
  private final Consumer<String> warnings;
  private int bytesRead;
  private int filesRead;

  /** Creates a reader that passes on doubts about encodings. */
  public Sources(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Returns whether a file is there. If not, its arrival will count as a change. */
  public boolean exists(Path file) {
    boolean exists = Files.isRegularFile(file);
    if (!exists) {
      fingerprints.put(file.toAbsolutePath(), ABSENT);
    }
    return exists;
  }

  /** Reads a file in the encoding that its first line declares, or else the one that it shows. */
  public Source read(Path file) throws IOException {
    byte[] bytes = bytes(file);
    bytesRead += bytes.length;
    if (bytesRead > MAX_BYTES) {
      throw new IOException(file + ": with it, the sources exceed " + (MAX_BYTES >> 20) + " MB");
    } else if (++filesRead > MAX_FILES) {
      throw new IOException(file + ": with it, the sources exceed " + MAX_FILES + " files");
    }
    fingerprints.put(file.toAbsolutePath(), fingerprint(bytes));
    String name = file.toString();
    try (Reader reader =
        new TextDecoder(name, true, "", warnings)
            .open(new ByteArrayInputStream(bytes), declared(bytes))) {
      return new Source(file, UserFiles.read(reader, name, MAX_BYTES));
    }
  }

  /** Returns a file's bytes, or else enough of them to show that it is too large. */
  private static byte[] bytes(Path file) throws IOException {
    try (InputStream in = UserFiles.open(file)) {
      return in.readNBytes(MAX_BYTES + 1);
    }
  }

  /** A declaration of UTF-8 often outlives a save in another encoding, so that one is checked. */
  private static @Nullable Charset declared(byte[] bytes) {
    int length = Math.min(FIRST_LINE, bytes.length);
    Matcher coding = CODING.matcher(new String(bytes, 0, length, StandardCharsets.ISO_8859_1));
    if (!coding.find()) {
      return null;
    }
    try {
      Charset charset = Charset.forName(coding.group(1));
      return charset.name().startsWith("UTF") ? null : charset;
    } catch (IllegalArgumentException e) {
      return null; // Emacs has names of its own, such as utf-8-unix.
    }
  }

  /** Returns the fingerprint of each file that was read or missed, by its absolute path. */
  public Map<Path, Long> fingerprints() {
    return fingerprints;
  }

  /** Returns the fingerprint of a file as it is now. Only the contents count, not the date. */
  public static long fingerprint(Path file) throws IOException {
    return Files.isRegularFile(file) ? fingerprint(bytes(file)) : ABSENT;
  }

  private static long fingerprint(byte[] bytes) {
    CRC32 one = new CRC32();
    CRC32C other = new CRC32C();
    one.update(bytes);
    other.update(bytes);
    return (one.getValue() << Integer.SIZE | other.getValue()) & Long.MAX_VALUE;
  }
}
