package platen.controller.language.escpos;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import platen.controller.font.ReceiptFont;
import platen.controller.language.escpos.picture.BandJoiner;
import platen.controller.language.escpos.picture.Graphics;
import platen.controller.language.escpos.picture.RasterReader;
import platen.controller.language.table.Args;
import platen.controller.language.table.Shape;
import platen.controller.raster.Bitmap;

/** The older picture commands: strips of columns, rasters, and numbered images. */
final class BitImageCommands {
  private static final int NV_MEMORY = 256 * 1024;
  private static final int NV_HEADER = 4;
  private static final int MAX_NV_WIDTH = 1023;
  private static final int MAX_NV_HEIGHT = 288;
  private static final int MAX_CITIZEN_IMAGE_HEIGHT = 48;
  private static final int MAX_CITIZEN_IMAGE_BLOCKS = 1536;
  private static final int MAX_COLUMN_BYTES = 16;

  private BitImageCommands() {}

  static void addTo(Rows rows) {
    rows.group("Bit images");
    rows.add(
        "ESC *",
        "m nL nH d1...dk",
        "Add a strip of columns to the line",
        BitImageCommands::stripLength,
        BitImageCommands::strip);
    rows.add(
        "GS *",
        "x y d1...d(x*y*8)",
        "Define the downloaded image",
        (till, args) -> 2L + (imageFits(till, args) ? Byte.SIZE * args.at(0) * args.at(1) : 0),
        BitImageCommands::defineImage);
    rows.add(
        "GS /",
        "m",
        "Print the downloaded image",
        (till, args) -> print(till, "GS /", till.graphics.bitImage, args.digit(0)));
    rows.add(
        "GS v 0",
        "m xL xH yL yH d1...dk",
        "Print a raster",
        Shape.fixed(5),
        BitImageCommands::raster);
    rows.add(
        "FS q",
        "n [xL xH yL yH d1...dk]...",
        "Define the NV images",
        BitImageCommands::nvLength,
        BitImageCommands::defineNv);
    rows.add("FS p", "n m", "Print an NV image", BitImageCommands::printNv);
    if (!rows.citizen()) {
      rows.add(
          "ESC J CAN GS v 0",
          "m xL xH yL yH d1...dk",
          "Feed 24 units and print a raster",
          Shape.fixed(5),
          BitImageCommands::feedAndRaster);
      rows.add(
          "GS Q 0",
          "m xL xH yL yH d1...dk",
          "Print an image of columns",
          (till, args) -> 5L + (args.u16(3) > MAX_COLUMN_BYTES ? 0 : args.u16(1) * args.u16(3)),
          BitImageCommands::columns);
    }
  }

  /** Returns how many bytes a column has in a mode of ESC *, or 0 if there is no such mode. */
  private static int columnBytes(int mode) {
    return switch (mode) {
      case 0, 1 -> 1;
      case 32, 33 -> 3;
      default -> 0;
    };
  }

  private static long stripLength(Till till, Args args) {
    int bytes = columnBytes(args.at(0));
    return args.size() == 0 || bytes == 0 ? 1 : 3L + (args.size() < 3 ? 0 : bytes * args.u16(1));
  }

  private static void strip(Till till, Args args) {
    int bytes = columnBytes(args.at(0));
    if (bytes == 0) {
      till.log.warn("ESC * has no mode " + args.at(0) + ", so its data is read as text");
      return;
    }
    int wide = args.bit(0, 0) ? 1 : 2;
    int width = Math.min(args.u16(1) * wide, Math.max(wide, till.layout.room()));
    if (width < args.u16(1) * wide) {
      till.log.warn("a picture is wider than the print area, and loses its right side");
    }
    if (width > 0 && (till.layout.room() > 0 || till.layout.position() == 0)) {
      Bitmap strip = till.graphics.strip(args, 3, bytes, wide, width);
      till.layout.image(strip, ReceiptFont.A.baseline(), till.typesetter.inRed());
    }
  }

  private static boolean imageFits(Till till, Args args) {
    int blocks = args.at(0) * args.at(1);
    return blocks > 0
        && (!till.model.citizen()
            || (args.at(1) <= MAX_CITIZEN_IMAGE_HEIGHT && blocks <= MAX_CITIZEN_IMAGE_BLOCKS));
  }

  private static void defineImage(Till till, Args args) {
    if (!imageFits(till, args)) {
      till.log.warn("the size in GS * is out of range, so its data is read as text");
      return;
    }
    till.graphics.bitImage =
        Graphics.packColumns(Byte.SIZE * args.at(0), Byte.SIZE * args.at(1), args, 2);
    if (till.model.citizen()) {
      till.userCharacters.clear();
    }
  }

  /** Bit 0 of the mode doubles the width, and bit 1 the height. */
  private static void print(Till till, String command, byte @Nullable [] kept, int mode) {
    if (kept == null) {
      till.log.warn(command + " asks for an image that is not defined");
    } else if (mode <= 3 && till.claimLine(command)) {
      till.pictures.print(till.graphics.unpack(kept), 1 + mode % 2, 1 + mode / 2);
    }
  }

  private static void columns(Till till, Args args) {
    if (args.size() > 5) {
      byte[] kept = Graphics.packColumns(args.u16(1), Byte.SIZE * args.u16(3), args, 5);
      print(till, "GS Q 0", kept, args.digit(0));
    }
  }

  private static void feedAndRaster(Till till, Args args) {
    boolean prints =
        till.layout.atLineStart() && args.digit(0) <= 3 && args.u16(1) > 0 && args.u16(3) > 0;
    if (!prints || !till.joiner.defers(till.layout.dotsDown(BandJoiner.BAND_ROWS))) {
      FeedCommands.feed(till, BandJoiner.BAND_ROWS);
    }
    raster(till, args);
  }

  private static void raster(Till till, Args args) {
    till.macro.abandonDefinition();
    if (args.u16(1) == 0 || args.u16(3) == 0) {
      return;
    }
    int mode = args.digit(0);
    RasterReader.Target target = RasterReader.Target.NOWHERE;
    if (mode > 3) {
      till.log.warn("GS v 0 has no mode " + args.at(0) + ", so its picture is skipped");
    } else if (till.layout.inPageMode()) {
      target = till.model.citizen() ? target : RasterReader.Target.PAGE;
    } else if (till.claimLine("GS v 0")) {
      target = RasterReader.Target.PAPER;
    }
    args.thenRead(till.raster.begin(target, args.u16(1), args.u16(3), 1 + mode % 2, 1 + mode / 2));
  }

  /** Returns the size of the image whose header is at {@code at}, or 0 if it is out of range. */
  private static int nvImageBytes(Args args, int at) {
    int width = args.u16(at);
    int height = args.u16(at + 2);
    if (width > MAX_NV_WIDTH || height > MAX_NV_HEIGHT) {
      return 0;
    }
    int bytes = Byte.SIZE * width * height;
    return at - 1 + NV_HEADER + bytes <= NV_MEMORY ? bytes : 0;
  }

  /** The command ends early with the first header that is out of range. */
  private static long nvLength(Till till, Args args) {
    int at = 1;
    for (int image = 0; image < args.at(0); image++) {
      if (at + NV_HEADER > args.size() || nvImageBytes(args, at) == 0) {
        return (long) at + NV_HEADER;
      }
      at += NV_HEADER + nvImageBytes(args, at);
    }
    return at;
  }

  private static void defineNv(Till till, Args args) {
    Map<String, byte[]> images = new HashMap<>();
    for (int at = 1; images.size() < args.at(0) && nvImageBytes(args, at) > 0; ) {
      int width = Byte.SIZE * args.u16(at);
      int height = Byte.SIZE * args.u16(at + 2);
      images.put(
          Integer.toString(images.size() + 1),
          Graphics.packColumns(width, height, args, at + NV_HEADER));
      at += NV_HEADER + nvImageBytes(args, at);
    }
    if (images.size() < args.at(0)) {
      till.log.warn("image " + (images.size() + 1) + " of FS q is empty or does not fit");
    }
    if (!images.isEmpty() && !till.layout.inPageMode() && till.claimLine("FS q")) {
      till.flash.bitImages().replaceAll(images);
      till.restart();
    }
  }

  private static void printNv(Till till, Args args) {
    if (!till.layout.inPageMode() || !till.model.citizen()) {
      print(till, "FS p", till.flash.bitImages().get(Integer.toString(args.at(0))), args.digit(1));
    }
  }
}
