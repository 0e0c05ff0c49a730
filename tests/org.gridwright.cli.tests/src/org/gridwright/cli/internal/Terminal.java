package org.gridwright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** Runs commands, and keeps all that the last one printed. */
final class Terminal {
  private StringWriter text;

  void expect(int code, Object... arguments) {
    text = new StringWriter();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    assertEquals(
        code, Main.run(words, new PrintWriter(text), new PrintWriter(text)), text::toString);
  }

  /** A sentence may be broken over lines. */
  void saw(String... parts) {
    String flowing = text().replaceAll("\\s+", " ");
    Stream.of(parts).forEach(part -> assertTrue(flowing.contains(part), part + " in " + text));
  }

  String text() {
    return text.toString();
  }
}
