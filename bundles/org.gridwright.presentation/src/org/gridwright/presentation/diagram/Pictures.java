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
  public static String svg(Drawing scene) {
    return svg(scene, Double.POSITIVE_INFINITY);
  }

  /** Returns an SVG document whose letters can be read when it is shown so many pixels wide. */
  public static String svg(Drawing scene, double shownWidth) {
    double zoom = Math.min(1, shownWidth / page(scene, 1).width());
    SvgPainter painter = new SvgPainter(page(scene, zoom), scene.title(), zoom);
    paint(scene, painter);
    return painter.finish();
  }

  /** Writes SVG or PNG, as the file's name says. It is replaced as a whole or not at all. */
  public static void save(Drawing scene, Path file) throws IOException {
    Rect page = page(scene, 1);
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

  static void paint(Drawing scene, Painter painter) {
    double size = 1 / painter.zoom();
    Rect page = page(scene, painter.zoom());
    Rect inner = page.grown(-MARGIN);
    TextStyle title = TITLE.times(size);
    painter.fill(Shapes.plain(page.grown(1)), Palette.CANVAS);
    painter.text(title.fit(scene.title(), inner.width()), inner.x(), inner.y() + 16 * size, title);
    scene.paint(painter, page);
    scene.paintLegend(new Magnified(painter, inner.x(), scene.bounds().bottom() + MARGIN, size));
  }

  /** The heading and the legend keep their size on the screen. */
  private static Rect page(Drawing scene, double zoom) {
    Rect all = scene.bounds();
    Rect heading = new Rect(all.x(), all.y() - HEADING / zoom, all.width(), HEADING / zoom);
    Rect legend =
        scene
            .legendSize()
            .map(
                size ->
                    new Rect(
                        all.x(), all.bottom() + MARGIN, size.width() / zoom, size.height() / zoom))
            .orElse(all);
    return all.union(heading).union(legend).grown(MARGIN);
  }
}
