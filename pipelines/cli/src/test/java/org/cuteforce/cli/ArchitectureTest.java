package org.cuteforce.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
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
  void trainingUsesOnlyTheParsersAndItsCollections() {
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
                "it.unimi.dsi.fastutil.."))
        .check(ALL);
  }

  @Test
  void onlyTheWorkbenchLooksInsideTheParsers() {
    noClasses()
        .that()
        .resideInAPackage("org.cuteforce.cli..")
        .and()
        .resideOutsideOfPackage("..workbench")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.cuteforce..internal..")
                .and(
                    resideOutsideOfPackages(
                        "..cli..",
                        "..train.internal.evaluate",
                        "..train.internal.corpus",
                        "..train.internal.strategy")))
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
    slices().matching("org.cuteforce.(*)..").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void thereIsNoStaticMutableField() {
    fields().that().areStatic().should().beFinal().check(ALL);
  }
}
