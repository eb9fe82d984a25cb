package platen.controller.language.matrix;

import platen.controller.font.NeedleGrid;
import platen.controller.raster.Bitmap;

/**
 * A character that the host has drawn. The style widens, slants and scores it like any other.
 *
 * @param dots its pattern on {@code grid}, from the top left of its cell
 * @param width the length that it takes in proportional spacing
 * @param firstColumn the column at the left of its cell in proportional spacing
 * @param designPitch the cell that it was drawn for and is squeezed or stretched from, or zero if
 *     it is printed as it is at any pitch
 */
public record UserGlyph(
    Bitmap dots, NeedleGrid grid, long width, int firstColumn, long designPitch) {}
