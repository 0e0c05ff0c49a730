package org.gridwright.sirius.internal.host;

import java.util.Map;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.presentation.diagram.Icon;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.ui.Icons;

/**
 * Our names and icons for the Model Explorer, the tables and Sirius's dialogs. They ask for an
 * interface of EMF Edit's, which the build does not have either.
 */
public final class ItemLabels extends AdapterFactoryImpl {
  private static final String PROVIDER = "IItemLabelProvider";

  private Adapter provider;

  @Override
  public boolean isFactoryForType(Object type) {
    return type == StudyPackage.eINSTANCE || type == Sirius.editType(PROVIDER);
  }

  /** One provider serves every element, and is attached to none. */
  @Override
  public synchronized Adapter adapt(Notifier target, Object type) {
    if (!(type instanceof Class<?> wanted && isFactoryForType(wanted))) {
      return null;
    }
    if (provider == null) {
      provider =
          (Adapter)
              Proxies.of(
                  new AdapterImpl(),
                  Map.of(
                      "getText", arguments -> Elements.name((EObject) arguments[0]),
                      "getImage", arguments -> Icons.descriptor(Icon.of((EObject) arguments[0]))),
                  wanted,
                  Adapter.class);
    }
    return provider;
  }
}
