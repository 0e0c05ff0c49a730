package org.gridwright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import org.gridwright.planning.Progress;
import org.junit.jupiter.api.Test;

/** Progress is one line on a terminal, and a short log elsewhere. */
class ProgressDisplayTest {
  @Test
  void aTerminalGetsOneLineThatFitsAndIsErased() {
    String text = show(40);
    assertFalse(text.contains("\n"));
    assertTrue(text.contains("best -1,000"), text);
    assertTrue(List.of(text.split("\r")).stream().allMatch(line -> line.length() < 40), text);
    assertTrue(text.endsWith("\r" + " ".repeat(39) + "\r"), text);
  }

  @Test
  void aLogGetsFewLinesAndEndsWithTheLastState() {
    List<String> lines = show(0).lines().toList();
    assertTrue(lines.size() < 100, lines::toString);
    assertEquals(
        "gap 0.100%  best -1,000  bound -1,001  Pricing",
        lines.get(lines.size() - 1).replaceFirst(".*? s  ", ""));
  }

  private static String show(int columns) {
    StringWriter text = new StringWriter();
    try (ProgressDisplay display = new ProgressDisplay(new PrintWriter(text), columns)) {
      for (int gap = 1000; gap > 0; gap--) {
        display.progress(new Progress(Duration.ZERO, "Pricing", -1000, -1000 - gap, gap / 1000.0));
      }
    }
    return text.toString();
  }
}
