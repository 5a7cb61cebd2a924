package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.ConfigurationParameterFactory;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.ConfigurationParameter;

/** The annotators in a row, from plain text to the trees of either parser. Thread-safe. */
public final class CuteForcePipeline {
  private static final List<Class<? extends AnalysisComponent>> HPSG =
      List.of(
          CuteForceSegmenter.class,
          CuteForcePosTagger.class,
          CuteForceSupertagger.class,
          CuteForceParser.class);

  private static final List<Class<? extends AnalysisComponent>> OVERLAY =
      List.of(
          CuteForceSegmenter.class,
          CuteForcePosTagger.class,
          CuteForceChunker.class,
          CuteForceOverlayParser.class);

  private CuteForcePipeline() {}

  /**
   * Describes the segmenter, the POS tagger, the supertagger and the HPSG parser.
   *
   * @param parameters names and values in turn, as in uimaFIT; each goes to all the annotators that
   *     have a parameter of that name
   * @throws IllegalArgumentException if a name has no value, or no annotator has it
   */
  public static AnalysisEngineDescription createDescription(Object... parameters)
      throws ResourceInitializationException {
    return describe("CuteForce Pipeline", HPSG, parameters);
  }

  /**
   * Describes the segmenter, the POS tagger, the chunker and the overlay parser.
   *
   * @param parameters as for {@link #createDescription}
   */
  public static AnalysisEngineDescription createOverlayDescription(Object... parameters)
      throws ResourceInitializationException {
    return describe("CuteForce Overlay Pipeline", OVERLAY, parameters);
  }

  private static AnalysisEngineDescription describe(
      String name, List<Class<? extends AnalysisComponent>> stages, Object[] parameters)
      throws ResourceInitializationException {
    if (parameters.length % 2 != 0) {
      throw new IllegalArgumentException("parameters come in pairs of a name and a value");
    }
    Set<Object> known = new HashSet<>();
    AggregateBuilder pipeline = new AggregateBuilder();
    for (Class<? extends AnalysisComponent> stage : stages) {
      Set<Object> names = parameterNames(stage);
      List<Object> own = new ArrayList<>();
      for (int i = 0; i < parameters.length; i += 2) {
        if (names.contains(parameters[i])) {
          Collections.addAll(own, parameters[i], parameters[i + 1]);
        }
      }
      known.addAll(names);
      pipeline.add(stage.getSimpleName(), createEngineDescription(stage, own.toArray()));
    }
    for (int i = 0; i < parameters.length; i += 2) {
      if (!known.contains(parameters[i])) {
        throw new IllegalArgumentException(
            "no CuteForce annotator has the parameter " + parameters[i]);
      }
    }
    AnalysisEngineDescription description = pipeline.createAggregateDescription();
    description.getMetaData().setName(name);
    return description;
  }

  private static Set<Object> parameterNames(Class<?> stage) {
    Set<Object> names = new HashSet<>();
    for (ConfigurationParameter parameter :
        ConfigurationParameterFactory.createConfigurationData(stage).configurationParameters) {
      names.add(parameter.getName());
    }
    return names;
  }

  /** Like {@link #createDescription}, with {@link CuteForceSemantics} at the end. */
  public static AnalysisEngineDescription createSemanticsDescription(Object... parameters)
      throws ResourceInitializationException {
    List<Class<? extends AnalysisComponent>> stages = new ArrayList<>(HPSG);
    stages.add(CuteForceSemantics.class);
    return describe("CuteForce Semantics Pipeline", stages, parameters);
  }

  /**
   * Like {@link #createDescription}, with {@link CuteForceUdParser} at the end: all that CoreNLP's
   * parsers give.
   */
  public static AnalysisEngineDescription createUdDescription(Object... parameters)
      throws ResourceInitializationException {
    List<Class<? extends AnalysisComponent>> stages = new ArrayList<>(HPSG);
    stages.add(CuteForceUdParser.class);
    return describe("CuteForce UD Pipeline", stages, parameters);
  }

  /** Like {@link #createDescription}, with both the semantics and the dependencies at the end. */
  public static AnalysisEngineDescription createFullDescription(Object... parameters)
      throws ResourceInitializationException {
    List<Class<? extends AnalysisComponent>> stages = new ArrayList<>(HPSG);
    Collections.addAll(stages, CuteForceSemantics.class, CuteForceUdParser.class);
    return describe("CuteForce Full Pipeline", stages, parameters);
  }
}
