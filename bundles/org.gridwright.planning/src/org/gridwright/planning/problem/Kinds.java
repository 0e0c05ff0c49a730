package org.gridwright.planning.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.gridwright.model.Extensions;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Rule;
import org.gridwright.model.text.Words;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.extension.Flexibility;
import org.gridwright.planning.extension.LoadCheck;
import org.gridwright.planning.extension.LoadKind;
import org.gridwright.planning.extension.LoadModel;
import org.gridwright.planning.extension.PlanCheck;
import org.gridwright.planning.extension.PlanModel;
import org.gridwright.planning.extension.PlanRule;
import org.gridwright.planning.extension.RuleKind;
import org.gridwright.planning.extension.TypicalDays;

/** Reads loads and rules through the services that know their classes. */
final class Kinds {
  /** What a service has read, with a hash of the settings that it came from. */
  interface Read {
    long settings();
  }

  private record ReadLoad(Object provider, long settings, Flexibility own)
      implements Read, Flexibility {
    @Override
    public void formulate(LoadModel model) {
      try {
        own.formulate(model);
      } catch (RuntimeException | LinkageError e) {
        throw blame(provider, e);
      }
    }

    @Override
    public void audit(LoadCheck check) {
      try {
        own.audit(check);
      } catch (RuntimeException | LinkageError e) {
        throw blame(provider, e);
      }
    }

    @Override
    public boolean scales(int fromDay, int toDay, double factor) {
      return call(provider, () -> own.scales(fromDay, toDay, factor));
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof ReadLoad load && load.settings == settings;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(settings);
    }
  }

  private record ReadRule(Object provider, long settings, PlanRule own) implements Read, PlanRule {
    @Override
    public void formulate(PlanModel model) {
      run(provider, () -> own.formulate(model));
    }

    @Override
    public void audit(PlanCheck check) {
      run(provider, () -> own.audit(check));
    }

    @Override
    public boolean allowsForBatteries() {
      return call(provider, own::allowsForBatteries);
    }
  }

  private final TypicalDays days;
  private final List<String> faults = new ArrayList<>();
  private final Map<EClass, LoadKind> loadKinds = byType(LoadKind.class, LoadKind::type);
  private final Map<EClass, RuleKind> ruleKinds = byType(RuleKind.class, RuleKind::type);

  Kinds(TypicalDays days) {
    this.days = days;
  }

  Flexibility read(Load load) {
    LoadKind kind = kindOf(load, loadKinds);
    return new ReadLoad(
        kind,
        Fingerprint.ofSettings(load, days),
        call(kind, () -> Objects.requireNonNull(kind.read(load, days))));
  }

  PlanRule read(Rule rule) {
    RuleKind kind = kindOf(rule, ruleKinds);
    return new ReadRule(
        kind,
        Fingerprint.ofSettings(rule, days),
        call(kind, () -> Objects.requireNonNull(kind.read(rule, days))));
  }

  /** A service that fails here matters only to a study that needs it. */
  private <T> Map<EClass, T> byType(Class<T> service, Function<T, EClass> type) {
    Map<EClass, T> kinds = new HashMap<>();
    for (T kind : Extensions.all(service)) {
      try {
        kinds.put(type.apply(kind), kind);
      } catch (RuntimeException | LinkageError e) {
        faults.add(Extensions.blame(kind, e));
      }
    }
    return kinds;
  }

  private <T> T kindOf(NamedElement element, Map<EClass, T> kinds) {
    EClass type = element.eClass();
    if (!kinds.containsKey(type)) {
      faults.add(
          0,
          "No plug-in tells the planner the rules of %s, a %s from %s."
              .formatted(
                  Words.quote(element.getName()), type.getName(), type.getEPackage().getNsURI()));
      throw PlanningException.refusal(String.join(" ", faults));
    }
    return kinds.get(type);
  }

  private static void run(Object provider, Runnable work) {
    call(
        provider,
        () -> {
          work.run();
          return null;
        });
  }

  private static <T> T call(Object provider, Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException | LinkageError e) {
      throw blame(provider, e);
    }
  }

  private static PlanningException blame(Object provider, Throwable failure) {
    return PlanningException.failure(Extensions.blame(provider, failure), failure);
  }
}
