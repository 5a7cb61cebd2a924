package org.cuteforce;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cuteforce.engine.Run;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/** Parses documents on all threads, a bounded way ahead of whoever takes them. Not thread-safe. */
final class DocumentStream extends Spliterators.AbstractSpliterator<Document> {
  private final Iterator<Document> input;
  private final Pipeline pipeline;
  private final Run<Sheet> run;
  private final Queue<Document> ready = new ArrayDeque<>();
  private final List<Sheet> finished = new ArrayList<>();
  private boolean ended;

  /** What the input threw, which comes after the documents before it. */
  private @Nullable RuntimeException failure;

  private DocumentStream(CuteForce parser, Iterator<Document> input, List<Layer<?>> wanted) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.input = input;
    pipeline = parser.pipeline();
    run = parser.run(wanted, finished::add);
  }

  static Stream<Document> of(CuteForce parser, Stream<Document> input, List<Layer<?>> wanted) {
    DocumentStream parsed = new DocumentStream(parser, input.iterator(), wanted);
    return StreamSupport.stream(parsed, false).onClose(parsed.run::close).onClose(input::close);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Document> action) {
    while (ready.isEmpty() && !ended) {
      Document next = next();
      ended = next == null;
      if (next == null) {
        run.flush();
      } else {
        next.sheets.forEach(run::add);
        run.then(() -> finish(next.name()));
      }
    }
    if (!ready.isEmpty()) {
      action.accept(ready.remove());
      return true;
    } else if (failure != null) {
      throw failure;
    }
    return false;
  }

  private @Nullable Document next() {
    try {
      return input.hasNext() ? input.next() : null;
    } catch (RuntimeException e) {
      failure = e;
      return null;
    }
  }

  private void finish(String name) {
    ready.add(new Document(name, finished, pipeline, List.of()));
    finished.clear();
  }
}
