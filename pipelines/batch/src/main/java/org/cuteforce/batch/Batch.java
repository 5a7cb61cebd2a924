package org.cuteforce.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.uima.UIMAException;

/**
 * A folder of documents, and what to make of them. Immutable.
 *
 * @param included whether a file is a document, by its last name
 * @param settings the {@link Fingerprint} of all else that the outputs depend on
 */
public record Batch(Path in, Path out, Predicate<Path> included, Product product, String settings) {

  /**
   * Makes each output that is missing or out of date.
   *
   * @throws IOException if the run cannot start; later failures are in the summary
   */
  public Summary run(int threads, Observer observer) throws IOException {
    try {
      // A bad model or grammar shows here, before the output folder is touched.
      List<Product.Maker> makers = new ArrayList<>(List.of(product.newMaker()));
      Map<String, byte[]> companions = product.companions();
      try (OutputFolder folder = OutputFolder.open(in, out)) {
        Outputs outputs = new Outputs(folder, settings);
        Layout layout = prepare(folder, outputs, companions);
        long documents = count(layout);
        while (makers.size() < Math.min(threads, documents)) {
          makers.add(product.newMaker());
        }
        observer.started(documents);
        Job job = new Job(this, layout, outputs, observer);
        try (Corpus corpus = new Corpus(in, included, layout)) {
          Processing.run(job, corpus, makers);
        }
        Summary summary = job.summary(documents);
        long accountedFor = summary.written() + summary.upToDate() + companions.size();
        if (summary.stop() == null && outputs.count() > accountedFor) {
          warnOfOrphans(outputs, layout, observer);
        }
        return summary;
      }
    } catch (UIMAException e) {
      Throwable cause = Reasons.unwrap(e);
      throw cause instanceof IOException known ? known : new IOException(Reasons.of(cause), e);
    }
  }

  private Layout prepare(OutputFolder folder, Outputs outputs, Map<String, byte[]> companions)
      throws IOException {
    try {
      for (Map.Entry<String, byte[]> companion : companions.entrySet()) {
        Draft draft = outputs.newDraft();
        try {
          draft.write(companion.getValue());
          outputs.publish(draft, companion.getKey(), "", "");
        } finally {
          draft.discard();
        }
      }
      return Layout.probe(folder.root(), folder.drafts(), product.extension(), companions.keySet());
    } catch (IOException e) {
      throw Reasons.about(out, e);
    }
  }

  private long count(Layout layout) throws IOException {
    long count = 0;
    try (Corpus corpus = new Corpus(in, included, layout)) {
      while (corpus.next() != null) {
        count++;
      }
    }
    return count;
  }

  /** They stay, since they may now be the only record of their texts. */
  private void warnOfOrphans(Outputs outputs, Layout layout, Observer observer) throws IOException {
    long[] count = {0};
    Path[] example = {out};
    outputs.forEachSource(
        source -> {
          Path output = out.resolve(layout.outputOf(source));
          if (!Files.exists(in.resolve(source)) && Files.exists(output)) {
            count[0]++;
            example[0] = output;
          }
        });
    if (count[0] > 0) {
      String others = count[0] == 1 ? "" : "; so are " + (count[0] - 1) + " more";
      observer.warn(example[0] + " is kept, though its input is gone" + others);
    }
  }
}
