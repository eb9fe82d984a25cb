#!/usr/bin/python3
"""Rebuilds the *.glyphs.gz resources from Debian's fonts. See docs/fonts.md."""

import functools
import gzip
import re
import struct
import subprocess
import unicodedata
from pathlib import Path

import numpy as np
from fontTools.ttLib import TTFont
from PIL import Image, ImageDraw, ImageFont

OUT = Path(__file__).parent.parent / "main/resources/fonts"
X11 = Path("/usr/share/fonts/X11/misc")
NOTO = "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"
FORMAT_VERSION = 1

NARROW = [*range(0x20, 0x7F), *range(0xA0, 0x700), *range(0xE00, 0xE60), *range(0x1E00, 0x2700),
          *range(0xFB00, 0xFC00), *range(0xFE70, 0xFF00), *range(0xFF61, 0xFFA0)]
# Ideographs of the Katakana page and half-width Hangul, squeezed from outlines.
SQUEEZED = [*map(ord, "円年月日時分秒〒市区町村人"), *range(0xFFA0, 0xFFDD)]
SIMPLIFIED_CHINESE = 2
BOXES = range(0x2500, 0x2580)
BLOCKS = range(0x2580, 0x25A0)
SHADES = range(0x2591, 0x2594)


@functools.cache
def bdf(name):
    """Returns an X11 font as code point -> dots of the whole cell."""
    pcf = gzip.decompress((X11 / f"{name}.pcf.gz").read_bytes())
    text = subprocess.run(["pcf2bdf"], input=pcf, capture_output=True, check=True).stdout
    text = text.decode("latin1")
    ascent, descent = (int(re.search(rf"FONT_{k} (\d+)", text)[1]) for k in ("ASCENT", "DESCENT"))
    font = {}
    pattern = r"ENCODING (\d+)\n.*?DWIDTH (\d+).*?BBX (.*?)\n.*?BITMAP\n(.*?)ENDCHAR"
    for code, advance, box, rows in re.findall(pattern, text, re.S):
        width, height, left, bottom = map(int, box.split())
        if height and int(advance):
            bits = np.unpackbits(np.frombuffer(bytes.fromhex(rows), np.uint8)).reshape(height, -1)
            size = (ascent + descent, int(advance))
            font[int(code)] = place(bits[:, :width], size, ascent - bottom - height, left)
    return font


def place(dots, size, top, left):
    cell = np.zeros(size, np.uint8)
    for y, x in zip(*np.nonzero(dots)):
        if 0 <= y + top < size[0] and 0 <= x + left < size[1]:
            cell[y + top, x + left] = 1
    return cell


def damage(dots):
    """Rates each row by how much losing or doubling it would change short strokes and gaps."""
    rows = np.arange(len(dots))[:, None]
    edges = np.vstack([np.ones_like(dots[:1]), dots[1:] != dots[:-1], np.ones_like(dots[:1])]) > 0
    start = np.maximum.accumulate(np.where(edges[:-1], rows, 0))
    end = np.minimum.accumulate(np.where(edges[1:], rows + 1, len(dots))[::-1])[::-1]
    margin = (dots == 0) & ((start == 0) | (end == len(dots)))
    return np.where(margin, 0, 1 / (end - start) ** 3.0).sum(axis=1)


def carve(dots, old, new):
    """Gives bands of rows new heights by dropping or doubling the rows that matter least."""
    top = 0
    for have, want in zip(old, new):
        while have != want:
            row = top + int(np.argmin(damage(dots)[top:top + have]))
            dots = np.delete(dots, row, 0) if have > want else np.insert(dots, row, dots[row], 0)
            have += 1 if have < want else -1
        top += want
    return dots


def carve_across(dots, width):
    return carve(dots.T, [dots.shape[1]], [width]).T


def resample(dots, height, width):
    return np.array(Image.fromarray(dots).resize((width, height), Image.NEAREST))


def fit_letter(dots, source_ink, width, ink):
    """Brings a letter from a font whose capitals are source_ink wide into a cell."""
    used = np.nonzero(dots.any(axis=0))[0]
    if not len(used):
        return np.zeros((len(dots), width), np.uint8)
    have = used[-1] + 1 - used[0]
    want = have if have <= 4 else round(have * ink / source_ink)
    want = min(want, max(ink, width - 1) if have > source_ink else ink)
    letter = carve_across(dots[:, used[0]:used[-1] + 1], want)
    return place(letter, (len(dots), width), 0, (width - want + (width > 9)) // 2)


def fit_graphic(code, dots, height, width):
    """Stretches a line or block to the edges of the cell, so that it meets its neighbours."""
    if code in SHADES:
        quarters = code - SHADES[0] + 1
        pattern = (np.array([[0, 2], [3, 1]]) < quarters).astype(np.uint8)
        return np.tile(pattern, (height, width))[:height, :width]
    if code in BLOCKS or 0x2571 <= code <= 0x2573:
        return resample(dots, height, width)
    for axis, want in enumerate((height, width)):
        spare = want - dots.shape[axis]
        index = np.clip(np.arange(want) - spare // 2, 0, dots.shape[axis] - 1)
        dots = dots.take(index, axis)
    return dots


# Rows above the capitals, down to the x-height, down to the baseline and below; width of an H.
SOURCES = {
    "ter-u28b_unicode": ((4, 5, 13, 6), 11),
    "ter-u18n_unicode": ((3, 3, 9, 3), 7),
    "ter-u16n_unicode": ((2, 3, 7, 4), 6),
    "10x20": ((3, 5, 8, 4), 8),
    "9x15": ((2, 3, 7, 3), 7),
    "9x18": ((4, 3, 7, 4), 7),
    "8x13": ((2, 3, 6, 2), 6),
    "6x10": ((1, 2, 5, 2), 5),
    "6x13": ((2, 3, 6, 2), 5),
    "b24": ((4, 5, 11, 4), 10),
    "b16": ((2, 3, 8, 3), 7),
}


def narrow_glyph(code, names, bands, width, ink):
    name = next((n for n in names if code in bdf(n)), None)
    if name is None:
        return None
    source_bands, source_ink = SOURCES[name]
    dots = bdf(name)[code]
    if not bands[0] and dots[:source_bands[0]].any():
        # There is no room above the capitals, so what stands there pushes the rest down.
        source_bands, bands = (sum(source_bands[:3]), source_bands[3]), (sum(bands[:3]), bands[3])
    dots = carve(dots, source_bands, bands)
    if unicodedata.name(chr(code), "").startswith("ARABIC") or code in (0x5F, 0x2014, 0x2015):
        return carve_across(dots, width)
    return fit_letter(dots, source_ink, width, ink)


def narrow_font(names, bands, width, ink, graphics):
    font = {}
    for code in NARROW:
        if code in BOXES or code in BLOCKS or code in (0x2320, 0x2321):
            source = next(bdf(n) for n in (graphics, "9x18") if code in bdf(n))
            font[code] = fit_graphic(code, source[code], sum(bands), width)
        elif (glyph := narrow_glyph(code, names, bands, width, ink)) is not None:
            font[code] = glyph
    font.update({code: squeezed(code, sum(bands), width) for code in SQUEEZED})
    # A slashed zero reads as an eight, to people and to OCR.
    font[ord("0")] = slimmer(font[ord("O")])
    if names[0].startswith("ter-"):
        # This source's Cyrillic i has the cursive shape, which reads as a Latin u.
        above = bands[0] + bands[1]
        font[ord("и")] = carve(font[ord("И")], (bands[0], bands[1] + bands[2]), (above, bands[2]))
        font[ord("й")] = np.vstack([font[ord("й")][:above], font[ord("и")][above:]])
    return font


def slimmer(letter):
    used = np.nonzero(letter.any(axis=0))[0]
    ring = carve_across(letter[:, used[0]:used[-1] + 1], len(used) - 1)
    return place(ring, letter.shape, 0, used[0])


def squeezed(code, height, width):
    size = 96
    outline = ImageFont.truetype(NOTO, size, index=SIMPLIFIED_CHINESE)
    image = Image.new("L", (int(outline.getlength(chr(code))) or size, size))
    ImageDraw.Draw(image).text((0, size * 0.88), chr(code), 255, outline, anchor="ls")
    rows = height * 7 // 8
    dots = np.array(image.resize((width, rows), Image.BOX)) > 72
    return place(dots, (height, width), (height - rows) // 2, 0)


def heighten(font, height, top):
    """Sets a font in a taller cell, running lines and blocks on to its edges."""
    return {
        code: fit_graphic(code, dots, height, dots.shape[1]) if code in BOXES or code in BLOCKS
        else place(dots, (height, dots.shape[1]), top, 0)
        for code, dots in font.items()
    }


def two_byte_characters():
    codes = set()
    for encoding in ("gbk", "cp932", "cp950", "cp949"):
        for pair in range(0x8140, 0xFEFF):
            text = pair.to_bytes(2, "big").decode(encoding, "replace")
            if len(text) == 1 and unicodedata.category(text) != "Co":
                codes.add(ord(text))
    return codes - {0xFFFD}


def wide_font(size, baseline):
    outline = ImageFont.truetype(NOTO, size, index=SIMPLIFIED_CHINESE)
    known = TTFont(NOTO, fontNumber=SIMPLIFIED_CHINESE).getBestCmap()
    font = {}
    for code in two_byte_characters():
        dots = bdf(f"b{size}").get(code)
        if code in BOXES or code in BLOCKS:
            font[code] = fit_graphic(code, bdf("9x18")[code], size, size)
        elif dots is not None and dots.shape[1] == size and size == 16:
            font[code] = dots
        elif code in known:
            image = Image.new("1", (size, size))
            ImageDraw.Draw(image).text((size / 2, baseline), chr(code), 1, outline, anchor="ms")
            font[code] = np.array(image, np.uint8)
    return font


def write(name, font):
    """Version, width, height, count; the code points in order; then each glyph's packed dots."""
    codes = sorted(font)
    height, width = font[codes[0]].shape
    assert all(dots.shape == (height, width) for dots in font.values())
    data = struct.pack(f">BBBH{len(codes)}H", FORMAT_VERSION, width, height, len(codes), *codes)
    data += b"".join(np.packbits(font[code]).tobytes() for code in codes)
    (OUT / f"{name}.glyphs.gz").write_bytes(gzip.compress(data, mtime=0))


def main():
    a = ["ter-u28b_unicode", "10x20", "9x15", "b24", "b16"]
    write("12x24", narrow_font(a, (3, 5, 12, 4), 12, 10, "ter-u24b_unicode"))
    small = ["9x15", "9x18", "10x20", "b16"]
    b = narrow_font(["ter-u18n_unicode", *small], (2, 3, 9, 3), 9, 7, "9x18")
    write("9x17", b)
    write("9x24", heighten(b, 24, 6))
    c = ["ter-u16n_unicode", "8x13", *small]
    write("8x16", narrow_font(c, (2, 3, 8, 3), 8, 6, "ter-u16n_unicode"))
    write("6x9", narrow_font(["6x10", "6x13", *small], (0, 2, 5, 2), 6, 5, "6x10"))
    write("24x24", wide_font(24, 21))
    write("16x16", wide_font(16, 14))


if __name__ == "__main__":
    main()
