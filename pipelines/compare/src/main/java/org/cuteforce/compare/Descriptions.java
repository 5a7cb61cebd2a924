package org.cuteforce.compare;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Settings;
import org.cuteforce.uima.CuteForceAnnotator;
import org.cuteforce.uima.CuteForceEntities;
import org.cuteforce.uima.CuteForceParser;
import org.cuteforce.uima.CuteForcePipeline;
import org.cuteforce.uima.CuteForcePosTagger;
import org.cuteforce.uima.CuteForceUdParser;

/** Describes to UIMA the annotators that take a contender from tokens to trees. */
final class Descriptions {
  private static final String CORENLP = "org.cuteforce.corenlp.CoreNlp";

  /** The options of {@code parse} whose parameters have other names. */
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "model", "modelLocation",
          "backtrack", "backtracking",
          "grammar", "grammarLocation",
          "networks", "networkLocations",
          "work-limit", "workLimit");

  private Descriptions() {}

  /** Returns an aggregate that reads and writes one view, whatever its annotators know of views. */
  static AnalysisEngineDescription of(Contender contender, String view, ResourceManager resources)
      throws IOException, UIMAException {
    List<AnalysisEngineDescription> stages = stages(contender, resources);
    contender.settings().forEach((key, value) -> set(contender, stages, key, value));
    AggregateBuilder aggregate = new AggregateBuilder();
    for (int i = 0; i < stages.size(); i++) {
      aggregate.add("stage" + i, stages.get(i), CAS.NAME_DEFAULT_SOFA, view);
    }
    return aggregate.createAggregateDescription();
  }

  private static List<AnalysisEngineDescription> stages(
      Contender contender, ResourceManager resources) throws IOException, UIMAException {
    return switch (contender.kind()) {
      case "hpsg" ->
          List.of(
              CuteForcePipeline.createDescription(
                  CuteForceParser.PARAM_WRITE_RULE_DEPENDENCY,
                  true,
                  CuteForceAnnotator.PARAM_WRITE_SENTENCE,
                  false,
                  CuteForceAnnotator.PARAM_WRITE_TOKEN,
                  false));
      case "overlay" ->
          List.of(
              CuteForcePipeline.createOverlayDescription(
                  CuteForceAnnotator.PARAM_WRITE_SENTENCE,
                  false,
                  CuteForceAnnotator.PARAM_WRITE_TOKEN,
                  false));
      case "ud" -> List.of(createEngineDescription(CuteForceUdParser.class));
      case "entities" -> List.of(createEngineDescription(CuteForceEntities.class));
      case "corenlp-entities" -> List.of(createEngineDescription(coreNlp("Entities", resources)));
      case "corenlp" -> List.of(createEngineDescription(coreNlp("Parser", resources)));
      case "corenlp-ud" -> List.of(createEngineDescription(coreNlp("UdParser", resources)));
      default -> {
        AnalysisEngineDescription own = read(Path.of(contender.kind()));
        yield tags(own, resources)
            ? List.of(own)
            : List.of(createEngineDescription(CuteForcePosTagger.class), own);
      }
    };
  }

  private static Class<? extends AnalysisComponent> coreNlp(
      String annotator, ResourceManager resources) throws IOException {
    try {
      return resources.loadUserClass(CORENLP + annotator).asSubclass(AnalysisComponent.class);
    } catch (ClassNotFoundException e) {
      throw new IOException(ClassPath.BUILD_CORENLP, e);
    }
  }

  private static AnalysisEngineDescription read(Path file) throws IOException, InvalidXMLException {
    if (!Files.exists(file)) {
      throw new NoSuchFileException(file.toString());
    }
    try (InputStream in = Files.newInputStream(file)) {
      // Imports count from the descriptor's folder.
      XMLInputSource source = new XMLInputSource(in, file.toAbsolutePath().toFile());
      return UIMAFramework.getXMLParser().parseAnalysisEngineDescription(source);
    }
  }

  /** Returns whether an annotator, or any in an aggregate, says that it writes POS tags. */
  private static boolean tags(AnalysisEngineDescription description, ResourceManager resources)
      throws InvalidXMLException {
    for (ResourceSpecifier part :
        description.getDelegateAnalysisEngineSpecifiers(resources).values()) {
      if (part instanceof AnalysisEngineDescription engine && tags(engine, resources)) {
        return true;
      }
    }
    return Stream.of(description.getAnalysisEngineMetaData().getCapabilities())
        .flatMap(capability -> Stream.of(capability.getOutputs()))
        .anyMatch(output -> output.getName().equals(POS.class.getName()));
  }

  private static void set(
      Contender contender, List<AnalysisEngineDescription> stages, String key, String value) {
    boolean foreign = !contender.kind().equals("hpsg") && !contender.kind().equals("overlay");

    Set<String> known = new TreeSet<>();
    boolean found = false;
    // The tagger that is put before a foreign parser takes none of that parser's settings.
    for (AnalysisEngineDescription stage :
        stages.subList(foreign ? stages.size() - 1 : 0, stages.size())) {
      var metadata = stage.getAnalysisEngineMetaData();
      for (ConfigurationParameter parameter :
          metadata.getConfigurationParameterDeclarations().getConfigurationParameters()) {
        String name = parameter.getName();
        if (!foreign && !goesWith(option(name), contender)) {
          continue;
        }
        known.add(option(name));
        if (name.equals(key) || option(name).equals(key)) {
          found = true;
          metadata
              .getConfigurationParameterSettings()
              .setParameterValue(name, convert(contender, key, value, parameter));
        }
      }
    }
    if (!found) {
      throw new SettingException(
          contender,
          "no setting '%s'; %s"
              .formatted(
                  key,
                  known.isEmpty() ? "it has none" : "choose from " + String.join(", ", known)));
    }
  }

  /** One annotator has the parameters of both our parsers, of which the contender's kind is one. */
  private static boolean goesWith(String option, Contender contender) {
    ParserKind parser = ParserKind.valueOf(contender.kind().toUpperCase(Locale.ROOT));
    return Settings.named(option.toLowerCase(Locale.ROOT))
        .map(setting -> setting != Settings.PARSER && setting.goesWith(parser))
        .orElse(true);
  }

  private static String option(String parameter) {
    return PARAMETERS.entrySet().stream()
        .filter(entry -> entry.getValue().equals(parameter))
        .map(Map.Entry::getKey)
        .findAny()
        .orElse(parameter);
  }

  private static Object convert(
      Contender contender, String key, String value, ConfigurationParameter parameter) {
    List<Object> values = new ArrayList<>();
    for (String each :
        parameter.isMultiValued() ? value.split(File.pathSeparator, -1) : new String[] {value}) {
      try {
        values.add(convert(each, parameter.getType()));
      } catch (IllegalArgumentException e) {
        String type = parameter.getType().toLowerCase(Locale.ROOT);
        throw new SettingException(
            contender, "%s is of the type %s, and '%s' is not".formatted(key, type, each));
      }
    }
    // UIMA wants an array of the values' own class.
    Object[] typed = (Object[]) Array.newInstance(values.get(0).getClass(), 0);
    return parameter.isMultiValued() ? values.toArray(typed) : values.get(0);
  }

  private static Object convert(String value, String type) {
    return switch (type) {
      case ConfigurationParameter.TYPE_INTEGER -> Integer.valueOf(value);
      case ConfigurationParameter.TYPE_LONG -> Long.valueOf(value);
      case ConfigurationParameter.TYPE_FLOAT -> Float.valueOf(value);
      case ConfigurationParameter.TYPE_DOUBLE -> Double.valueOf(value);
      case ConfigurationParameter.TYPE_BOOLEAN -> {
        if (!List.of("true", "false").contains(value)) {
          throw new IllegalArgumentException(value);
        }
        yield Boolean.valueOf(value);
      }
      default -> value;
    };
  }
}
