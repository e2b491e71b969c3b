package org.ghostwalk.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Every public member of the last release is still there, with the same signature. */
class ReleasedApiTest {
  @Test
  void releasedSignaturesRemain() throws IOException {
    List<String> present =
        new ClassFileImporter()
            .importPackages("org.ghostwalk").stream()
                .filter(type -> type.getPackageName().matches("org\\.ghostwalk(\\.api)?"))
                .map(type -> type.reflect())
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(
                    type ->
                        Stream.concat(
                            Stream.<Executable>concat(
                                    Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
                                .map(Executable::toGenericString),
                            Stream.of(type.getFields()).map(field -> field.toGenericString())))
                .map(
                    signature ->
                        signature.replaceAll("\\b([a-z]+\\.)+(?=[A-Z])|public |final ", ""))
                .toList();
    assertThat(present)
        .containsAll(Files.readAllLines(Path.of("tests", "resources", "released-api.txt")));
  }

  @Test
  void oneThreadMeansNoHelper() {
    Set<String> seen = new HashSet<>();
    Options alone =
        Options.DEFAULT
            .withThreads(1)
            .withProgress(
                fraction ->
                    Thread.getAllStackTraces()
                        .keySet()
                        .forEach(thread -> seen.add(thread.getName())));
    Formulas.of(
            Model.latticeWalks(
                Model.integers(LongStream.range(0, 120).map(x -> 2 * x + 2 * (x / 7)).toArray()),
                F.ZZ(200)),
            alone)
        .extinctionWeight();
    assertThat(seen).isNotEmpty().doesNotContain("ghostwalk-worker");
  }

  @Test
  void optionsOfAModelMayComeInAnyOrder() {
    Model walks = Model.latticeWalks(Model.integers(12, 2), F.C3);
    IExpr densities = F.List(F.C1D3, F.C1);
    assertThat(
            Stream.of(
                    walks.withInitialDensity(densities).withPeriodicBoundary(F.C8),
                    walks.withPeriodicBoundary(F.C8).withInitialDensity(densities),
                    Model.latticeWalks(Model.integers(2, 4), F.C3)
                        .withPeriodicBoundary(F.C8)
                        .withInitialDensity(F.List(F.C1, F.C1D3)))
                .map(
                    model ->
                        Formulas.of(model, Options.DEFAULT).survivorCorrelation(Model.integers(1)))
                .distinct())
        .hasSize(1);
    assertThat(walks.withAllStarts().withPeriodicBoundary(F.C8).particles()).isEqualTo(4);
  }

  @Test
  void ourSymbolsSurviveSerialization() throws IOException, ClassNotFoundException {
    IExpr value =
        new Lab()
            .eval("{LatticeWalks[{0,2},3,AnnihilationProbability->1/2],TauPlus[1,2],TauMinus}");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
        .isEqualTo(value);
  }
}
