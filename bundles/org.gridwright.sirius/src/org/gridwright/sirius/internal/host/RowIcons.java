package org.gridwright.sirius.internal.host;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.DeviceResourceDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.Image;

/** Lets Sirius ask for each row's icon, where a viewpoint can only name a file. */
public final class RowIcons {
  private static final String BUNDLE = "org.eclipse.sirius.diagram.ui";
  private static final String STYLES = "tools.api.graphical.edit.styles.";

  /** Makes the icon of one row. */
  public interface Source {
    /** Returns the icon, if the row has one. A line of its text is that high. */
    Optional<DeviceResourceDescriptor<Image>> icon(EObject view, IntSupplier lineHeight);
  }

  private RowIcons() {}

  /** Returns a provider of style configurations for the rows of our viewpoint. */
  public static Object provider(Source source) {
    Object configuration =
        Proxies.of(
            Handle.construct(Sirius.type(BUNDLE, STYLES + "SimpleStyleConfiguration")).value(),
            Map.of("getLabelIcon", all -> icon((EObject) all[0], new Handle(all[1]), source)),
            Sirius.type(BUNDLE, STYLES + "StyleConfiguration"));
    return Proxies.of(
        new Object(),
        Map.of(
            "provides", all -> isRow((EObject) all[0]),
            "createStyleConfiguration", all -> configuration),
        Sirius.type(BUNDLE, STYLES + "IStyleConfigurationProvider"));
  }

  private static boolean isRow(EObject mapping) {
    return mapping.eClass().getName().equals("NodeMapping")
        && !String.valueOf(Views.get(mapping, "name")).endsWith(Views.BAR)
        && Views.isInOurViewpoint(mapping);
  }

  private static Image icon(EObject view, Handle row, Source source) {
    if (!(Views.get(view, "ownedStyle") instanceof EObject style)
        || !Boolean.TRUE.equals(Views.get(style, "showIcon"))) {
      return null;
    }
    ResourceManager images =
        (ResourceManager) row.call("getViewer").call("getResourceManager").value();
    return source.icon(view, () -> lineHeight(row)).map(images::get).orElse(null);
  }

  private static int lineHeight(Handle row) {
    // Sirius sets the icon first, and the font afterwards.
    new Handle(Sirius.type(BUNDLE, "edit.api.part.DiagramNameEditPartOperation"))
        .call("refreshFont", row.value());
    Object font = row.call("getFigure").call("getFont").value();
    FontMetrics metrics =
        (FontMetrics)
            new Handle(Sirius.type("org.eclipse.draw2d", "FigureUtilities"))
                .call("getFontMetrics", font == null ? JFaceResources.getDefaultFont() : font)
                .value();
    return metrics.getHeight();
  }
}
