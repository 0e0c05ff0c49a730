package org.gridwright.model;

import java.util.List;
import org.gridwright.model.internal.validation.AttributeRules;
import org.gridwright.model.internal.validation.DayRules;
import org.gridwright.model.internal.validation.DemandRules;
import org.gridwright.model.internal.validation.Findings;
import org.gridwright.model.internal.validation.HorizonRules;
import org.gridwright.model.internal.validation.NameRules;
import org.gridwright.model.internal.validation.NetworkRules;
import org.gridwright.model.internal.validation.PluginRules;
import org.gridwright.model.internal.validation.ProfileRules;
import org.gridwright.model.internal.validation.SupplyRules;
import org.gridwright.model.internal.validation.TariffRules;
import org.gridwright.model.internal.validation.TypicalDays;
import org.gridwright.model.internal.validation.UsageRules;
import org.gridwright.model.study.Study;

/** Finds what is wrong with a study. It only reads, and takes a study in any state. */
public final class Validator {
  private Validator() {}

  /** Returns every finding: the errors and then the warnings, each in the order of the file. */
  public static List<Finding> validate(Study study) {
    Findings findings = new Findings();
    // A rule that combines values skips those that an earlier rule has refused.
    AttributeRules.check(study, findings);
    NameRules.check(study, findings);
    HorizonRules.check(study, findings);
    ProfileRules.check(study, findings);
    DayRules.check(study, findings);
    if (study.getDso() != null) {
      NetworkRules.check(study.getDso(), findings);
      TypicalDays days = new TypicalDays(study, findings);
      SupplyRules.check(study, days, findings);
      TariffRules.check(study, days, findings);
      DemandRules.check(study.getDso(), days, findings);
    }
    UsageRules.check(study, findings);
    PluginRules.check(study, findings);
    return findings.sorted();
  }
}
