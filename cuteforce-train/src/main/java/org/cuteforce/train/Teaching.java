package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cuteforce.CuteForce;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.internal.network.Checkpoint;
import org.cuteforce.train.internal.network.Chunks;
import org.cuteforce.train.internal.teach.LabelFile;
import org.cuteforce.train.internal.teach.Labelled;
import org.cuteforce.train.internal.teach.Selection;

/** Has a slow, accurate parser label plain text, for {@link NeuralTraining#withLabels}. */
public final class Teaching {
  private static final int CHUNK = 1000;

  private Teaching() {}

  /**
   * Labels sentences with their tags, derivations, lemmas and dependencies, on all cores. The same
   * call resumes a run that was broken off.
   *
   * @param teacher if it has a grammar, students learn only from the trees that unify
   * @param texts files of plain text, gzipped or not
   * @param count the most sentences to choose
   * @param folder takes the labels
   * @return the number of sentences
   * @throws IOException if a text is damaged, or the folder has the labels of another run
   */
  public static int label(
      CuteForce teacher, List<Path> texts, int count, Path folder, Progress progress)
      throws IOException {
    List<String> sentences = Selection.of(texts, count, progress::warn);
    if (sentences.isEmpty()) {
      throw new IOException(texts.get(0) + ": no sentence to label");
    }
    StringBuilder record = new StringBuilder("teacher: " + teacher.options() + "\n");
    TrainingData.describe("text", "sentences", sentences.stream(), record);
    Files.createDirectories(folder);
    List<List<String>> chunks = Chunks.of(sentences, CHUNK);
    Chunks.mapEach(
        IntStream.range(0, chunks.size()).boxed().toList(),
        number -> {
          String name = String.format(Locale.ROOT, "%06d", number) + LabelFile.ENDING;
          Checkpoint file = new Checkpoint(folder.resolve(name), record.toString());
          if (file.open().isEmpty()) {
            file.save(LabelFile.write(label(teacher, chunks.get(number))));
          }
          return file;
        },
        share -> progress.update(share, "labelling"));
    return sentences.size();
  }

  private static List<Labelled> label(CuteForce teacher, List<String> texts) {
    // Sentences of one length go through the encoders with the least waste.
    List<Sheet> sheets =
        Sheet.ofEach(
            texts.stream()
                .map(Tokenizer::sentence)
                .sorted(Comparator.comparingInt(sentence -> sentence.tokens().size()))
                .toList());
    return teacher.pipeline().run(sheets, List.of(Layers.DERIVATIONS, Layers.UD)).stream()
        .map(
            sheet ->
                new Labelled(
                    sheet.sentence(), sheet.get(Layers.DERIVATIONS).get(0), sheet.get(Layers.UD)))
        .toList();
  }
}
