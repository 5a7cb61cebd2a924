package org.cuteforce.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.admin.CASMgr;
import org.apache.uima.jcas.JCas;
import org.cuteforce.engine.InputReader;
import org.jspecify.annotations.Nullable;

/** The work of one run, document by document, and its tally. Thread-safe. */
final class Job {
  private final Batch batch;
  private final Layout layout;
  private final Outputs outputs;
  private final Observer observer;
  private final HeapBudget heap;
  private final InputReader input;
  private final Scales scales;

  /** The documents between the reader and a processor; no more than there are CASes. */
  private final Map<String, Document> underway = new ConcurrentHashMap<>();

  private final LongAdder written = new LongAdder();
  private final LongAdder upToDate = new LongAdder();
  private final LongAdder failed = new LongAdder();
  private final LongAdder sentences = new LongAdder();
  private final AtomicReference<IOException> stop = new AtomicReference<>();

  Job(Batch batch, Layout layout, Outputs outputs, Observer observer) {
    this.batch = batch;
    this.layout = layout;
    this.outputs = outputs;
    this.observer = observer;
    heap = new HeapBudget(Runtime.getRuntime().maxMemory());
    input = new InputReader(batch.product().settings(), observer::warn);
    scales = new Scales(batch, input, heap);
  }

  /** Returns the next document that has no obstacle, or null if the run is over. */
  @Nullable Document next(Corpus corpus) {
    try {
      while (stop.get() == null) {
        Document document = corpus.next();
        if (document == null) {
          break;
        } else if (document.obstacle() == null) {
          underway.put(document.name(), document);
          return document;
        }
        fail(document, new IOException(document.obstacle()));
      }
    } catch (IOException e) {
      stop(e);
    }
    return null;
  }

  /** Brings a document's output up to date. Whatever goes wrong is reported, and not thrown. */
  void process(String name, JCas view, Product.Maker maker) {
    Document document = underway.remove(name);
    if (document == null || stop.get() != null) {
      return;
    }
    String output = layout.outputOf(name);
    try {
      if (outputs.isUpToDate(output, document.file())) {
        upToDate.increment();
      } else {
        writeInTurn(document, output, view, maker);
        written.increment();
      }
      observer.advanced();
    } catch (DiskException e) {
      stop(Reasons.about(batch.out(), e));
    } catch (IOException | UIMAException | RuntimeException | VirtualMachineError e) {
      try {
        outputs.withdraw(output);
      } catch (IOException stale) {
        observer.warn(batch.out().resolve(output) + " is out of date: " + Reasons.of(stale));
      }
      fail(document, e);
    }
  }

  private void writeInTurn(Document document, String output, JCas view, Product.Maker maker)
      throws IOException, UIMAException {
    heap.spend(
        scales.weigh(document.file()),
        () -> {
          try {
            document.describe(view);
            write(document, output, view, maker);
          } finally {
            // The engine resets the CAS only later, and the next document needs the room now.
            CASMgr cas = view.getCasImpl();
            cas.enableReset(true);
            cas.reset();
          }
        });
  }

  private void write(Document document, String output, JCas view, Product.Maker maker)
      throws IOException, UIMAException {
    Path file = document.file();
    // The stamp must describe the very bytes that were parsed, since the file may change any time.
    MessageDigest digest = Fingerprint.newDigest();
    Draft draft = outputs.newDraft();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      Reader text =
          input.open(CloseShieldInputStream.wrap(in), file.toString(), true, observer::warn);
      long count;
      try (text) {
        count =
            maker.make(
                view,
                text,
                file.toString(),
                draft,
                message -> observer.warn(file + ": " + message));
      } catch (IOException | RuntimeException e) {
        draft.requireIntact();
        throw e;
      }
      in.transferTo(OutputStream.nullOutputStream());
      outputs.publish(draft, output, document.name(), Fingerprint.finish(digest));
      sentences.add(count);
    } finally {
      draft.discard();
    }
  }

  private void fail(Document document, Throwable problem) {
    failed.increment();
    observer.failed(Reasons.about(document.file(), problem));
    observer.advanced();
  }

  /** Lets the documents that are being written end, and starts no more. */
  void stop(IOException cause) {
    stop.compareAndSet(null, cause);
  }

  Summary summary(long documents) {
    return new Summary(
        documents, written.sum(), upToDate.sum(), failed.sum(), sentences.sum(), stop.get());
  }
}
