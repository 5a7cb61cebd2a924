package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.cuteforce.uima.CuteForceAnnotator.PARAM_PARSER;
import static org.cuteforce.uima.CuteForceAnnotator.PARAM_UNIVERSAL_POS;
import static org.cuteforce.uima.CuteForceAnnotator.PARAM_WRITE_CHUNK;
import static org.cuteforce.uima.CuteForceAnnotator.PARAM_WRITE_LEMMA;
import static org.cuteforce.uima.CuteForceAnnotator.PARAM_WRITE_MORPH;
import static org.cuteforce.uima.CuteForceAnnotator.PARAM_WRITE_SEM_PRED;
import static org.cuteforce.uima.CuteForceParser.PARAM_WRITE_DEPENDENCY;
import static org.cuteforce.uima.CuteForceParser.PARAM_WRITE_MRS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.ConfigurationParameterFactory;
import org.apache.uima.resource.ResourceInitializationException;

/**
 * Describes {@link CuteForceAnnotator} with the usual choices of layers. Each method takes names
 * and values of its parameters in turn, as in uimaFIT, and these override that choice. A name that
 * has no value, or that is no parameter, is an {@link IllegalArgumentException}. Thread-safe.
 */
public final class CuteForcePipeline {
  private static final Map<String, Object> SEMANTICS =
      Map.of(PARAM_WRITE_MRS, true, PARAM_WRITE_SEM_PRED, true);
  private static final Map<String, Object> UD =
      Map.of(
          PARAM_UNIVERSAL_POS,
          true,
          PARAM_WRITE_LEMMA,
          true,
          PARAM_WRITE_MORPH,
          true,
          PARAM_WRITE_DEPENDENCY,
          true);

  private CuteForcePipeline() {}

  /** Describes sentences, tokens, POS tags, supertags, HPSG derivations and constituents. */
  public static AnalysisEngineDescription createDescription(Object... parameters)
      throws ResourceInitializationException {
    return describe("CuteForce Pipeline", Map.of(), parameters);
  }

  /** Describes sentences, tokens, POS tags, chunks and the overlay parser's constituents. */
  public static AnalysisEngineDescription createOverlayDescription(Object... parameters)
      throws ResourceInitializationException {
    return describe(
        "CuteForce Overlay Pipeline",
        Map.of(PARAM_PARSER, "overlay", PARAM_WRITE_CHUNK, true),
        parameters);
  }

  /** Like {@link #createDescription}, with the MRS and the semantic roles. */
  public static AnalysisEngineDescription createSemanticsDescription(Object... parameters)
      throws ResourceInitializationException {
    return describe("CuteForce Semantics Pipeline", SEMANTICS, parameters);
  }

  /** Like {@link #createDescription}, with lemmas, features and Universal Dependencies. */
  public static AnalysisEngineDescription createUdDescription(Object... parameters)
      throws ResourceInitializationException {
    return describe("CuteForce UD Pipeline", UD, parameters);
  }

  /** Like {@link #createDescription}, with both the semantics and the dependencies. */
  public static AnalysisEngineDescription createFullDescription(Object... parameters)
      throws ResourceInitializationException {
    Map<String, Object> both = new HashMap<>(SEMANTICS);
    both.putAll(UD);
    return describe("CuteForce Full Pipeline", both, parameters);
  }

  private static AnalysisEngineDescription describe(
      String name, Map<String, Object> defaults, Object[] parameters)
      throws ResourceInitializationException {
    if (parameters.length % 2 != 0) {
      throw new IllegalArgumentException("parameters come in pairs of a name and a value");
    }
    Set<Object> known = new HashSet<>();
    for (var parameter :
        ConfigurationParameterFactory.createConfigurationData(CuteForceAnnotator.class)
            .configurationParameters) {
      known.add(parameter.getName());
    }
    Map<Object, Object> values = new LinkedHashMap<>(defaults);
    for (int i = 0; i < parameters.length; i += 2) {
      if (!known.contains(parameters[i])) {
        throw new IllegalArgumentException(
            "no CuteForce annotator has the parameter " + parameters[i]);
      }
      values.put(parameters[i], parameters[i + 1]);
    }
    List<Object> all = new ArrayList<>();
    values.forEach((key, value) -> Collections.addAll(all, key, value));
    AnalysisEngineDescription description =
        createEngineDescription(CuteForceAnnotator.class, all.toArray());
    description.getMetaData().setName(name);
    return description;
  }
}
