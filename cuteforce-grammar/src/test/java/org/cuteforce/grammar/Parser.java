package org.cuteforce.grammar;

import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.internal.CoreStages;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceSplitter;

/** The default model's stages under some options. */
record Parser(CoreStages stages) {
  private static final Parts MODEL =
      ModelParts.withHeads(ModelParts.embedded("fast").get())
          .orFrom(ModelParts.embedded("semantics"), ModelParts.SEMANTICS)
          .orFrom(ModelParts.embedded("roles"), ModelParts.ROLES);

  static Parser of(ParserOptions options) {
    return new Parser(new CoreStages(MODEL, options));
  }

  Sheet parse(Sentence sentence) {
    return stages.pipeline().run(Sheet.of(sentence), Layers.DERIVATIONS);
  }

  List<Analysis> parse(Sentence sentence, int count) {
    return stages.pipeline(count, false, unused -> {}).run(Sheet.of(sentence)).readings();
  }

  List<Sheet> parse(String text) {
    return stages.pipeline().run(Sheet.ofEach(SentenceSplitter.split(text)), List.of());
  }
}
