package org.gridwright.presentation.diagram;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import org.gridwright.presentation.Rgb;

/** A painter that notes what it is told to paint. */
final class Recorder implements Painter {
  record Text(String text, Rect area) {}

  final List<Text> texts = new ArrayList<>();
  final List<Rgb> fills = new ArrayList<>();
  final List<Pen> pens = new ArrayList<>();
  final List<Shape> strokes = new ArrayList<>();

  private double zoom = 1;

  static Recorder of(Drawing scene, Rect clip) {
    return of(scene, clip, 1);
  }

  static Recorder of(Drawing scene, Rect clip, double zoom) {
    Recorder recorder = new Recorder();
    recorder.zoom = zoom;
    scene.paint(recorder, clip);
    return recorder;
  }

  List<String> words() {
    return texts.stream().map(Text::text).toList();
  }

  @Override
  public double zoom() {
    return zoom;
  }

  @Override
  public void fill(Shape shape, Rgb color) {
    fills.add(color);
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    strokes.add(shape);
    pens.add(pen);
  }

  @Override
  public void text(String text, double x, double baseline, TextStyle style) {
    double width = style.width(text);
    double left = style.alignedRight() ? x - width : x;
    texts.add(new Text(text, new Rect(left, baseline - 0.8 * style.size(), width, style.size())));
  }
}
