package org.example.vehicles;

import java.time.YearMonth;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.example.vehicles.model.Target;
import org.example.vehicles.model.VehicleCharging;
import org.example.vehicles.model.VehiclesPackage;
import org.gridwright.model.MeanDays;
import org.gridwright.model.ModelExtension;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.planning.problem.Window;

/** Makes the plug-in's classes known, and checks what their ranges cannot say. */
public final class Vehicles implements ModelExtension {
  @Override
  public String name() {
    return "Vehicles and Renewable Share (org.example.vehicles)";
  }

  @Override
  public EPackage ePackage() {
    return VehiclesPackage.eINSTANCE;
  }

  @Override
  public void validate(EObject element, Report report) {
    Horizon horizon = ((Study) EcoreUtil.getRootContainer(element)).getHorizon();
    if (element instanceof VehicleCharging vehicle) {
      checkProfile(vehicle, horizon, report);
    } else if (element instanceof Target target) {
      checkYear(target, horizon, report);
    }
  }

  /** The planner may always leave a load as it is, so the profile itself must keep the rules. */
  private static void checkProfile(VehicleCharging vehicle, Horizon horizon, Report report) {
    int minutes = horizon.getStepMinutes();
    Window parked = new Window(vehicle.getArrivalHour(), vehicle.getDepartureHour(), minutes);
    double[][] year = MeanDays.of(vehicle.getProfile().getValues(), 24 * 60 / minutes);
    YearMonth start = YearMonth.parse(horizon.getStart());
    for (int month = 0; month < horizon.getMonths(); month++) {
      double[] day = year[start.plusMonths(month).getMonth().ordinal()];
      double growth = Math.pow(1 + vehicle.getProfile().getAnnualGrowth(), month / 12.0);
      for (int step = 0; step < day.length; step++) {
        double kw = vehicle.getScale() * growth * day[step];
        if (kw > 0 && !parked.contains(step)) {
          report.error(
              vehicle,
              StudyPackage.Literals.LOAD__PROFILE,
              "Its profile charges while the vehicle is away.",
              "Keep the profile at 0 from the departure until the arrival.");
          return;
        } else if (kw > vehicle.getMaxPowerKw() * (1 + 1e-9)) {
          report.error(
              vehicle,
              VehiclesPackage.Literals.VEHICLE_CHARGING__MAX_POWER_KW,
              "Its profile charges faster than the power limit allows.",
              "Raise maxPowerKw, or spread the profile over more hours.");
          return;
        }
      }
    }
  }

  private static void checkYear(Target target, Horizon horizon, Report report) {
    YearMonth start = YearMonth.parse(horizon.getStart());
    YearMonth end = start.plusMonths(horizon.getMonths() - 1);
    if (target.getYear() < start.getYear() || target.getYear() > end.getYear()) {
      report.warning(
          target,
          VehiclesPackage.Literals.TARGET__YEAR,
          "The year is outside the horizon, so the target changes nothing.",
          "Choose a year from " + start.getYear() + " to " + end.getYear() + ".");
    }
  }
}
