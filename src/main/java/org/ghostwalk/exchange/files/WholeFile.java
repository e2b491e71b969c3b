package org.ghostwalk.exchange.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.UUID;
import org.ghostwalk.RefusalException;
import org.ghostwalk.symja.Symja;

/** Writes a file whole or not at all, and never over different contents unless told to. */
public final class WholeFile {
  private WholeFile() {}

  /** Writes UTF-8 text beside the target, then moves it into place. */
  public static void write(Path target, String text, boolean overwrite) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try {
      Path file = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new RefusalException(
            Symja.shorten(target) + " is not an ordinary file. Choose another name.");
      }
      if (Files.exists(file)
          && Files.size(file) == bytes.length
          && Arrays.equals(Files.readAllBytes(file), bytes)) {
        return;
      }
      Path draft = file.resolveSibling(".ghostwalk-" + UUID.randomUUID() + ".tmp");
      try {
        try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
          copyMode(file, draft);
          out.write(bytes);
        }
        if (overwrite) {
          Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } else {
          Files.move(draft, file);
        }
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (FileAlreadyExistsException e) {
      throw new RefusalException(
              "The file "
                  + Symja.shorten(target)
                  + " exists, with other contents. Choose another name, or use"
                  + " OverwriteTarget->True.")
          .causedBy(e);
    } catch (NoSuchFileException e) {
      throw new RefusalException(
              "The folder of " + Symja.shorten(target) + " does not exist. Create it first.")
          .causedBy(e);
    } catch (IOException e) {
      throw new RefusalException(
              "The file "
                  + Symja.shorten(target)
                  + " cannot be written ("
                  + TextFile.cause(e)
                  + "). Choose another place.")
          .causedBy(e);
    }
  }

  /**
   * Gives the draft the permissions of the file that it replaces, so that a private one stays so.
   */
  private static void copyMode(Path file, Path draft) throws IOException {
    if (Files.exists(file)
        && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
    }
  }
}
