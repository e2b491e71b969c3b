package org.ghostwalk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "job",
          "symja",
          "algebra.ring",
          "algebra.ring.modular",
          "algebra.ring.polynomial",
          "algebra.ring.fraction",
          "algebra.ring.relation",
          "algebra.ring.ball",
          "algebra.ring.ball.function",
          "algebra.ring.ball.constant",
          "algebra.ring.series",
          "algebra.solve",
          "algebra.linear",
          "algebra.matrix",
          "closedform.natural",
          "closedform.summation",
          "closedform.normal",
          "closedform.reading",
          "closedform.asymptotics",
          "closedform.digits",
          "particles.space",
          "particles.process.transition",
          "particles.process.boundary",
          "particles.process.closed",
          "particles.process.modes",
          "particles.process",
          "particles.process.graph",
          "particles.process.lattice",
          "particles.process.brownian",
          "particles.process.jump",
          "particles.process.changed",
          "particles.process.given",
          "particles.reaction",
          "particles.dynamics",
          "particles.chain",
          "particles.sampling",
          "particles.formula",
          "particles.question",
          "particles.absorbed",
          "particles.waiting",
          "paper.proof",
          "paper.verify",
          "paper.prescribed",
          "exchange.files",
          "exchange.text",
          "exchange.picture",
          "api",
          "plugin.call",
          "plugin.repair",
          "plugin",
          "cli");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.ghostwalk");

  @Test
  void eachPackageImportsOnlyFromThoseBeforeIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      forbid(LAYERS.get(i), LAYERS.subList(i + 1, LAYERS.size()));
    }
  }

  @Test
  void theTwoSidesOfAnIdentityDoNotSeeEachOther() {
    forbid("particles.formula", List.of("particles.dynamics", "particles.chain"));
    forbid("particles.chain", List.of("particles.formula"));
    forbid("particles.dynamics", List.of("particles.formula"));
    forbid("particles.sampling", List.of("particles.formula", "particles.process.transition"));
  }

  @Test
  void theDynamicsNeverSeesTransitions() {
    forbid(
        "particles.dynamics",
        List.of(
            "particles.process.transition",
            "particles.process.boundary",
            "particles.process.closed",
            "particles.process.modes"));
  }

  @Test
  void onlyTheApiKnowsTheMotions() {
    List<String> motions =
        List.of(
            "particles.process.lattice",
            "particles.process.brownian",
            "particles.process.jump",
            "particles.process.changed",
            "particles.process.given");
    LAYERS.stream()
        .filter(layer -> !layer.equals("api") && !motions.contains(layer))
        .forEach(layer -> forbid(layer, motions));
  }

  @Test
  void everyPackageHasItsPlace() {
    assertThat(
            CLASSES.stream()
                .map(type -> type.getPackageName().replaceFirst("^org\\.ghostwalk\\.?", ""))
                .distinct())
        .isSubsetOf(Stream.concat(LAYERS.stream(), Stream.of("")).toList());
  }

  /** The compiler copies such constants into our classes, so only the source shows them. */
  @Test
  void noOrdinalOfSymjasIsCompiledIn() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file))
            .as(file.toString())
            .doesNotContainPattern("expression\\.ID\\b|\\bheadID\\(");
      }
    }
  }

  @Test
  void callsThatChangeBetweenSymjaReleasesAreNotLinked() {
    Set<String> unstable =
        Set.of("getEvaluator", "setEvaluator", "setNumericPrecision", "determinePrecision");
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .filter(
                    call -> call.getTargetOwner().getPackageName().startsWith("org.matheclipse"))
                .filter(
                    call ->
                        unstable.contains(call.getName())
                            || call.getTarget()
                                .getFullName()
                                .matches(".*\\.F\\.(Plus|Mod)\\([\\w.]*IExpr, [\\w.]*IExpr\\)"))
                .map(Object::toString))
        .isEmpty();
    noClasses()
        .that()
        .resideOutsideOfPackage("org.ghostwalk.symja")
        .should()
        .callMethod(EvalEngine.class, "getStack")
        .orShould()
        .dependOnClassesThat()
        .haveSimpleName("AST2Expr")
        .orShould()
        .dependOnClassesThat()
        .haveSimpleName("BuiltInSymbol")
        .check(CLASSES);
    noClasses().should().callMethod(System.class, "gc").check(CLASSES);
  }

  @Test
  void onlyTheCommandLineNeedsTheOptionalLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.ghostwalk.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "picocli..", "org.jline..", "org.dflib..", "org.zeromq..", "com.google.gson..")
        .check(CLASSES);
  }

  /** Symja's own leaves 4/2 a fraction, which then passes no test for an integer. */
  @Test
  void fractionsAreMadeInLowestTerms() {
    noClasses().should().callMethod(F.class, "QQ", long.class, long.class).check(CLASSES);
  }

  @Test
  void theApiShowsNoInternalType() {
    List<String> signatures =
        CLASSES.stream()
            .filter(type -> type.getPackageName().matches("org\\.ghostwalk(\\.api)?"))
            .map(type -> type.reflect())
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .flatMap(
                type ->
                    Stream.<Executable>concat(
                        Stream.of(type.getMethods()), Stream.of(type.getConstructors())))
            .map(Executable::toGenericString)
            .toList();
    assertThat(signatures)
        .isNotEmpty()
        .noneMatch(Pattern.compile("org\\.ghostwalk\\.(?!api\\.)[a-z]").asPredicate());
  }

  private static void forbid(String layer, List<String> others) {
    noClasses()
        .that()
        .resideInAPackage("org.ghostwalk." + layer)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            others.stream().map(name -> "org.ghostwalk." + name).toArray(String[]::new))
        .check(CLASSES);
  }
}
