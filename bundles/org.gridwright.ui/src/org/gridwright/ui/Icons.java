package org.gridwright.ui;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.ImageData;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.diagram.Icon;

/** The diagram's icons as images for menus, trees and palettes. */
public final class Icons {
  private static final int SIZE = 16;

  /** One for each icon, so that a resource manager shares its image. */
  private static final Map<Icon, ImageDescriptor> DESCRIPTORS = new EnumMap<>(Icon.class);

  private Icons() {}

  /** Returns an icon of 16 points on a clear ground, drawn anew for each density of screen. */
  public static synchronized ImageDescriptor descriptor(Icon icon) {
    return DESCRIPTORS.computeIfAbsent(
        icon, any -> ImageDescriptor.createFromImageDataProvider(zoom -> draw(icon, zoom)));
  }

  private static ImageData draw(Icon icon, int zoom) {
    int size = Math.round(SIZE * zoom / 100f);
    Rgb ink = icon.color();
    int[] pixels = new int[size * size];
    Arrays.fill(pixels, ink.red() << 16 | ink.green() << 8 | ink.blue());
    ImageData data = Pixels.toImageData(pixels, size, size);
    data.setAlphas(0, 0, pixels.length, icon.coverage(size), 0);
    return data;
  }
}
