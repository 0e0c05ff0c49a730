package org.gridwright.sirius.internal.host;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.StudyPackage;

/**
 * The drop-down lists of the tables and of Sirius's Semantic tab. They are EMF Edit's reflective
 * ones, less what belongs to other studies of the project: a study file cannot refer to that.
 */
public final class ItemProperties extends AdapterFactoryImpl {
  private static final String SOURCE = "IItemPropertySource";

  private Handle reflective;

  @Override
  public boolean isFactoryForType(Object type) {
    return type == StudyPackage.eINSTANCE || type == Sirius.editType(SOURCE);
  }

  @Override
  public synchronized Adapter adapt(Notifier target, Object type) {
    if (!(type instanceof Class<?> wanted && isFactoryForType(wanted))) {
      return null;
    }
    if (reflective == null) {
      reflective = Handle.construct(Sirius.editType("ComposedAdapterFactory"));
      reflective.call("addAdapterFactory", new ItemLabels());
      reflective.call(
          "addAdapterFactory",
          Handle.construct(Sirius.editType("ReflectiveItemProviderAdapterFactory")).value());
    }
    Handle source = new Handle(((AdapterFactory) reflective.value()).adapt(target, type));
    return (Adapter)
        Proxies.of(
            source.value(),
            Map.of(
                "getPropertyDescriptors",
                arguments ->
                    ((List<?>) source.call("getPropertyDescriptors", arguments).value())
                        .stream().map(ItemProperties::confined).toList(),
                "getPropertyDescriptor",
                arguments -> confined(source.call("getPropertyDescriptor", arguments).value())),
            wanted,
            Adapter.class);
  }

  private static Object confined(Object descriptor) {
    return descriptor == null
        ? null
        : Proxies.of(
            descriptor,
            Map.of("getChoiceOfValues", arguments -> choices(descriptor, (EObject) arguments[0])),
            Sirius.editType("IItemPropertyDescriptor"));
  }

  private static List<?> choices(Object descriptor, EObject owner) {
    return new Handle(descriptor).call("getChoiceOfValues", owner).value()
            instanceof Collection<?> all
        ? all.stream()
            .filter(it -> !(it instanceof EObject other) || other.eResource() == owner.eResource())
            .collect(Collectors.toCollection(ArrayList::new))
        : null;
  }
}
