package org.cuteforce.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the table of modules in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.cuteforce");

  private static final String[] CORE = {
    "org.cuteforce",
    "org.cuteforce.internal..",
    "org.cuteforce.stage",
    "org.cuteforce.ud..",
    "org.cuteforce.lemma..",
    "org.cuteforce.role..",
    "org.cuteforce.compose..",
    "org.cuteforce.facts..",
    "org.cuteforce.syntax..",
    "org.cuteforce.text..",
    "org.cuteforce.tag..",
    "org.cuteforce.chunk..",
    "org.cuteforce.parse..",
    "org.cuteforce.mrs..",
    "org.cuteforce.derivation..",
    "org.cuteforce.format..",
    "org.cuteforce.model..",
    "org.cuteforce.network..",
    "org.cuteforce.profile.."
  };

  private static String[] coreAnd(String... more) {
    return Stream.of(
            CORE, more, new String[] {"java..", "jdk.incubator.vector", "org.jspecify..", ""})
        .flatMap(Stream::of)
        .toArray(String[]::new);
  }

  @Test
  void theCoreUsesOnlyTheJdk() {
    classes()
        .that()
        .resideInAnyPackage(CORE)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(coreAnd())
        .check(ALL);
  }

  @Test
  void theGrammarAndTheOverlayParserEachUseOnlyTheCore() {
    for (String module : List.of("org.cuteforce.grammar..", "org.cuteforce.overlay..")) {
      classes()
          .that()
          .resideInAPackage(module)
          .should()
          .onlyDependOnClassesThat()
          .resideInAnyPackage(coreAnd(module))
          .check(ALL);
    }
  }

  @Test
  void trainingUsesOnlyTheParsersAndItsLibraries() {
    classes()
        .that()
        .resideInAPackage("org.cuteforce.train..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            coreAnd(
                "org.cuteforce.train..",
                "org.cuteforce.grammar..",
                "org.cuteforce.overlay..",
                "com.fasterxml.jackson..",
                "it.unimi.dsi.fastutil.."))
        .check(ALL);
  }

  @Test
  void theEngineUsesOnlyTheParsers() {
    classes()
        .that()
        .resideInAPackage("org.cuteforce.engine")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            coreAnd(
                "org.cuteforce.engine",
                "org.cuteforce.grammar",
                "org.cuteforce.markup",
                "org.cuteforce.overlay"))
        .check(ALL);
  }

  @Test
  void noFrontEndButTheWorkbenchUsesInternals() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.cuteforce.cli..",
            "org.cuteforce.ace..",
            "org.cuteforce.server..",
            "org.cuteforce.options..",
            "org.cuteforce.batch..",
            "org.cuteforce.compare..",
            "org.cuteforce.uima..",
            "org.cuteforce.engine..")
        .should()
        .dependOnClassesThat(resideInAPackage("org.cuteforce..internal.."))
        .check(ALL);
  }

  @Test
  void nothingUsesTheCommandAndTheCommandUsesNeitherCoreNlpNorSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.cuteforce.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.cuteforce.cli..")
        .check(ALL);
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("edu.stanford..", "org.apache.spark..")
        .check(ALL);
  }

  @Test
  void dataFlowsOneWayBetweenPackages() {
    slices().assignedFrom(new Packages()).should().beFreeOfCycles().check(ALL);
  }

  /**
   * Each package is a slice. So is each of a few released values and exceptions, which cannot leave
   * the package of their façade, and which its internals make.
   */
  private static final class Packages implements SliceAssignment {
    private static final Pattern VALUE =
        Pattern.compile(
            "org\\.cuteforce\\.(grammar|overlay)\\.(Overlay(Tree|Node)|Verdict|Lattice|\\w+Exception)\\b");

    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      Matcher value = VALUE.matcher(type.getName());
      return SliceIdentifier.of(value.lookingAt() ? value.group() : type.getPackageName());
    }

    @Override
    public String getDescription() {
      return "packages";
    }
  }

  @Test
  void thereIsNoStaticMutableField() {
    fields().that().areStatic().should().beFinal().check(ALL);
  }
}
