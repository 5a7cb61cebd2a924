package org.cuteforce.batch;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionProcessingEngine;
import org.apache.uima.collection.EntityProcessStatus;
import org.apache.uima.collection.StatusCallbackListener;
import org.apache.uima.collection.metadata.CpeComponentDescriptor;
import org.apache.uima.collection.metadata.CpeDescription;
import org.apache.uima.collection.metadata.CpeDescriptorException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.component.JCasCollectionReader_ImplBase;
import org.apache.uima.fit.cpe.CpeBuilder;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.impl.ResourceManager_impl;
import org.apache.uima.util.Progress;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/**
 * Runs a job in UIMA's collection processing engine: one reader, a pool of CASes, and a processor
 * on each thread. The annotators run inside that processor, because the engine loses a thread to an
 * {@link Error}, and cannot skip a document that is up to date.
 */
final class Processing {
  private Processing() {}

  /** Returns when the job is over. There is one thread for each maker. */
  static void run(Job job, Corpus corpus, List<Product.Maker> makers)
      throws IOException, UIMAException {
    try {
      start(describe(makers.size()), new Shared(job, corpus, makers)).join();
    } catch (CpeDescriptorException e) {
      throw new IllegalStateException(e);
    }
  }

  private static CompletableFuture<Boolean> start(CpeDescription description, Shared shared)
      throws UIMAException, CpeDescriptorException {
    List<CpeComponentDescriptor> temporary =
        List.of(
            description.getAllCollectionCollectionReaders()[0].getDescriptor(),
            description.getCpeCasProcessors().getCpeCasProcessor(0).getCpeComponentDescriptor());
    CollectionProcessingEngine engine =
        UIMAFramework.produceCollectionProcessingEngine(description, shared, null);
    Listener listener = new Listener(shared.job);
    engine.addStatusCallbackListener(listener);
    engine.process();
    // They are read by now, and a killed run would leave them behind.
    for (CpeComponentDescriptor descriptor : temporary) {
      Path.of(URI.create(descriptor.getInclude().get())).toFile().delete();
    }
    return listener.end;
  }

  private static CpeDescription describe(int threads)
      throws IOException, UIMAException, CpeDescriptorException {
    CpeBuilder builder = new CpeBuilder();
    try {
      builder.setReader(createReaderDescription(FolderReader.class));
      builder.setAnalysisEngine(createEngineDescription(Processor.class));
    } catch (IOException | SAXException e) {
      throw new IOException(
          System.getProperty("java.io.tmpdir") + ": cannot hold UIMA's descriptors", e);
    }
    CpeDescription description = builder.getCpeDescription();
    description.setProcessingUnitThreadCount(threads);
    // With a CAS waiting for each thread, none has to wait for the reader to be scheduled.
    description.getCpeCasProcessors().setPoolSize(2 * threads + 2);
    return description;
  }

  /** Carries live objects to the components, which UIMA makes from XML. */
  @SuppressWarnings("unchecked") // The superclass has a raw method.
  private static final class Shared extends ResourceManager_impl {
    private final Job job;
    private final Corpus corpus;
    private final Queue<Product.Maker> makers;

    Shared(Job job, Corpus corpus, List<Product.Maker> makers) {
      this.job = job;
      this.corpus = corpus;
      this.makers = new ConcurrentLinkedQueue<>(makers);
    }

    static Shared in(UimaContext context) {
      return (Shared) ((UimaContextAdmin) context).getResourceManager();
    }
  }

  /** Names a document in each CAS. The processors read the files, in parallel. Not thread-safe. */
  public static final class FolderReader extends JCasCollectionReader_ImplBase {
    private @Nullable Document next;

    @Override
    public boolean hasNext() {
      if (next == null) {
        Shared shared = Shared.in(getUimaContext());
        next = shared.job.next(shared.corpus);
      }
      return next != null;
    }

    @Override
    public void getNext(JCas view) {
      Objects.requireNonNull(next).describe(view);
      next = null;
    }

    @Override
    public Progress[] getProgress() {
      return new Progress[0];
    }
  }

  /** Annotates and writes the document that a CAS names. Not thread-safe. */
  public static final class Processor extends JCasAnnotator_ImplBase {
    private Product.@Nullable Maker maker;

    @Override
    public void process(JCas view) {
      Shared shared = Shared.in(getContext());
      if (maker == null) {
        maker = shared.makers.remove();
      }
      shared.job.process(DocumentMetaData.get(view).getDocumentId(), view, maker);
    }
  }

  /** A job reports its own failures, so one that arrives here is the engine's, and ends the run. */
  private static final class Listener implements StatusCallbackListener {
    private final CompletableFuture<Boolean> end = new CompletableFuture<>();
    private final Job job;

    Listener(Job job) {
      this.job = job;
    }

    @Override
    public void entityProcessComplete(@Nullable CAS cas, EntityProcessStatus status) {
      if (status.isException()) {
        Exception problem = status.getExceptions().get(0);
        job.stop(new IOException(Reasons.of(problem), problem));
        end.complete(false);
      }
    }

    @Override
    public void collectionProcessComplete() {
      end.complete(true);
    }

    @Override
    public void aborted() {
      job.stop(new IOException("UIMA's engine gave up"));
      end.complete(false);
    }

    @Override
    public void initializationComplete() {}

    @Override
    public void batchProcessComplete() {}

    @Override
    public void paused() {}

    @Override
    public void resumed() {}
  }
}
