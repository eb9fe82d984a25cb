package platen.hal.config;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The text of a board file, packaged or the user's own, however an editor saved it.
 *
 * @param name the board's name
 * @param place what messages call the file
 */
public record BoardSource(String name, String place, String text) {
  private static final int MAX_BYTES = 1 << 20;

  /** Returns the names of the packaged boards. */
  public static List<String> packagedNames() {
    return resource("index").lines().toList();
  }

  /** Finds a packaged board by its name, or else a file by its path. */
  public static BoardSource find(String nameOrPath) {
    String name = nameOrPath.toLowerCase(Locale.ROOT);
    if (packagedNames().contains(name)) {
      return new BoardSource(name, name + ".toml", resource(name + ".toml"));
    }
    try (InputStream in = Files.newInputStream(Path.of(nameOrPath))) {
      return of(nameOrPath, in.readNBytes(MAX_BYTES + 1));
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new BoardException(
          "%s is neither a board nor a file. %s"
              .formatted(nameOrPath, Spelling.remedy(name, packagedNames())));
    } catch (IOException e) {
      throw new BoardException(nameOrPath + ": cannot be read (" + e.getMessage() + ").");
    }
  }

  /** Takes the bytes of the file at {@code path}. */
  public static BoardSource of(String path, byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new BoardException(path + ": over 1 MiB, so this is not a board file.");
    }
    // Text that was copied from a web page has no-break spaces, which nobody can see.
    String text =
        decode(bytes).replace("\uFEFF", "").replace('\u00A0', ' ').replaceAll("\r+\n?", "\n");
    String name = path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?i)\\.toml$", "");
    return new BoardSource(name, path, text);
  }

  private static String decode(byte[] bytes) {
    int start = bytes.length < 2 ? 0x0101 : ByteBuffer.wrap(bytes).getChar();
    if (start == 0xFEFF || start == 0xFFFE) {
      return new String(bytes, UTF_16);
    }
    // Without a byte-order mark, UTF-16 shows in the zero half of the first ASCII character.
    if (start >> 8 == 0 || (start & 0xFF) == 0) {
      return new String(bytes, start >> 8 == 0 ? UTF_16BE : UTF_16LE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      // Keys and values are ASCII, so a legacy code page can only touch comments and descriptions.
      // The second byte of a Shift-JIS, Big5 or GBK character may look like a backslash.
      return new String(bytes, Charset.forName("windows-1252"))
          .replaceAll("(?<=\\P{ASCII})\\\\", "?");
    }
  }

  private static String resource(String file) {
    try (InputStream in = BoardSource.class.getResourceAsStream("/boards/" + file)) {
      if (in == null) {
        throw new BoardException("The packaged file boards/" + file + " is missing. Rebuild.");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
