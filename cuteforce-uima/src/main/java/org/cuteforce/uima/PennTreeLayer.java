package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Writes DKPro's bracketed trees.
 *
 * @param format {@code penn}, in the style of either parser
 */
record PennTreeLayer(Format format) implements CasLayer {
  static PennTreeLayer of(ParserKind parser) {
    Settings settings = Settings.defaults().with(Settings.PARSER, parser);
    return new PennTreeLayer(settings.with(Settings.FORMAT, Format.PENN.name()).format());
  }

  @Override
  public List<Layer<?>> needs() {
    return format.layers();
  }

  @Override
  public void begin(JCas view, @Nullable String model) {
    view.removeAllIncludingSubtypes(PennTree.type);
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    StringBuilder line = new StringBuilder(8 * sentence.value().text().length());
    format.write(sheet, line);
    PennTree tree = new PennTree(sentence.view(), sentence.begin(), sentence.end());
    tree.setPennTree(XmlText.fit(line.substring(0, line.length() - 1)));
    tree.addToIndexes();
  }
}
