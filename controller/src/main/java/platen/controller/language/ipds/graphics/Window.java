package platen.controller.language.ipds.graphics;

import platen.controller.language.ipds.page.Box;
import platen.controller.language.ipds.page.ObjectArea;
import platen.controller.language.ipds.page.ObjectArea.Mapping;
import platen.controller.language.ipds.page.Units;
import platen.controller.language.ipds.stream.Fields;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;

/**
 * Maps the drawing space, where Y grows upward, to the medium.
 *
 * @param originX where the drawing space has its origin on the medium, as is {@code originY}
 * @param scaleX the length of one drawing unit, as is {@code scaleY}
 * @param visible the part of the medium that shows the drawing
 */
record Window(double originX, double originY, double scaleX, double scaleY, Box visible) {
  static Window of(ObjectArea area) throws IpdsException {
    Sense.AREA_ORIENTATION.unless(!area.turned());
    Fields field = area.descriptor();
    int left = field.s16(14);
    int top = field.s16(18);
    int across = field.s16(16) - left;
    int down = top - field.s16(20);
    Sense.AREA_EXTENT.unless(across > 0 && down > 0);
    double scaleX = unit(ObjectArea.units(field.u8(4), field.u16(6)));
    double scaleY = unit(ObjectArea.units(field.u8(4), field.u16(8)));
    if (area.mapping() == Mapping.SCALE_TO_FIT) {
      double fit = Math.min(area.width() / (across * scaleX), area.height() / (down * scaleY));
      scaleX *= fit;
      scaleY *= fit;
    }
    long width = Math.round(across * scaleX);
    long height = Math.round(down * scaleY);
    boolean centred = area.mapping() != Mapping.POSITION_AND_TRIM;
    long x = area.left() + (centred ? (area.width() - width) / 2 : area.offsetX());
    long y = area.top() + (centred ? (area.height() - height) / 2 : area.offsetY());
    Box visible =
        Box.sized(x, y, width, height)
            .overlap(Box.sized(area.left(), area.top(), area.width(), area.height()));
    return new Window(x - left * scaleX, y + top * scaleY, scaleX, scaleY, visible);
  }

  double x(double drawingX) {
    return originX + drawingX * scaleX;
  }

  double y(double drawingY) {
    return originY - drawingY * scaleY;
  }

  private static double unit(Units units) {
    return (double) units.base() / units.perBase();
  }
}
