package org.gridwright.model.internal.xmi;

import java.util.List;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/** What the file says about an element beyond the metamodel: its line and the comments near it. */
public final class Origin extends AdapterImpl {
  int line;
  List<String> commentsBefore = List.of();
  List<String> commentsAtEnd = List.of();

  /** Only the root has these; any other comment precedes an element or an end tag. */
  List<String> commentsAfter = List.of();

  /** Returns an element's line, or 0. */
  public static int lineOf(EObject element) {
    return find(element).line;
  }

  /** Returns the element's origin, or a blank one that is not attached. */
  static Origin find(EObject element) {
    for (Adapter adapter : element.eAdapters()) {
      if (adapter instanceof Origin origin) {
        return origin;
      }
    }
    return new Origin();
  }

  static Origin attach(EObject element) {
    Origin origin = find(element);
    if (origin.getTarget() == null) {
      element.eAdapters().add(origin);
    }
    return origin;
  }
}
