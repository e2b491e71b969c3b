package org.ghostwalk;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.ghostwalk.plugin.Functions;
import org.ghostwalk.plugin.repair.Repairs;

/**
 * Installs Ghostwalk's functions in Symja. For typed calls from Java, see {@code
 * org.ghostwalk.api}.
 */
public final class Ghostwalk {
  private Ghostwalk() {}

  /**
   * Registers every function in the running Symja, starting it if need be. It may be called any
   * number of times and from any thread, and changes none of the host's settings. Choose Symja's
   * syntax first.
   */
  public static void install() {
    Functions.install();
  }

  /**
   * Installs the functions, and replaces those of Symja's built-ins that lose files or digits, as
   * the command line does. The manual lists them. This changes every engine in the JVM, and cannot
   * be undone. Call it again if something has reset those built-ins since, as Symja's {@code
   * IOInit.init()} does.
   */
  public static void installWithRepairs() {
    install();
    Repairs.install();
  }

  /**
   * Does the same as {@link #installWithRepairs}. Symja's relaxed syntax looks a method up in lower
   * case.
   */
  public static void installwithrepairs() {
    installWithRepairs();
  }

  /**
   * Returns this release's version.
   *
   * @return such as 0.1.0
   */
  public static String version() {
    try (InputStream in =
        Objects.requireNonNull(Ghostwalk.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
