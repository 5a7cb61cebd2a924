package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cuteforce.train.internal.network.Design;
import org.cuteforce.train.lexicon.Lexicon;
import org.jspecify.annotations.Nullable;

/**
 * Trains a model whose supertagger and oracle are a network, as all embedded ones are. The same
 * data and settings give the same bytes. Immutable; each {@code with} method returns a changed
 * copy.
 */
public final class NeuralTraining {
  /** The passes over a treebank that has no labelled text beside it. */
  public static final int EPOCHS = 16;

  private static final int EPOCHS_WITH_LABELS = 4;

  /** Without labels, a network sees the same trees often, and must not learn them by heart. */
  private static final float LEAST_DROPOUT_ALONE = 0.15f;

  /** The models whose form a new one can have. */
  public enum Kind {
    /** Reads a few words around each word. */
    FAST,
    /** Reads whole sentences. */
    ACCURATE,
    /** Reads them after a pretrained encoder, and needs the artifact {@code cuteforce-large}. */
    LARGE
  }

  final Path checkpoint;
  final long seed;
  final Design design;

  /** Whether a weight is stored in one byte. */
  final boolean rounded;

  /** The folder of a teacher's labels, if there is one. */
  final @Nullable Path labels;

  /** Zero for the usual number. */
  private final int epochs;

  private NeuralTraining(
      Path checkpoint,
      int epochs,
      long seed,
      boolean rounded,
      Design design,
      @Nullable Path labels) {
    this.checkpoint = checkpoint;
    this.epochs = epochs;
    this.seed = seed;
    this.rounded = rounded;
    this.design = design;
    this.labels = labels;
  }

  /**
   * Returns the settings of the accurate kind, with a file to save after each epoch and to resume.
   */
  public static NeuralTraining savedIn(Path checkpoint) {
    return new NeuralTraining(checkpoint, 0, 1, true, Design.ACCURATE, null);
  }

  /** Sets the form of the model. */
  public NeuralTraining withKind(Kind kind) {
    return withDesign(
        switch (kind) {
          case FAST -> Design.FAST;
          case ACCURATE -> Design.ACCURATE;
          case LARGE -> Design.LARGE;
        });
  }

  /** Sets the passes over the trees, of which there is at least one. */
  public NeuralTraining withEpochs(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("training takes at least 1 epoch, not " + count);
    }
    return new NeuralTraining(checkpoint, count, seed, rounded, design, labels);
  }

  /** Sets what draws the first weights, and orders the examples. */
  public NeuralTraining withSeed(long newSeed) {
    return new NeuralTraining(checkpoint, epochs, newSeed, rounded, design, labels);
  }

  /** Sets whether a weight is stored in one byte, or in the four that it was trained with. */
  public NeuralTraining withQuantization(boolean inOneByte) {
    return new NeuralTraining(checkpoint, epochs, seed, inOneByte, design, labels);
  }

  /** Adds the sentences that {@link Teaching#label} has put in a folder. */
  public NeuralTraining withLabels(Path folder) {
    return new NeuralTraining(checkpoint, epochs, seed, rounded, design, folder);
  }

  NeuralTraining withDesign(Design other) {
    return new NeuralTraining(checkpoint, epochs, seed, rounded, other, labels);
  }

  /**
   * Returns the bytes of a model file. The sources are those of {@link Trainer#train}. For the
   * large kind, the tagged files must have dependencies too.
   *
   * @throws IOException if a source is damaged, or the checkpoint is another run's
   */
  public byte[] train(List<Path> profiles, Lexicon lexicon, List<Path> tagged, Progress progress)
      throws IOException {
    return new NeuralRun(this, progress).train(profiles, lexicon, tagged);
  }

  /**
   * Returns the bytes of the fast model, after it has gone on learning from the labelled sentences
   * alone. This adapts it to their field, and needs no treebank.
   *
   * @throws IllegalStateException if no labels were given
   * @throws IOException if they are damaged, or the checkpoint is another run's
   */
  public byte[] adapt(Progress progress) throws IOException {
    if (labels == null) {
      throw new IllegalStateException("adapting a model needs labels");
    }
    return new NeuralRun(this, progress).adapt();
  }

  int passes() {
    return epochs > 0 ? epochs : labels == null ? EPOCHS : EPOCHS_WITH_LABELS;
  }

  Design fitting() {
    float dropout = design.encoder().dropout();
    return labels == null && dropout > 0
        ? design.withDropout(Math.max(dropout, LEAST_DROPOUT_ALONE))
        : design;
  }

  boolean isLarge() {
    return design.encoder().context() > 0;
  }

  /** Returns a file or folder beside the checkpoint. */
  Path beside(String ending) {
    return checkpoint.resolveSibling(checkpoint.getFileName() + ending);
  }
}
