package org.cuteforce.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cuteforce.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the table of modules in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test/"))
          .importPackages("org.cuteforce");

  private static final String[] FRONT_ENDS =
      Stream.of("cli", "ace", "server", "options", "batch", "compare", "uima")
          .map(name -> "org.cuteforce." + name + "..")
          .toArray(String[]::new);

  /** Returns the packages that a module has sources in. */
  private static List<String> packagesOf(String module) throws IOException {
    Path top = Path.of("../../cuteforce-" + module, "src/main/java");
    try (Stream<Path> files = Files.walk(top)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> top.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."))
          .distinct()
          .toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "core,    '',                           jdk.incubator.vector",
    "io,      core,                         org.jsoup.. org.commonmark.. org.apache.james.. org.apache.commons.. org.mozilla.. com.fasterxml..",
    "grammar, core io,                      ''",
    "overlay, core io,                      ''",
    "engine,  core io grammar overlay,      ''",
    "office,  core io,                      org.apache.. org.xml.sax..",
    "train,   core io grammar overlay engine, it.unimi.dsi.fastutil.. com.fasterxml.."
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String below, String libraries)
      throws IOException {
    List<String> allowed = new ArrayList<>(List.of("java..", "org.jspecify..", ""));
    allowed.addAll(List.of(libraries.split(" ")));
    for (String other : (module + " " + below).split(" ")) {
      allowed.addAll(packagesOf(other));
    }

    classes()
        .that()
        .resideInAnyPackage(packagesOf(module).toArray(String[]::new))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(ALL);
  }

  @Test
  void noPackageIsInTwoModulesWhichTheModulePathWouldRefuse() throws IOException {
    List<String> all = new ArrayList<>();
    for (String module : "core io grammar overlay engine train uima large office".split(" ")) {
      all.addAll(packagesOf(module));
    }

    assertThat(all).doesNotHaveDuplicates();
  }

  @Test
  void noFrontEndButTheWorkbenchUsesInternals() {
    noClasses()
        .that()
        .resideInAnyPackage(FRONT_ENDS)
        .should()
        .dependOnClassesThat(resideInAPackage("org.cuteforce..internal.."))
        .check(ALL);
  }

  @Test
  void everyFrontEndComesInThroughCuteForce() {
    noClasses()
        .that()
        .resideInAnyPackage(FRONT_ENDS)
        .should()
        .dependOnClassesThat(JavaClass.Predicates.equivalentTo(Engine.class))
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
  void onlyTheOfficeModuleLoadsItsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.cuteforce.office")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.cuteforce.office", "org.apache.tika..", "org.apache.poi..", "org.apache.pdfbox..")
        .check(ALL);
  }

  @Test
  void dataFlowsOneWayBetweenPackages() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void thereIsNoStaticMutableField() {
    fields().that().areStatic().should().beFinal().check(ALL);
  }
}
