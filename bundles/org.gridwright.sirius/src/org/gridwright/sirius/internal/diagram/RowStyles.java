package org.gridwright.sirius.internal.diagram;

import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.DeviceResourceDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.gridwright.sirius.internal.host.RowIcons;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.services.Pictogram;
import org.gridwright.ui.SwtPainter;

/** Gives Sirius the icon and the gauges of each row, as one image. */
public final class RowStyles implements IExecutableExtensionFactory {
  @Override
  public Object create() throws CoreException {
    try {
      return provider();
    } catch (IllegalStateException e) {
      // Sirius goes on without a provider only for this exception. Any other breaks every diagram.
      throw new CoreException(Status.error(e.getMessage(), e));
    }
  }

  private static Object provider() {
    return RowIcons.provider(
        (view, lineHeight) ->
            Views.element(view)
                .flatMap(element -> Pictogram.of(element, Views.mapping(view), view))
                .map(
                    pictogram ->
                        new Picture(
                            pictogram, pictogram.icon().isPresent() ? 0 : lineHeight.getAsInt())));
  }

  private static final class Picture extends DeviceResourceDescriptor<Image>
      implements ImageGcDrawer {
    private final Pictogram pictogram;
    private final int lineHeight;

    Picture(Pictogram pictogram, int lineHeight) {
      this.pictogram = pictogram;
      this.lineHeight = lineHeight;
    }

    @Override
    public Object createResource(Device device) {
      return new Image(device, this, pictogram.width(), pictogram.height(lineHeight));
    }

    @Override
    public void destroyResource(Object image) {
      ((Image) image).dispose();
    }

    @Override
    public void drawOn(GC gc, int width, int height) {
      try (SwtPainter painter = new SwtPainter(gc)) {
        pictogram.paint(painter, lineHeight);
      }
    }

    @Override
    public int getGcStyle() {
      return SWT.TRANSPARENT;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Picture same
          && same.pictogram.equals(pictogram)
          && same.lineHeight == lineHeight;
    }

    @Override
    public int hashCode() {
      return Objects.hash(pictogram, lineHeight);
    }
  }
}
