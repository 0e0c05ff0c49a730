package org.gridwright.sirius.internal.services;

import java.util.List;
import java.util.Set;
import org.gridwright.presentation.overlay.Overlay;

/**
 * Which overlays a layer shows. The viewpoint cannot know a plug-in's, so those share one layer.
 */
final class Layers {
  private static final String PLUGINS = "plugins";
  private static final Set<String> OWN =
      Set.of(
          "capacity", "participation", "money", "energy", "loading", "voltage", "reinforcements");

  private Layers() {}

  static List<String> overlays(String layer) {
    return layer.equals(PLUGINS)
        ? Overlay.all().stream().map(Overlay::id).filter(id -> !OWN.contains(id)).toList()
        : List.of(layer);
  }
}
