package org.fairlift.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;
import java.util.stream.Stream;

/** Imports point one way: commands, services, exchange and solver, model. */
@AnalyzeClasses(packages = "org.fairlift", importOptions = ImportOption.DoNotIncludeTests.class)
class ImportRulesTest {
  @ArchTest static final ArchRule THE_MODEL_NEEDS_ONLY_THE_JDK = mayUseOnly("org.fairlift.model..");

  @ArchTest
  static final ArchRule THE_SOLVER_ADDS_OR_TOOLS =
      mayUseOnly("org.fairlift.solver..", "com.google.ortools..", "com.google.protobuf..");

  @ArchTest
  static final ArchRule THE_EXCHANGE_ADDS_THE_FORMATS =
      mayUseOnly(
          "org.fairlift.exchange..",
          "org.fairlift.v1..",
          "com.google.protobuf..",
          "com.fasterxml.jackson.core..",
          "org.apache.poi..",
          "org.xml.sax..",
          "javax.xml..",
          "org.dhatim.fastexcel..",
          "org.apache.commons..",
          "io.nayuki.qrcodegen..",
          "org.locationtech.jts..");

  @ArchTest
  static final ArchRule THE_CONSOLE_ADDS_NOTHING =
      mayUseOnly(
          "org.fairlift.console..",
          "org.fairlift.exchange..",
          "org.fairlift.v1..",
          "com.google.protobuf..");

  @ArchTest
  static final ArchRule ONLY_THE_SOLVER_SEES_OR_TOOLS =
      noClasses()
          .that()
          .resideOutsideOfPackage("org.fairlift.solver..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("com.google.ortools..");

  @ArchTest
  static final ArchRule PARTS_FORM_NO_CYCLE =
      slices().matching("org.fairlift.(*)..").should().beFreeOfCycles();

  @ArchTest
  static void nothingImportsAServiceOrTheCommands(JavaClasses all) {
    for (String part :
        List.of(
            "cli",
            "services.ingestion",
            "services.plan",
            "services.rebalancing",
            "services.transport")) {
      String inside = "org.fairlift." + part + "..";
      classes()
          .that()
          .resideInAPackage(inside)
          .should()
          .onlyHaveDependentClassesThat()
          .resideInAPackage(inside)
          .check(all);
    }
  }

  private static ArchRule mayUseOnly(String own, String... others) {
    Stream<String> always = Stream.of(own, "org.fairlift.model..", "java..", "org.jspecify..");
    return classes()
        .that()
        .resideInAPackage(own)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(Stream.concat(always, Stream.of(others)).toArray(String[]::new));
  }
}
