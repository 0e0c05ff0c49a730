package org.example.vehicles;

import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EClass;
import org.example.vehicles.model.LeastRenewableShare;
import org.example.vehicles.model.Target;
import org.example.vehicles.model.VehiclesPackage;
import org.gridwright.model.study.Rule;
import org.gridwright.planning.extension.PlanRule;
import org.gridwright.planning.extension.RuleKind;
import org.gridwright.planning.extension.TypicalDays;

/** Copies the targets out of the study. Of two for one year, the higher counts. */
public final class RenewableShareKind implements RuleKind {
  @Override
  public EClass type() {
    return VehiclesPackage.Literals.LEAST_RENEWABLE_SHARE;
  }

  @Override
  public PlanRule read(Rule rule, TypicalDays days) {
    Map<Integer, Double> shareByYear = new TreeMap<>();
    for (Target target : ((LeastRenewableShare) rule).getTargets()) {
      shareByYear.merge(target.getYear(), target.getShare(), Math::max);
    }
    return new RenewableShare(shareByYear);
  }
}
