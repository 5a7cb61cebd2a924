package org.cuteforce.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.Loader;
import org.cuteforce.engine.Settings;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The parser of one JVM. Spark keeps one copy of a broadcast value on each executor, and the first
 * task there loads the model into it for all the others. Thread-safe.
 */
final class SharedParser implements Serializable, FrontEnd {
  private static final long serialVersionUID = 1;
  private static final Logger LOG = LoggerFactory.getLogger(SharedParser.class);

  private final Settings settings;
  private final Attachments files = new Attachments();
  private transient @Nullable CuteForce parser;

  private SharedParser(Settings settings) {
    this.settings = settings;
  }

  /** Loads the parser on the driver first, so that a bad model or grammar fails before any task. */
  static Broadcast<SharedParser> broadcast(Settings settings, JavaSparkContext context) {
    SharedParser shared = new SharedParser(settings);
    shared.parser();
    return context.broadcast(shared);
  }

  /** Begins a document. */
  Printer printer() {
    return new Printer(parser().pipeline(), parser().format());
  }

  /** Throws if loading fails, which is the task's failure and no row's. */
  synchronized CuteForce parser() {
    if (parser == null) {
      try {
        parser = CuteForce.load(settings, this);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
      LOG.info("Loaded the parser in process {}", ProcessHandle.current().pid());
    }
    return parser;
  }

  @Override
  public void warn(String message) {
    LOG.warn("{}", message);
  }

  @Override
  public Loader loader() {
    return files;
  }
}
