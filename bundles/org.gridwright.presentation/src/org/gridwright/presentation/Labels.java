package org.gridwright.presentation;

import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.Reinforcement;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Technology;
import org.gridwright.model.study.Unit;

/** The words for a study's elements. */
public final class Labels {
  private Labels() {}

  /** Returns an element's name on one line, or its kind if it has none. */
  public static String name(EObject element) {
    String name = "";
    if (element instanceof NamedElement named) {
      name = oneLine(named.getName());
    } else if (element instanceof Profile profile) {
      name = oneLine(profile.getId());
    } else if (element instanceof Bus bus) {
      name = oneLine(bus.getName()).isEmpty() ? oneLine(bus.getId()) : oneLine(bus.getName());
    }
    return name.isEmpty() ? kind(element) : name;
  }

  /** Returns what kind of thing an element is: "Candidate unit", "Large consumer". */
  public static String kind(EObject element) {
    return element instanceof Consumer && element.eContainer() instanceof Dso
        ? "Large consumer"
        : FeatureInfo.labelOf(element.eClass());
  }

  /** Returns the name of a technology. */
  public static String of(Technology technology) {
    return switch (technology) {
      case PV -> "Solar";
      case WIND -> "Wind";
      case OTHER -> "Other";
    };
  }

  /** Returns the few facts that stand beside an element's name, or nothing. */
  public static String facts(EObject element, Formats formats) {
    if (element instanceof Site site) {
      return siteFacts(site, formats);
    }
    if (element instanceof Battery battery) {
      return formats.power(battery.getCapacityKw())
          + " · "
          + formats.energy(battery.getCapacityKw() * battery.getHours());
    }
    if (element instanceof Reinforcement reinforcement) {
      return "+" + formats.power(reinforcement.getCapacityKw());
    }
    if (element instanceof Bus bus) {
      return bus.getRatingKw() == null ? "" : formats.power(bus.getRatingKw());
    }
    if (element instanceof Unit unit) {
      return formats.power(unit.getCapacityKw());
    }
    if (element instanceof Aggregator aggregator) {
      long members = aggregator.getConsumers().stream().mapToLong(Consumer::getCount).sum();
      return formats.count(members, "consumer");
    }
    if (element instanceof Program program) {
      return formats.rate(program.getRate());
    }
    if (element instanceof Consumer consumer) {
      return formats.count(consumer.getLoads().size(), "load");
    }
    return "";
  }

  private static String siteFacts(Site site, Formats formats) {
    int count = site.getBatteries().size();
    String batteries = formats.whole(count) + (count == 1 ? " battery" : " batteries");
    if (count > 0 && site.getUnits().isEmpty()) {
      return batteries
          + " · "
          + formats.power(site.getBatteries().stream().mapToDouble(Battery::getCapacityKw).sum());
    }
    double kw = site.getUnits().stream().mapToDouble(Unit::getCapacityKw).sum();
    return formats.count(site.getUnits().size(), "unit")
        + " · "
        + formats.power(kw)
        + (count == 0 ? "" : " · " + batteries);
  }

  /** Makes a user's text fit for one line of a picture or a table. Null gives nothing. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    if (text != null) {
      text.codePoints().forEach(c -> line.appendCodePoint(isPrintable(c) ? c : ' '));
    }
    return line.toString().strip();
  }

  private static boolean isPrintable(int c) {
    int type = Character.getType(c);
    return type != Character.CONTROL
        && type != Character.SURROGATE
        && type != Character.LINE_SEPARATOR
        && type != Character.PARAGRAPH_SEPARATOR
        && c != 0xFFFE
        && c != 0xFFFF;
  }
}
