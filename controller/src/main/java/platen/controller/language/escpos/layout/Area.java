package platen.controller.language.escpos.layout;

/**
 * A print area of page mode. Within it, {@code u} runs along a line of text and {@code v} from line
 * to line, both from the corner where printing starts.
 *
 * @param direction quarter turns anticlockwise
 */
record Area(int left, int top, int width, int height, int direction) {
  Area turned(int newDirection) {
    return new Area(left, top, width, height, newDirection);
  }

  boolean sideways() {
    return direction % 2 == 1;
  }

  int lineLength() {
    return sideways() ? height : width;
  }

  int depth() {
    return sideways() ? width : height;
  }

  int bottom() {
    return top + height;
  }

  int x(int u, int v) {
    return left
        + switch (direction) {
          case 0 -> u;
          case 1 -> v;
          case 2 -> width - 1 - u;
          default -> width - 1 - v;
        };
  }

  int y(int u, int v) {
    return top
        + switch (direction) {
          case 0 -> v;
          case 1 -> height - 1 - u;
          case 2 -> height - 1 - v;
          default -> u;
        };
  }

  boolean contains(int x, int y) {
    return x >= left && x < left + width && y >= top && y < bottom();
  }
}
