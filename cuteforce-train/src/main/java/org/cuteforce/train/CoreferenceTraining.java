package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.entity.internal.CoreferenceModel;
import org.cuteforce.entity.internal.Lexicon;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.io.internal.file.Lines;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.SentenceSplitter;
import org.cuteforce.train.corpus.GoldChains;
import org.cuteforce.train.internal.corpus.WordNet;
import org.cuteforce.train.internal.entity.Lesson;
import org.cuteforce.train.internal.entity.LexiconBuilder;
import org.cuteforce.train.internal.entity.LinkTrainer;

/** Learns coreference, over the default model's dependencies and names. Stateless. */
public final class CoreferenceTraining {
  private static final int LONGEST_PARAGRAPH = 1_000_000;

  private CoreferenceTraining() {}

  /**
   * Returns the bytes of a model file that holds only this part.
   *
   * @param corpora files that {@link GoldChains#read} takes
   * @param prose plain text with a paragraph on each line, for the genders of names
   * @param wordnet the folder of WordNet's database
   * @throws IOException if a source is damaged, or holds nothing to learn from
   */
  public static byte[] train(
      List<Path> corpora, List<Path> prose, Path wordnet, long seed, Progress progress)
      throws IOException {
    StringBuilder record = new StringBuilder("seed: " + seed + "\nWordNet\n");
    List<GoldChains> documents = new ArrayList<>();
    for (Path file : corpora) {
      List<GoldChains> own = GoldChains.read(file);
      documents.addAll(own);
      TrainingData.describe(
          "chains " + file.getFileName(), "documents", own.stream().map(GoldChains::text), record);
    }
    Meter meter = new Meter(progress, 4);
    LexiconBuilder words = new LexiconBuilder(WordNet.read(wordnet, "noun"));
    Runnable onFile = meter.stage("names", 1, prose.size() + 1);
    for (Path file : prose) {
      try (Lines lines = UserFiles.lines(file, LONGEST_PARAGRAPH)) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          words.add(line);
        }
        record.append("prose " + file.getFileName() + ": " + lines.number() + " lines\n");
      }
      onFile.run();
    }
    Lexicon lexicon = words.build();
    onFile.run();

    CuteForce parser = CuteForce.load();
    List<Lesson> lessons = new ArrayList<>();
    Runnable onDocument = meter.stage("mentions", 1, documents.size());
    for (GoldChains document : documents) {
      List<Sheet> sheets = Sheet.ofEach(SentenceSplitter.split(document.text()));
      lessons.add(
          new Lesson(
              document, parser.pipeline().run(sheets, List.of(Layers.UD, Layers.NAMES)), lexicon));
      onDocument.run();
    }
    CoreferenceModel model =
        new LinkTrainer(lessons, lexicon, seed)
            .train(meter.stage("coreference", 2, LinkTrainer.EPOCHS));
    return Parts.NONE.with(ModelParts.COREFERENCE, model).toBytes(record.toString());
  }
}
