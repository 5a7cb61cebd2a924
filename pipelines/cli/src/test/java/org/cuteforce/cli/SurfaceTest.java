package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.uima.fit.factory.ConfigurationParameterFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.TypeDescription;
import org.cuteforce.Model;
import org.cuteforce.overlay.Strategy;
import org.cuteforce.uima.CuteForceChunker;
import org.cuteforce.uima.CuteForceOverlayParser;
import org.cuteforce.uima.CuteForceParser;
import org.cuteforce.uima.CuteForcePosTagger;
import org.cuteforce.uima.CuteForceSegmenter;
import org.cuteforce.uima.CuteForceSemantics;
import org.cuteforce.uima.CuteForceSupertagger;
import org.cuteforce.uima.CuteForceTextReader;
import org.cuteforce.uima.CuteForceUdParser;
import org.cuteforce.uima.CuteForceWriter;
import org.cuteforce.uima.TsdbProfileReader;
import org.junit.jupiter.api.Test;

/** What was released beside the Java classes, which japicmp compares, is still there. */
class SurfaceTest {
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
  private static final Pattern OPTION = Pattern.compile("(?m)^  (?:-., |    )(--[a-z0-9-]+)");

  private static final List<Class<?>> COMPONENTS =
      List.of(
          CuteForceSegmenter.class,
          CuteForcePosTagger.class,
          CuteForceSupertagger.class,
          CuteForceParser.class,
          CuteForceSemantics.class,
          CuteForceUdParser.class,
          CuteForceChunker.class,
          CuteForceOverlayParser.class,
          CuteForceTextReader.class,
          CuteForceWriter.class,
          TsdbProfileReader.class);

  @Test
  void noOptionNameTypeOrParameterIsLost() throws Exception {
    Set<String> surface = new TreeSet<>();
    addOptions(surface);
    addTypes(surface);
    addParameters(surface);
    addRecords(surface);
    Model.NAMES.forEach(name -> surface.add("model " + name));
    surface.add("model " + Model.LARGE);
    Strategy.names().forEach(name -> surface.add("strategy " + name));
    // The next release starts from this file.
    Files.write(Path.of("target", "surface.txt"), surface);

    List<String> released = Files.readAllLines(Run.FIXTURES.resolve("released/surface.txt"));
    assertThat(surface)
        .containsAll(released.stream().filter(line -> !line.startsWith("#")).toList());
  }

  private static List<String> found(Pattern pattern, Object... arguments) {
    return pattern.matcher(Run.of(arguments).out()).results().map(match -> match.group(1)).toList();
  }

  private static void addOptions(Set<String> surface) {
    for (String command : found(COMMAND, "--help")) {
      found(OPTION, command, "--help")
          .forEach(name -> surface.add("option " + command + " " + name));
    }
  }

  /** One more component would break record patterns, which japicmp does not see. */
  private static void addRecords(Set<String> surface) {
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cuteforce")) {
      if (type.isRecord()
          && type.getModifiers().contains(JavaModifier.PUBLIC)
          && !type.getPackageName().contains(".internal")) {
        surface.add(
            "record "
                + type.getName()
                + Arrays.stream(type.reflect().getRecordComponents())
                    .map(RecordComponent::getName)
                    .toList());
      }
    }
  }

  private static void addTypes(Set<String> surface) throws ResourceInitializationException {
    for (TypeDescription type :
        TypeSystemDescriptionFactory.createTypeSystemDescription().getTypes()) {
      if (type.getName().startsWith("org.cuteforce.")) {
        surface.add("type " + type.getName() + " " + type.getSupertypeName());
        for (FeatureDescription feature : type.getFeatures()) {
          surface.add(
              String.join(
                  " ", "feature", type.getName(), feature.getName(), feature.getRangeTypeName()));
        }
      }
    }
  }

  private static void addParameters(Set<String> surface) {
    for (Class<?> component : COMPONENTS) {
      for (ConfigurationParameter parameter :
          ConfigurationParameterFactory.createConfigurationData(component)
              .configurationParameters) {
        surface.add(
            String.join(
                " ",
                "parameter",
                component.getSimpleName(),
                parameter.getName(),
                parameter.getType()));
      }
    }
  }
}
