package org.gridwright.presentation.picture;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.gridwright.model.io.AtomicFiles;

/** Saves diagrams and charts as SVG or PNG. */
public final class PictureFiles {
  /** Two pixels for each unit are sharp on a high-density screen and in print. */
  private static final double SHARP = 2;

  private static final double MOST_PIXELS = 40e6;
  private static final double LONGEST_SIDE = 32_000;
  private static final double LEAST_LEGIBLE = 0.6;

  private PictureFiles() {}

  /** Refuses a file whose name asks for neither format. */
  public static void checkName(Path file) throws IOException {
    if (!endsIn(file, ".svg") && !endsIn(file, ".png")) {
      throw new IOException(file + ": a picture's name must end in .svg or .png");
    }
  }

  /** Writes one of two forms of a picture, as the file's name says. */
  public static void save(
      Path file, double width, double height, Supplier<String> svg, Consumer<Graphics2D> painting)
      throws IOException {
    checkName(file);
    if (endsIn(file, ".svg")) {
      AtomicFiles.write(file, svg.get().getBytes(StandardCharsets.UTF_8));
      return;
    }
    Optional<String> missing = Raster.missingFonts();
    if (missing.isPresent()) {
      throw new IOException(file + ": " + missing.get() + " An .svg needs none.");
    }
    double scale =
        Math.min(
            Math.min(SHARP, LONGEST_SIDE / Math.max(width, height)),
            Math.sqrt(MOST_PIXELS / (width * height)));
    if (scale < LEAST_LEGIBLE) {
      throw new IOException(
          file
              + ": the picture is too large to be read as a PNG. Save it as .svg, or fold its groups.");
    }
    AtomicFiles.write(file, png(Raster.paint(width, height, scale, painting)));
  }

  private static byte[] png(BufferedImage image) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  private static boolean endsIn(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
