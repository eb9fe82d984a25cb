package platen.controller.robustness;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import platen.controller.language.ipds.SampleJobs;
import platen.controller.language.table.Mnemonics;
import platen.controller.language.table.Syntax;
import platen.controller.testing.Bench;
import platen.controller.testing.Bytes;

/** Makes the pieces of random jobs from a language's own command table. */
final class RandomJobs {
  private static final int[] LIKELY = {
    0, 0, 0, 1, 1, 1, 2, 2, 3, 4, 8, 24, 48, 48, 49, 50, 65, 255
  };
  private static final int[] DECIMAL_LIMITS = {3, 5, 25, 400, 2000, 40_000};
  private static final int LONGEST_DATA = 600;

  private final Setup setup;
  private final Random random;

  RandomJobs(Setup setup, Random random) {
    this.setup = setup;
    this.random = random;
  }

  /** Returns mostly a command, often text, and now and then the rich job or a damaged copy. */
  byte[] piece() {
    List<Syntax> commands = setup.commands();
    return switch (random.nextInt(20)) {
      case 0 -> RichJobs.in(setup);
      case 1 -> damaged(RichJobs.in(setup));
      case 2, 3, 4, 5, 6 -> text();
      default -> example(commands.get(random.nextInt(commands.size())));
    };
  }

  byte[] noise() {
    byte[] noise = new byte[1 + random.nextInt(60)];
    random.nextBytes(noise);
    return noise;
  }

  /** Returns a command with its fixed numbers and its lengths right, and the rest mostly small. */
  byte[] example(Syntax syntax) {
    if (setup.language().equals("ipds")) {
      return SampleJobs.example(syntax, random);
    }
    byte[] code = Bytes.of(Arrays.stream(Mnemonics.parse(syntax.code())).boxed().toArray());
    if (syntax.parameters().contains("(")) {
      return Bytes.of(code, decimals(syntax.parameters()));
    }
    List<String> words = List.of(syntax.parameters().split(" "));
    int lengthBytes = lengthBytes(syntax);
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    words.subList(lengthBytes, words.size()).forEach(word -> body.writeBytes(parameter(word)));
    byte[] head =
        Bytes.of(code, Arrays.copyOf(Bytes.u16(body.size()), lengthBytes), body.toByteArray());
    return lengthBytes == 0 && syntax.parameters().contains("H") ? withData(head) : head;
  }

  private byte[] text() {
    String words = "Lorem 0123456789 ipsum".substring(random.nextInt(20));
    if (setup.language().equals("ipds")) {
      return SampleJobs.words(words);
    }
    return Bytes.of(words, random.nextInt(0xA0, 0x100), random.nextBoolean() ? "\r\n" : "");
  }

  private byte[] damaged(byte[] job) {
    byte[] copy = job.clone();
    for (int hits = 1 + random.nextInt(4); hits > 0; hits--) {
      copy[random.nextInt(copy.length)] = (byte) value();
    }
    return copy;
  }

  private static int lengthBytes(Syntax syntax) {
    String parameters = syntax.parameters();
    boolean counted = parameters.startsWith("pL pH") || parameters.startsWith("nL nH ");
    return counted ? 2 : parameters.startsWith("p1 p2 p3 p4") ? 4 : 0;
  }

  private byte[] parameter(String word) {
    if (word.matches("\\d[\\d|]*")) {
      String[] numbers = word.split("\\|");
      return Bytes.of(Integer.parseInt(numbers[random.nextInt(numbers.length)]));
    }
    if (word.matches("NUL|EM|GS|!")) {
      return Bytes.of(Mnemonics.parse(word)[0]);
    }
    if (word.equals("ST")) {
      return Bytes.of("\033\\");
    }
    if (word.endsWith("H")) {
      return Bytes.of(random.nextInt(20) == 0 ? value() : 0);
    }
    byte[] bytes = new byte[word.contains("...") ? random.nextInt(14) : word.isEmpty() ? 0 : 1];
    boolean digits = bytes.length > 1 && random.nextBoolean();
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (digits ? '0' + random.nextInt(10) : value());
    }
    return bytes;
  }

  private String decimals(String spelling) {
    int limit = DECIMAL_LIMITS[random.nextInt(DECIMAL_LIMITS.length)];
    String numbers =
        random
            .ints(random.nextInt(spelling.contains("...") ? 12 : 4), 0, limit)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(";"));
    return spelling
        .replaceFirst("\\(.*\\)", numbers)
        .replace(" ", "")
        .replace("SP", " ")
        .replace("ST", "\033\\");
  }

  /** Adds bytes for as long as the interpreter wants them, since tables do not say how many. */
  private byte[] withData(byte[] head) {
    Bench bench = setup.bench().send(head);
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    while (bench.context.log().commandOpen() && data.size() < LONGEST_DATA) {
      int b = random.nextInt(256);
      data.write(b);
      bench.send(b);
    }
    return Bytes.of(head, data.toByteArray());
  }

  private int value() {
    return random.nextInt(6) == 0 ? random.nextInt(256) : LIKELY[random.nextInt(LIKELY.length)];
  }
}
