package org.ghostwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every example in the README and the manual, and compares what it prints. */
@Tag(Lab.REPAIRS)
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile(
          "```(symja|console|java)\n(.*?)```(?:\\s+```text\n(.*?)```)?", Pattern.DOTALL);

  @TempDir Path folder;

  static Stream<Path> pages() {
    return Stream.concat(
            Stream.of(Path.of("README.md")),
            Stream.of(new File("docs").listFiles()).map(File::toPath).sorted())
        .filter(page -> page.toString().endsWith(".md"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  @Tag(Lab.SLOW)
  void examplesPrintWhatThePageSays(Path page) throws IOException {
    String text = Files.readString(page);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Messages stream = new Messages(printed, false);
    Session session = new Session(false, new Output(stream), stream);
    Files.copy(
        Path.of("docs", "funnel.csv"),
        Files.createDirectory(folder.resolve("docs")).resolve("funnel.csv"));
    String prefix = folder + File.separator;
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      if (block.group(1).equals("java")) {
        assertThat(
                Run.java(
                        folder,
                        "",
                        List.of(
                            "-Dlog4j2.loggerContextFactory="
                                + System.getProperty("log4j2.loggerContextFactory"),
                            Files.writeString(folder.resolve("Example.java"), block.group(2))
                                .toString()))
                    .out())
            .isEqualToNormalizingNewlines(block.group(3));
        continue;
      }
      for (String example :
          Splitter.onPattern("(?m)^(>>|\\$) ").omitEmptyStrings().split(block.group(2))) {
        String input = example.substring(0, example.indexOf('\n'));
        if (block.group(1).equals("console")) {
          String[] words =
              Pattern.compile("'[^']*'|\\S+")
                  .matcher(input)
                  .results()
                  .skip(1)
                  .map(word -> word.group().replace("'", ""))
                  .toArray(String[]::new);
          stream.print(Run.ghostwalk(folder, "", words).out());
        } else {
          session
              .check(
                  input.replaceAll(
                      "\"([\\w/]+\\.(svg|tex|csv))\"",
                      "\"" + Matcher.quoteReplacement(prefix) + "$1\""),
                  "example")
              .forEach(
                  statement ->
                      session
                          .show(session.evaluate(statement), Format.TEXT)
                          .ifPresent(stream::println));
        }
        assertThat(
                printed
                    .toString(StandardCharsets.UTF_8)
                    .replace(prefix, "")
                    .replaceAll("(?m)^Notice: .*\\R", "")
                    .strip())
            .as(input)
            .isEqualTo(example.substring(input.length()).strip());
        printed.reset();
      }
    }
    Pattern.compile("\\]\\(([\\w./-]+\\.\\w+)[#)]")
        .matcher(text)
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
  }

  @Test
  void theReadmeRepeatsOnlyFiguresOfThePerformancePage() throws IOException {
    List<String> measured = new ArrayList<>();
    String ours = "";
    for (String row : Files.readAllLines(Path.of("docs", "performance.md"))) {
      // A further peer's row leaves the workload and our two times blank. The README has no ratio.
      Matcher cells = Pattern.compile("((?:\\|[^|]*){3})((?:\\|[^|]*){2}\\|)[^|]*\\|").matcher(row);
      if (cells.matches()) {
        ours = row.startsWith("|  |") ? ours : cells.group(1);
        measured.add(ours + cells.group(2));
      }
    }
    assertThat(
            Files.readAllLines(Path.of("README.md")).stream()
                .filter(line -> line.matches(".*\\d (s|times)\\b.*")))
        .isNotEmpty()
        .isSubsetOf(measured);
  }

  @Test
  @Tag(Lab.SLOW)
  void theReadmeQuotesWhatTheMainJobPrints() throws IOException {
    Matcher quoted =
        Pattern.compile("```text\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("README.md")));
    assertThat(quoted.find()).isTrue();
    assertThat(
            Run.ghostwalk(folder, "", Path.of("symbolic", "verify.m").toAbsolutePath().toString())
                .out()
                .lines())
        .containsAll(quoted.group(1).lines().toList());
  }
}
