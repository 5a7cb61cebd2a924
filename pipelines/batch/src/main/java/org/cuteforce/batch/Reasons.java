package org.cuteforce.batch;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apache.uima.UIMAException;

/** Words failures for the user. */
final class Reasons {
  private Reasons() {}

  /** Returns a failure whose message starts with the file that it is about. */
  static IOException about(Path file, Throwable problem) {
    String start = file + ":";
    String reason = of(problem);
    return new IOException(reason.startsWith(start) ? reason : start + " " + reason, problem);
  }

  /** Returns the cause of a failure, without the file that the JDK names in it. */
  static String of(Throwable wrapped) {
    Throwable problem = unwrap(wrapped);
    if (problem instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    } else if (problem instanceof NoSuchFileException) {
      return "no such file";
    } else if (problem instanceof AccessDeniedException) {
      return "permission denied";
    } else if (problem instanceof FileAlreadyExistsException failure) {
      return failure.getFile() + " is in the way";
    } else if (problem instanceof IOException) {
      return String.valueOf(problem.getMessage());
    } else if (problem instanceof OutOfMemoryError) {
      return "out of memory; allow more, as in JAVA_OPTS=-Xmx4g";
    }
    return "internal error: " + problem + " (--debug shows where)";
  }

  /** Takes off UIMA's layers, which say only that some component failed. */
  static Throwable unwrap(Throwable problem) {
    Throwable cause = problem.getCause();
    return problem instanceof UIMAException && cause != null ? unwrap(cause) : problem;
  }
}
