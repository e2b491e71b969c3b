package org.ghostwalk;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.ghostwalk.plugin.Functions;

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

  /** Returns this release's version. */
  public static String version() {
    try (InputStream in =
        Objects.requireNonNull(Ghostwalk.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
