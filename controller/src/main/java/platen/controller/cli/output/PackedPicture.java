package platen.controller.cli.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import platen.hal.unit.Length;
import platen.sim.paper.Picture;

/**
 * A picture compressed once, in the form that PNG and PDF both take. ImageIO is no use here: it
 * needs the whole picture in memory, and does not give the compressed rows away.
 */
public final class PackedPicture {
  private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte INDEXED_COLOUR = 3;
  private static final byte PER_METRE = 1;

  private final Picture picture;
  private final byte[] palette;
  private final int bitsPerPixel;
  private final byte[] deflated;

  public PackedPicture(Picture picture) throws IOException {
    this.picture = picture;
    int[] colours = picture.palette();
    ByteBuffer rgb = ByteBuffer.allocate(3 * colours.length);
    for (int colour : colours) {
      rgb.put((byte) (colour >> 16)).putShort((short) colour);
    }
    palette = rgb.array();
    bitsPerPixel = colours.length <= 16 ? 4 : 8;
    deflated = deflate(picture, bitsPerPixel);
  }

  /** Writes it as a PNG file. */
  public void writePng(OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeLong(PNG_SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(picture.width()).putInt(picture.height());
    chunk(out, "IHDR", header.put((byte) bitsPerPixel).put(INDEXED_COLOUR).array());
    chunk(out, "PLTE", palette);
    int density = (int) Length.nearest(1000 * Length.MILLIMETRE, picture.pixel());
    chunk(
        out, "pHYs", ByteBuffer.allocate(9).putInt(density).putInt(density).put(PER_METRE).array());
    chunk(out, "IDAT", deflated);
    chunk(out, "IEND", new byte[0]);
    out.flush();
  }

  Picture picture() {
    return picture;
  }

  /** Returns red, green and blue bytes for each colour. */
  byte[] palette() {
    return palette;
  }

  int bitsPerPixel() {
    return bitsPerPixel;
  }

  /** Returns the zlib stream of the rows, each after a PNG filter byte of zero. */
  byte[] deflated() {
    return deflated;
  }

  private static byte[] deflate(Picture picture, int bitsPerPixel) throws IOException {
    byte[] pixels = new byte[picture.width() + 1];
    byte[] row = new byte[1 + (picture.width() * bitsPerPixel + 7) / 8];
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (DeflaterOutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
      for (int y = 0; y < picture.height(); y++) {
        picture.row(y, pixels);
        if (bitsPerPixel == 8) {
          System.arraycopy(pixels, 0, row, 1, picture.width());
        } else {
          for (int i = 1; i < row.length; i++) {
            row[i] = (byte) (pixels[2 * i - 2] << 4 | pixels[2 * i - 1]);
          }
        }
        out.write(row);
      }
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(US_ASCII);
    CRC32 crc = new CRC32();
    crc.update(name);
    crc.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) crc.getValue());
  }
}
