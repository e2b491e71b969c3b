package org.ghostwalk.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A finished run of the command line, in a process of its own. */
record Run(int status, String out, String err) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  static Run ghostwalk(Path folder, String input, String... arguments) throws IOException {
    return java(
        folder,
        input,
        Stream.concat(Stream.of(Main.class.getName()), Stream.of(arguments)).toList());
  }

  static Run java(Path folder, String input, List<String> arguments) throws IOException {
    Path in = Files.writeString(folder.resolve("in.txt"), input);
    Path err = folder.resolve("err.txt");
    List<String> command =
        Stream.concat(
                Stream.of(
                    JAVA,
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-Xmn256m",
                    "-XX:-UsePerfData",
                    "-cp",
                    System.getProperty("java.class.path")),
                arguments.stream())
            .toList();
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(in.toFile())
            .redirectError(err.toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.onExit().join().exitValue(), out, Files.readString(err));
  }
}
