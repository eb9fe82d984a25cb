package platen.controller.state;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * One stored record on disk: "PLATEN", a two-byte format version, the content, and a CRC-32 of all
 * that. Numbers have their high byte first.
 */
final class StateFile {
  private static final byte[] MAGIC = "PLATEN".getBytes(US_ASCII);
  private static final short VERSION = 1;
  private static final int HEADER = MAGIC.length + Short.BYTES;
  private static final int MAX_BYTES = 32 << 20;

  /** The file is not as it was written. */
  static final class DamagedException extends Exception {
    private static final long serialVersionUID = 1;

    DamagedException(String how) {
      super(how);
    }
  }

  private StateFile() {}

  static ByteBuffer frame(byte[] content) {
    ByteBuffer file = ByteBuffer.allocate(HEADER + content.length + Integer.BYTES);
    file.put(MAGIC).putShort(VERSION).put(content);
    return file.putInt(checksum(file.array(), file.position())).flip();
  }

  static byte[] read(Path file) throws IOException, DamagedException {
    if (!Files.isRegularFile(file)) {
      throw new DamagedException("it is no file");
    }
    if (Files.size(file) > MAX_BYTES) {
      throw new DamagedException("it is far too long");
    }
    byte[] bytes = Files.readAllBytes(file);
    int end = bytes.length - Integer.BYTES;
    if (end < HEADER || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
      throw new DamagedException("it has no header");
    }
    if (ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
      throw new DamagedException("its checksum is wrong");
    }
    if (ByteBuffer.wrap(bytes).getShort(MAGIC.length) != VERSION) {
      throw new IOException(
          file + " was written by a newer Platen. Upgrade, or use another folder");
    }
    return Arrays.copyOfRange(bytes, HEADER, end);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
