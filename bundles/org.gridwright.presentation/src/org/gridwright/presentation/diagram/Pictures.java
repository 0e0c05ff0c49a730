package org.gridwright.presentation.diagram;

import java.io.IOException;
import java.nio.file.Path;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.picture.PictureFiles;

/** Turns a scene into a picture, with the study's name above it and the legend below. */
public final class Pictures {
  private static final double MARGIN = 28;
  private static final double HEADING = 40;
  private static final TextStyle TITLE = new TextStyle(18, true, Palette.INK, false);

  private Pictures() {}

  /** Returns an SVG document. */
  public static String svg(Scene scene) {
    SvgPainter painter = new SvgPainter(page(scene), scene.title());
    paint(scene, painter);
    return painter.finish();
  }

  /** Writes SVG or PNG, as the file's name says. It is replaced as a whole or not at all. */
  public static void save(Scene scene, Path file) throws IOException {
    Rect page = page(scene);
    PictureFiles.save(
        file,
        page.width(),
        page.height(),
        () -> svg(scene),
        graphics -> {
          graphics.translate(-page.x(), -page.y());
          paint(scene, new ImagePainter(graphics));
        });
  }

  static void paint(Scene scene, Painter painter) {
    Rect page = page(scene);
    Rect inner = page.grown(-MARGIN);
    painter.fill(Shapes.plain(page.grown(1)), Palette.CANVAS);
    painter.text(TITLE.fit(scene.title(), inner.width()), inner.x(), inner.y() + 16, TITLE);
    scene.paint(painter, page);
    scene.paintLegend(painter, new Point(inner.x(), scene.bounds().bottom() + MARGIN));
  }

  private static Rect page(Scene scene) {
    Rect all = scene.bounds();
    Rect heading = new Rect(all.x(), all.y() - HEADING, all.width(), HEADING);
    Rect legend =
        scene.legendSize().map(size -> size.at(all.x(), all.bottom() + MARGIN)).orElse(all);
    return all.union(heading).union(legend).grown(MARGIN);
  }
}
