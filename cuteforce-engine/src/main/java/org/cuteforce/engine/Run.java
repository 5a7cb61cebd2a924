package org.cuteforce.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Pass;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Takes the sentences of any number of documents through the stages in parallel, and hands over a
 * result for each, in order and on the caller's thread. Used from one thread.
 *
 * @param <R> what is made of a finished sheet, such as its output
 */
public final class Run<R> implements AutoCloseable {
  /** A sentence, or something to do once the results before it are handed over. */
  private record Item(@Nullable Sheet sheet, @Nullable Runnable action) {}

  /**
   * A group with its prepared sheets, and with their results unless those must wait for their turn.
   */
  private record Group<R>(List<Item> items, List<Sheet> sheets, @Nullable List<R> results) {}

  private final Pass pass;
  private final boolean looksAcross;
  private final Function<Sheet, R> maker;
  private final Consumer<? super R> results;
  private final Runnable afterGroup;
  private final Workers<Item, Group<R>> workers;

  Run(
      Engine engine,
      Executor executor,
      Collection<? extends Layer<?>> wanted,
      Function<Sheet, R> maker,
      Consumer<? super R> results,
      Runnable afterGroup) {
    pass = engine.pipeline().pass(wanted);
    looksAcross = pass.looksAcross();
    engine.loadAhead(pass);
    this.maker = maker;
    this.results = results;
    this.afterGroup = afterGroup;
    workers = new Workers<>(engine, executor, this::prepare, this::handOver);
  }

  /** Adds the next sentence. What the work on earlier ones threw is thrown here. */
  public void add(Sheet sheet) {
    workers.add(new Item(sheet, null), sheet.sentence().text().length());
  }

  /** Adds all sentences of a document, and hands over their results, even if it breaks off. */
  public void addAll(Sentences document) throws IOException {
    try {
      document.forEach(this::add);
    } catch (IOException e) {
      flush();
      throw e;
    }
    flush();
  }

  /** Has something done once the results of all sentences so far are handed over. */
  public void then(Runnable action) {
    workers.add(new Item(null, action), 0);
  }

  /** Hands over the results of all sentences so far. */
  public void flush() {
    workers.drain();
  }

  private Group<R> prepare(List<Item> items) {
    List<Sheet> sheets = new ArrayList<>(items.size());
    for (Item item : items) {
      if (item.sheet() != null) {
        sheets.add(item.sheet());
      }
    }
    List<Sheet> prepared = pass.prepare(sheets);
    return looksAcross
        ? new Group<>(items, prepared, null)
        : new Group<>(items, List.of(), make(prepared));
  }

  private List<R> make(List<Sheet> finished) {
    List<R> made = new ArrayList<>(finished.size());
    finished.forEach(sheet -> made.add(maker.apply(sheet)));
    return made;
  }

  private void handOver(Group<R> group) {
    Iterator<R> made =
        (group.results() != null ? group.results() : make(pass.finish(group.sheets()))).iterator();
    for (Item item : group.items()) {
      if (item.action() != null) {
        item.action().run();
      } else {
        results.accept(made.next());
      }
    }
    afterGroup.run();
  }

  /** Drops the sentences whose results were not handed over. */
  @Override
  public void close() {
    workers.close();
  }
}
