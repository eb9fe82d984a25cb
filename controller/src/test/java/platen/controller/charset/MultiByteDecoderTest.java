package platen.controller.charset;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MultiByteDecoderTest {
  @ParameterizedTest
  @CsvSource({
    "gbk, 41D6D0CEC4, A中文", "GB18030, 9439FC36, 😀", "Shift JIS, 93FA967BB1, 日本ｱ",
    "big5, A4A4A4E5, 中文", "euc-kr, C7D1B1DB, 한글", "utf8, C3A9E282ACF09F9880, é€😀"
  })
  void decodesWholeCharacters(String encoding, String bytes, String text) {
    assertThat(decode(encoding, bytes)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "utf-8, E28241, ?A", "utf-8, E2C3A9, ?é", "utf-8, 80C041, ??A", "utf-8, EDA08041, ?A",
    "utf-8, E0808041, ?A", "gbk, D621D6D0, ?!中", "gbk, 943941, ?A", "sjis, 9331, ?1"
  })
  void marksABrokenCharacterAndKeepsWhatFollows(String encoding, String bytes, String text) {
    assertThat(decode(encoding, bytes)).isEqualTo(text.replace('?', '�'));
  }

  @ParameterizedTest
  @EnumSource
  void takesAnyBytesWithoutAllocating(MultiByteEncoding encoding) {
    byte[] noise = new byte[50_000];
    new Random(1).nextBytes(noise);
    MultiByteDecoder decoder = new MultiByteDecoder(encoding);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = 0;
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (byte code : noise) {
        decoder.feed(code);
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).isLessThan(noise.length / 10);
    assertThat(decoder.feed('\n')).isEqualTo('\n');
  }

  private static String decode(String encoding, String bytes) {
    MultiByteDecoder decoder =
        new MultiByteDecoder(requireNonNull(MultiByteEncoding.named(encoding)));
    StringBuilder text = new StringBuilder();
    for (byte code : HexFormat.of().parseHex(bytes)) {
      if (decoder.abandonBefore(code)) {
        text.appendCodePoint(MultiByteDecoder.REPLACEMENT);
      }
      int codePoint = decoder.feed(code);
      if (codePoint != MultiByteDecoder.PENDING) {
        text.appendCodePoint(codePoint);
      }
    }
    assertThat(decoder.isPending()).isFalse();
    return text.toString();
  }
}
