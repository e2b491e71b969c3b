package org.ghostwalk.exchange.files;

import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.lang3.StringUtils;
import org.ghostwalk.RefusalException;
import org.ghostwalk.symja.Symja;

/**
 * Reads text as editors and spreadsheets save it. Every file that users supply comes through here.
 */
public final class TextFile {
  /** The most bytes read from one file. */
  public static final int MAX_BYTES = 1 << 25;

  public static final Charset WESTERN = Charset.forName("windows-1252");

  /** Typographic characters, and what they stand for outside strings. */
  private static final String TYPESET =
      "\u2212\u2013\u2010\u2011\u00A0\u2007\u2009\u202F\u3000\u00D7\u00B7\u200B\uFEFF";

  private static final String TYPED = "----     **  ";

  /** How the files of other packers begin. */
  private static final Map<String, Pattern> PACKED =
      Map.of(
          "zip, as .xlsx and .npz files are", Pattern.compile("PK\\x03\\x04"),
          "bzip2", Pattern.compile("BZh\\d1AY&SY"),
          "xz", Pattern.compile("\\xFD7zXZ"),
          "zstd", Pattern.compile("\\(\\xB5/\\xFD"),
          "7z", Pattern.compile("7z\\xBC\\xAF"),
          "lz4", Pattern.compile("\\x04\"M\\x18"),
          "tar", Pattern.compile("(?s).{256}\\x00ustar"));

  private TextFile() {}

  /** Reads a file's bytes, unpacked if it is in gzip's format. */
  public static byte[] read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return unpacked(read(in, file.toString()), file);
    } catch (NoSuchFileException e) {
      throw new RefusalException(
              "The file " + Symja.shorten(file) + " does not exist. Check the name and the folder.")
          .causedBy(e);
    } catch (IOException e) {
      throw new RefusalException(
              "The file "
                  + Symja.shorten(file)
                  + " cannot be read ("
                  + cause(e)
                  + "). Give a readable text file.")
          .causedBy(e);
    }
  }

  private static byte[] unpacked(byte[] bytes, Path file) throws IOException {
    byte[] content = bytes;
    if (startsWith(bytes, 0x1F, 0x8B)) {
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
        content = read(in, file + ", unpacked,");
        requireEnd(bytes, content);
      } catch (ZipException | EOFException e) {
        throw new RefusalException(
                "The file "
                    + Symja.shorten(file)
                    + " is a damaged or incomplete gzip file. Fetch or pack it again.")
            .causedBy(e);
      }
    }
    String start =
        new String(content, 0, Math.min(content.length, 300), StandardCharsets.ISO_8859_1);
    for (Map.Entry<String, Pattern> format : PACKED.entrySet()) {
      if (format.getValue().matcher(start).lookingAt()) {
        throw new RefusalException(
            "The file "
                + Symja.shorten(file)
                + " is packed as "
                + format.getKey()
                + ". Unpack it, or save it as text; gzip is read as it is.");
      }
    }
    return content;
  }

  /**
   * Java passes over whatever follows a whole gzip member, so the file's last eight bytes are
   * checked here: the checksum and the length of its last member.
   */
  private static void requireEnd(byte[] packed, byte[] content) throws EOFException {
    ByteBuffer end = ByteBuffer.wrap(packed, packed.length - 8, 8).order(ByteOrder.LITTLE_ENDIAN);
    int checksum = end.getInt();
    int length = end.getInt();
    if (length < 0
        || length > content.length
        || Hashing.crc32().hashBytes(content, content.length - length, length).asInt()
            != checksum) {
      throw new EOFException();
    }
  }

  /** Reads a stream's bytes. */
  public static byte[] read(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          name + " is larger than the limit of 32 MB. Split it, or build the input in Java.");
    }
    return bytes;
  }

  /**
   * Returns the Unicode encoding that the bytes show, if any: by a mark, by zeros, or by validity.
   */
  public static Optional<Charset> unicode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    long even = IntStream.range(0, bytes.length / 2).filter(i -> bytes[2 * i] == 0).count();
    long odd = IntStream.range(0, bytes.length / 2).filter(i -> bytes[2 * i + 1] == 0).count();
    if (Math.abs(even - odd) > bytes.length / 5) {
      return Optional.of(even > odd ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    boolean utf8 = startsWith(bytes, 0xEF, 0xBB, 0xBF) || Utf8.isWellFormed(bytes);
    return utf8 ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
  }

  /** Decodes, drops a byte-order mark and a DOS end mark, and makes every line end a line feed. */
  public static String decode(byte[] bytes, Charset charset, String name) {
    String text = new String(bytes, charset).replaceAll("\r\r\n|\r\n?|[\u0085\u2028\u2029]", "\n");
    text = StringUtils.removeEnd(CharMatcher.is('\uFEFF').trimLeadingFrom(text), "\u001A");
    int bad = StringUtils.indexOfAny(text, '\uFFFD', '\0');
    if (bad >= 0) {
      throw new RefusalException(
          name
              + ", line "
              + (StringUtils.countMatches(text.substring(0, bad), '\n') + 1)
              + ": this is not text in "
              + charset.name()
              + ". Save the file as plain text in UTF-8.");
    }
    return text;
  }

  /** Drops the colour codes that text copied from a terminal may carry. */
  static String withoutColours(String text) {
    return text.replaceAll("\\e\\[[\\d;]*m", "");
  }

  /** Returns the plain character that a pasted minus sign, space or times sign stands for. */
  public static char typed(char c) {
    return c < 128 || TYPESET.indexOf(c) < 0 ? c : TYPED.charAt(TYPESET.indexOf(c));
  }

  static String typed(String cell) {
    StringBuilder text = new StringBuilder();
    cell.chars().forEach(c -> text.append(typed((char) c)));
    return text.toString();
  }

  /** Names a character for a message. */
  public static String describe(int codePoint) {
    return codePoint > ' ' && codePoint < 127
        ? "'" + Character.toString(codePoint) + "'"
        : "U+%04X (%s)".formatted(codePoint, Character.getName(codePoint));
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }

  /** Says why a file could not be used. A denied access has only the path for its message. */
  static String cause(IOException e) {
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }
}
