package org.gridwright.network.internal.reading;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** The text of a file, however an editor has saved it. */
public final class Text {
  private Text() {}

  /** Reads UTF-8, UTF-16 with its mark, or else the code page in which MATLAB saved on Windows. */
  public static String of(byte[] content) {
    int mark = content.length < 2 ? 0 : ByteBuffer.wrap(content).getChar();
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return new String(content, StandardCharsets.UTF_16);
    }
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      return new String(content, Charset.forName("windows-1252"));
    }
  }

  /** Tells whether a file's name ends so, in any letter case. */
  public static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
