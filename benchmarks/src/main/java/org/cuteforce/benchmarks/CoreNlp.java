package org.cuteforce.benchmarks;

import edu.stanford.nlp.ling.CoreLabel;
import edu.stanford.nlp.parser.shiftreduce.ShiftReduceParser;
import edu.stanford.nlp.process.CoreLabelTokenFactory;
import edu.stanford.nlp.process.PTBTokenizer;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import java.io.StringReader;
import java.util.List;

/** The peer: CoreNLP's tokenizer, left3words tagger and shift-reduce parser, with nothing else. */
final class CoreNlp {
  private static final String MODELS = "edu/stanford/nlp/models/";

  private CoreNlp() {}

  static Contender load() {
    MaxentTagger tagger = new MaxentTagger(MODELS + "pos-tagger/english-left3words-distsim.tagger");
    ShiftReduceParser parser = ShiftReduceParser.loadModel(MODELS + "srparser/englishSR.ser.gz");
    return new Contender(
        "CoreNLP",
        texts -> {
          // Stage by stage, as its own pipeline takes a document.
          var tokens = texts.stream().map(CoreNlp::tokenize).toList();
          var tagged = tokens.stream().map(tagger::tagSentence).toList();
          return tagged.stream().mapToInt(words -> parser.apply(words).numChildren()).sum();
        });
  }

  private static List<CoreLabel> tokenize(String text) {
    return new PTBTokenizer<>(new StringReader(text), new CoreLabelTokenFactory(), "").tokenize();
  }
}
