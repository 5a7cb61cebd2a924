package org.cuteforce.descriptors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.Constants;
import org.apache.uima.ResourceSpecifierFactory;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.metadata.AnalysisEngineMetaData;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.Import;

/** Describes annotators in a row, by importing their descriptors. */
final class Aggregate {
  private Aggregate() {}

  /** Returns an aggregate that offers the parameters of all its stages. */
  static AnalysisEngineDescription of(
      String name, String summary, List<AnalysisEngineDescription> stages) {
    ResourceSpecifierFactory factory = UIMAFramework.getResourceSpecifierFactory();
    AnalysisEngineDescription aggregate = factory.createAnalysisEngineDescription();
    aggregate.setFrameworkImplementation(Constants.JAVA_FRAMEWORK_NAME);
    aggregate.setPrimitive(false);
    List<String> keys = new ArrayList<>();
    Map<String, ConfigurationParameter> parameters = new LinkedHashMap<>();
    for (AnalysisEngineDescription stage : stages) {
      String implementation = stage.getAnnotatorImplementationName();
      String key = implementation.substring(implementation.lastIndexOf('.') + 1);
      Import delegate = factory.createImport();
      delegate.setName(Generator.PACKAGE + key);
      aggregate.getDelegateAnalysisEngineSpecifiersWithImports().put(key, delegate);
      keys.add(key);
      for (ConfigurationParameter own :
          stage
              .getMetaData()
              .getConfigurationParameterDeclarations()
              .getConfigurationParameters()) {
        ConfigurationParameter shared =
            parameters.computeIfAbsent(
                own.getName(), unused -> (ConfigurationParameter) own.clone());
        shared.setMandatory(false);
        shared.addOverride(key + "/" + own.getName());
      }
    }
    FixedFlow flow = factory.createFixedFlow();
    flow.setFixedFlow(keys.toArray(String[]::new));
    AnalysisEngineMetaData metadata = aggregate.getAnalysisEngineMetaData();
    metadata.setName(name);
    metadata.setDescription(summary);
    metadata.setVersion(stages.get(0).getMetaData().getVersion());
    metadata.setFlowConstraints(flow);
    metadata.setOperationalProperties(
        stages.get(0).getAnalysisEngineMetaData().getOperationalProperties());
    metadata.setCapabilities(new Capability[] {capability(stages)});
    metadata
        .getConfigurationParameterDeclarations()
        .setConfigurationParameters(parameters.values().toArray(ConfigurationParameter[]::new));
    return aggregate;
  }

  private static Capability capability(List<AnalysisEngineDescription> stages) {
    Capability whole = UIMAFramework.getResourceSpecifierFactory().createCapability();
    whole.addSupportedLanguage("en");
    whole.setInputs(capabilityOf(stages.get(0)).getInputs());
    for (AnalysisEngineDescription stage : stages) {
      Arrays.stream(capabilityOf(stage).getOutputs())
          .forEach(type -> whole.addOutputType(type.getName(), true));
    }
    return whole;
  }

  private static Capability capabilityOf(AnalysisEngineDescription stage) {
    return stage.getAnalysisEngineMetaData().getCapabilities()[0];
  }
}
