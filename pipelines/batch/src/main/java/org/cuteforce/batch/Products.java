package org.cuteforce.batch;

import static org.cuteforce.uima.AnnotatorBase.PARAM_MODEL_LOCATION;
import static org.cuteforce.uima.AnnotatorBase.PARAM_SETTINGS;
import static org.cuteforce.uima.CuteForceAnnotator.PARAM_KEEP_TOKENS;
import static org.cuteforce.uima.CuteForceAnnotator.PARAM_WRITE_SEM_PRED;
import static org.cuteforce.uima.CuteForceAnnotator.PARAM_WRITE_SENTENCE;
import static org.cuteforce.uima.CuteForceAnnotator.PARAM_WRITE_TOKEN;
import static org.cuteforce.uima.CuteForceParser.PARAM_WRITE_DEPENDENCY;
import static org.cuteforce.uima.CuteForceParser.PARAM_WRITE_MRS;
import static org.cuteforce.uima.CuteForceParser.PARAM_WRITE_PENN_TREE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.Loader;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.format.Format;
import org.cuteforce.uima.CasInput;
import org.cuteforce.uima.CuteForcePipeline;

/** Chooses what a batch makes of each document. */
public final class Products {
  /** The formats that save the annotators' CAS. */
  public static final List<String> CAS_FORMATS = List.of("xmi", "bincas");

  private Products() {}

  /**
   * Returns the product for some settings, whose format may also be one of {@link #CAS_FORMATS}.
   */
  public static Product of(Settings settings, FrontEnd front) throws IOException {
    String format = settings.get(Settings.FORMAT);
    if (CAS_FORMATS.contains(format)) {
      settings.without(Settings.FORMAT).checked(front);
      return new SavedCas(
          format.equals("xmi") ? SavedCas.Kind.XMI : SavedCas.Kind.BINCAS,
          settings,
          new CasInput(settings, front),
          annotators(settings, front));
    }
    Format output;
    try {
      output = settings.format();
    } catch (SettingsException e) {
      throw new SettingsException(
          String.valueOf(e.getMessage()).replace("choose from ", "choose from xmi, bincas, "));
    }
    if (!output.has(Format.Trait.PARSES) && settings.get(Settings.NBEST) > 1) {
      front.warn(
          front.name(Settings.NBEST)
              + " has no effect with "
              + front.name(Settings.FORMAT, format));
      return new PrintedText(CuteForce.load(settings.without(Settings.NBEST), front));
    }
    return new PrintedText(CuteForce.load(settings, front));
  }

  private static AnalysisEngineDescription annotators(Settings settings, FrontEnd front)
      throws IOException {
    boolean overlay = settings.get(Settings.PARSER) == ParserKind.OVERLAY;
    if (overlay && settings.get(Settings.NBEST) > 1) {
      throw new SettingsException(
          "a CAS holds one overlay tree, so "
              + front.name(Settings.NBEST)
              + " needs another "
              + front.name(Settings.FORMAT));
    }
    if (settings.unifies()) {
      // The annotators would only log the grammar's warnings.
      Loader.shared()
          .grammar(location(Settings.GRAMMAR, settings.get(Settings.GRAMMAR)), front::warn);
    }
    List<String> pairs = new ArrayList<>();
    for (Setting<?> setting : Settings.all()) {
      if (setting.use() == Setting.Use.PARSING
          || setting == Settings.NBEST
          || setting == Settings.ENTITIES) {
        settings
            .texts(setting)
            .forEach(value -> pairs.add(setting + "=" + location(setting, value)));
      }
    }
    List<Object> parameters = new ArrayList<>();
    Collections.addAll(parameters, PARAM_SETTINGS, pairs.toArray(String[]::new));
    Collections.addAll(
        parameters, PARAM_MODEL_LOCATION, location(Settings.MODEL, settings.get(Settings.MODEL)));
    // The text comes segmented, so that the user hears the warnings of that.
    Collections.addAll(parameters, PARAM_WRITE_SENTENCE, false, PARAM_WRITE_TOKEN, false);
    Collections.addAll(parameters, PARAM_KEEP_TOKENS, true, PARAM_WRITE_PENN_TREE, true);
    try {
      if (overlay) {
        return CuteForcePipeline.createOverlayDescription(parameters.toArray());
      }
      if (settings.has(Settings.SEMANTICS)) {
        Collections.addAll(parameters, PARAM_WRITE_MRS, true, PARAM_WRITE_SEM_PRED, true);
      }
      Collections.addAll(parameters, PARAM_WRITE_DEPENDENCY, true);
      return settings.get(Settings.UD)
          ? CuteForcePipeline.createUdDescription(parameters.toArray())
          : CuteForcePipeline.createDescription(parameters.toArray());
    } catch (ResourceInitializationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** An annotator would take a name such as {@code file:x} for a URL. */
  private static String location(Setting<?> setting, String value) {
    return setting.isLocation(value) && value.contains(":")
        ? Path.of(value).toAbsolutePath().toString()
        : value;
  }
}
