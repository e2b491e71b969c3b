package org.ghostwalk.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.files.WholeFile;

/** Writes the file from which Jupyter learns how to start the kernel. */
final class KernelInstaller {
  /** The option with which Jupyter starts it. */
  static final String OPTION = "--kernel";

  private KernelInstaller() {}

  /** Registers the kernel for this user, and returns a line that says what was done. */
  static String install(boolean wolfram) throws IOException {
    Path folder =
        dataFolder(System.getProperty("os.name"), KernelInstaller::variable)
            .resolve(Path.of("kernels", "ghostwalk"));
    Path file = folder.resolve("kernel.json");
    boolean existed = Files.exists(file);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new RefusalException(
              "The folder "
                  + folder
                  + " cannot be made. Set JUPYTER_DATA_DIR to one in which you may write.")
          .causedBy(e);
    }
    WholeFile.write(file, specification(wolfram), true);
    return (existed ? "Replaced" : "Installed")
        + " the Jupyter kernel ghostwalk in "
        + folder
        + ".";
  }

  private static String specification(boolean wolfram) throws IOException {
    List<String> command = new ArrayList<>(launcher());
    command.addAll(
        List.of("--syntax", wolfram ? "wolfram" : "relaxed", OPTION, "{connection_file}"));
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      out.writeStartObject();
      out.writeFieldName("argv");
      out.writeArray(command.toArray(String[]::new), 0, command.size());
      out.writeStringField("display_name", "Ghostwalk");
      out.writeStringField("language", Kernel.LANGUAGE);
      out.writeStringField("interrupt_mode", "message");
      // Jupyter may be started with another environment than the shell's. It reads $$ as $.
      out.writeObjectFieldStart("env");
      for (String name : List.of("JAVA_HOME", "JAVA_OPTS")) {
        Optional<String> value = variable(name);
        if (value.isPresent()) {
          out.writeStringField(name, value.get().replace("$", "$$"));
        }
      }
      out.writeEndObject();
      out.writeEndObject();
    }
    return text + "\n";
  }

  /**
   * Returns the Unix launcher if this process came from it, and else this Java and its class path.
   */
  private static List<String> launcher() {
    String script = System.getProperty("ghostwalk.launcher");
    return script != null
        ? List.of(script)
        : List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            Splitter.on(File.pathSeparator)
                .splitToStream(System.getProperty("java.class.path"))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator)),
            Main.class.getName());
  }

  /** Follows Jupyter's own rule for the user's data. */
  static Path dataFolder(String system, Function<String, Optional<String>> variables) {
    Path home = Path.of(variables.apply("HOME").orElse(System.getProperty("user.home")));
    boolean platform =
        variables
            .apply("JUPYTER_PLATFORM_DIRS")
            .filter(value -> !value.matches("(?i)no?|false|off|0|0\\.0"))
            .isPresent();
    String variable =
        !system.startsWith("Windows") ? "XDG_DATA_HOME" : platform ? "LOCALAPPDATA" : "APPDATA";
    Path standard =
        system.startsWith("Mac")
            ? home.resolve(Path.of("Library", platform ? "Application Support" : "", "Jupyter"))
            : variables
                .apply(variable)
                .map(Path::of)
                .orElse(home.resolve(Path.of(".local", "share")))
                .resolve("jupyter");
    return variables.apply("JUPYTER_DATA_DIR").map(Path::of).orElse(standard).toAbsolutePath();
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(Strings.emptyToNull(System.getenv(name)));
  }
}
