package org.ghostwalk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the README and the manual from citing a test class that was renamed or removed. */
class CitedTestsTest {
  private static final Pattern TEST_CLASS = Pattern.compile("\\b[A-Z]\\w*(Test|Contract)\\b");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCitedTestHasAFile(Path page) throws IOException {
    List<String> existing = testFileNames();
    assertThat(
            TEST_CLASS
                .matcher(Files.readString(page))
                .results()
                .map(cited -> cited.group() + ".java")
                .filter(file -> !existing.contains(file)))
        .as("tests that %s cites, and that are not under tests/java", page)
        .isEmpty();
  }

  private static List<String> testFileNames() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("tests", "java"))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }
}
