package platen.controller.language.matrix;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import platen.controller.line.Band;
import platen.controller.line.TextLine;
import platen.hal.unit.Length;

/**
 * The marks that wait to be printed at one vertical position. Printing merges them into one band
 * for each grid and colour. Their text waits until the paper moves, so that a line which is
 * overprinted after a carriage return is one line of the transcript.
 */
final class PendingLine {
  // Past any of these limits the line is printed early, which only puts it beyond recall.
  private static final int MAX_MARKS = 1024;
  private static final int MAX_PICTURES = 64;
  private static final long MAX_DOTS = 4L << 20;

  private final Form form;
  private final Carriage carriage;
  private final List<Mark> marks = new ArrayList<>();
  private final Band band = new Band();
  private final TextLine text = new TextLine();
  private int size;
  private int released;
  private int pictures;
  private long dots;
  private boolean used;

  PendingLine(Form form, Carriage carriage) {
    this.form = form;
    this.carriage = carriage;
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean isFull() {
    return size >= MAX_MARKS || pictures >= MAX_PICTURES || dots >= MAX_DOTS;
  }

  /** Returns the mark to fill in before {@link #add}. */
  Mark next() {
    if (size == marks.size()) {
      marks.add(new Mark());
    }
    return marks.get(size);
  }

  void add() {
    Mark mark = marks.get(size++);
    mark.printed = false;
    pictures += mark.picture ? 1 : 0;
    dots += mark.size();
  }

  @Nullable Mark last() {
    return size == released ? null : marks.get(size - 1);
  }

  void removeLast() {
    marks.get(--size).release();
  }

  /** Puts the marks so far beyond the reach of {@link #cancel} and {@link #last}. */
  void release() {
    released = size;
  }

  void cancel() {
    while (size > released) {
      removeLast();
    }
    if (size == 0) {
      clear();
    }
  }

  /** Spreads the characters of a picture over its width in the transcript. */
  void describe(int[] codePoints, long left, long width) {
    for (int i = 0; i < codePoints.length; i++) {
      text.add(codePoints[i], left + i * width / codePoints.length, width / codePoints.length);
    }
  }

  void clear() {
    released = 0;
    while (size > 0) {
      removeLast();
    }
    pictures = 0;
    dots = 0;
  }

  void justify(Justification justification) {
    int end = size;
    while (end > 0 && marks.get(end - 1).codePoint == ' ') {
      end--;
    }
    long reach = carriage.left();
    int spaces = 0;
    for (int i = 0; i < end; i++) {
      reach = Math.max(reach, marks.get(i).left + marks.get(i).advance);
      spaces += marks.get(i).codePoint == ' ' ? 1 : 0;
    }
    long slack = Math.max(0, carriage.right() - reach);
    if (justification != Justification.FULL) {
      for (int i = 0; i < size; i++) {
        marks.get(i).left += justification == Justification.CENTRE ? slack / 2 : slack;
      }
    } else if (4 * slack < carriage.right() - carriage.left()) {
      spread(slack, spaces);
    }
  }

  void print(boolean oneWay) {
    long above = 0;
    long below = 0;
    for (int i = 0; i < size; i++) {
      Mark mark = marks.get(i);
      above = Math.max(above, -mark.top);
      if (mark.codePoint != Mark.NO_TEXT) {
        below = Math.max(below, mark.top + mark.baseline * mark.pitchY);
        transcribe(mark);
      }
    }
    if (pictures < size || above > 0) {
      form.makeRoom(above, pictures == 0 ? below : 0);
    }
    form.catchUp(-above);
    for (Mark first = highestLeft(); first != null; first = highestLeft()) {
      printBand(first, oneWay);
    }
    used = true;
    clear();
  }

  /** Sends the text before the paper moves. A line feed on an unused line leaves a blank one. */
  void leave(boolean lineFeed) {
    if (text.size() > 0) {
      form.transcribe(text);
    } else if (lineFeed && !used) {
      form.transcribeBlankLine();
    }
    forgetText();
  }

  void forgetText() {
    text.clear();
    used = false;
  }

  private void spread(long slack, int spaces) {
    long shift = 0;
    int widened = 0;
    for (int i = 0; i < size; i++) {
      Mark mark = marks.get(i);
      mark.left += shift;
      if (mark.codePoint == ' ' && widened < spaces) {
        long share = slack * ++widened / spaces - shift;
        mark.advance += share;
        shift += share;
      }
    }
  }

  private void transcribe(Mark mark) {
    long height = mark.rows * mark.pitchY;
    if (text.size() == 0 || height > text.height) {
      text.top = mark.top;
      text.height = height;
    }
    if (text.size() == 0 || mark.advance < text.columnWidth) {
      text.columnWidth = Math.max(Length.inches(1, 20), Math.min(Style.PICA, mark.advance));
    }
    text.add(mark.codePoint, mark.left, mark.advance);
  }

  private @Nullable Mark highestLeft() {
    Mark highest = null;
    for (int i = 0; i < size; i++) {
      Mark mark = marks.get(i);
      if (!mark.printed && (highest == null || mark.top < highest.top)) {
        highest = mark;
      }
    }
    return highest;
  }

  private void printBand(Mark first, boolean oneWay) {
    int columns = 0;
    int rows = 0;
    for (int i = 0; i < size; i++) {
      Mark mark = marks.get(i);
      if (!mark.printed && mark.sharesBandWith(first)) {
        columns = Math.max(columns, mark.endColumn());
        rows = Math.max(rows, rowOf(mark, first) + mark.height());
      }
    }
    long room = Length.covering(carriage.width() - first.phase(), first.pitchX);
    band.dots.reset((int) Math.min(columns, room), rows);
    band.grid(first.pitchX, first.pitchY, first.dotDiameter);
    band.left = first.phase();
    band.top = first.top;
    band.colour = first.colour;
    band.oneWay = oneWay;
    for (int i = 0; i < size; i++) {
      Mark mark = marks.get(i);
      if (!mark.printed && mark.sharesBandWith(first)) {
        mark.draw(band.dots, rowOf(mark, first));
        mark.printed = true;
        band.oneWay |= mark.oneWay;
      }
    }
    form.print(band, pictures > 0);
    if (first.restrike != 0) {
      band.top += first.restrike;
      form.print(band, false);
    }
  }

  private static int rowOf(Mark mark, Mark first) {
    return (int) ((mark.top - first.top) / first.pitchY);
  }
}
