package org.cuteforce.uima;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Holds the rows for the type system and the annotators in the table of modules. */
class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.cuteforce");

  @Test
  void theTypesUseOnlyUimaAndTheTypesOfDkpro() {
    classes()
        .that()
        .resideInAPackage("org.cuteforce.type..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "org.cuteforce.type..",
            "org.apache.uima..",
            "de.tudarmstadt.ukp.dkpro.core.api..type..")
        .check(ALL);
  }

  @Test
  void theAnnotatorsUseOnlyTheCoreTheTypesAndTheApiOfDkpro() {
    classes()
        .that()
        .resideInAPackage("org.cuteforce.uima..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "",
            "java..",
            "org.jspecify..",
            "org.apache.uima..",
            "org.apache.commons.compress..",
            "org.dkpro.core.api..",
            "de.tudarmstadt.ukp.dkpro.core.api..",
            "org.cuteforce",
            "org.cuteforce.chunk",
            "org.cuteforce.derivation",
            "org.cuteforce.engine",
            "org.cuteforce.entity",
            "org.cuteforce.layer",
            "org.cuteforce.stage",
            "org.cuteforce.ud",
            "org.cuteforce.facts",
            "org.cuteforce.syntax",
            "org.cuteforce.mrs",
            "org.cuteforce.overlay",
            "org.cuteforce.format",
            "org.cuteforce.parse",
            "org.cuteforce.profile",
            "org.cuteforce.tag",
            "org.cuteforce.text",
            "org.cuteforce.type",
            "org.cuteforce.uima..")
        .check(ALL);
  }

  @Test
  void trainingIsNotOnTheClassPath() {
    assertThat(ALL.containPackage("org.cuteforce.train")).isFalse();
  }

  @Test
  void thereIsNoStaticMutableField() {
    fields().that().areStatic().should().beFinal().check(ALL);
  }
}
