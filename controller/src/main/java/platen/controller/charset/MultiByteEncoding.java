package platen.controller.charset;

import org.jspecify.annotations.Nullable;

/** The encodings in which a character may take several bytes, and the shape of their sequences. */
public enum MultiByteEncoding {
  /** Simplified Chinese; includes GBK and GB 2312. */
  GB18030("GB18030", "GBK"),
  /** Japanese, with the extensions of Windows. */
  SHIFT_JIS("windows-31j", "SJIS"),
  /** Traditional Chinese, with the extensions of Windows. */
  BIG5("x-windows-950", "CP950"),
  /** Korean, with the extensions of Windows. */
  EUC_KR("x-windows-949", "KSC5601"),
  UTF_8("UTF-8", "Unicode");

  private final String charset;
  private final String otherName;

  MultiByteEncoding(String charset, String otherName) {
    this.charset = charset;
    this.otherName = otherName;
  }

  /** Finds an encoding by a name such as {@code gbk} or {@code Shift JIS}. */
  public static @Nullable MultiByteEncoding named(String name) {
    String key = Catalogue.key(name);
    for (MultiByteEncoding encoding : values()) {
      if (key.equals(Catalogue.key(encoding.name()))
          || key.equals(Catalogue.key(encoding.otherName))) {
        return encoding;
      }
    }
    return null;
  }

  /** Tells whether a byte, 0 to 255, begins a character of more than one byte. */
  public boolean isLead(int code) {
    return switch (this) {
      case UTF_8 -> within(code, 0xC2, 0xF4);
      case SHIFT_JIS -> within(code, 0x81, 0x9F) || within(code, 0xE0, 0xFC);
      default -> within(code, 0x81, 0xFE);
    };
  }

  String charset() {
    return charset;
  }

  /** Tells whether a byte may stand at {@code position} of a sequence, where the lead is 0. */
  boolean isTrail(int code, int position) {
    if (this == UTF_8) {
      return within(code, 0x80, 0xBF);
    }
    return switch (position) {
      case 1 -> (within(code, 0x40, 0xFE) && code != 0x7F) || (this == GB18030 && isDigit(code));
      case 2 -> isLead(code);
      default -> isDigit(code);
    };
  }

  /** Returns the length of the sequence that begins with two bytes. */
  int length(int lead, int second) {
    if (this == UTF_8) {
      return Integer.numberOfLeadingZeros(~lead << 24);
    }
    return isDigit(second) ? 4 : 2;
  }

  private static boolean isDigit(int code) {
    return within(code, '0', '9');
  }

  private static boolean within(int code, int first, int last) {
    return code >= first && code <= last;
  }
}
