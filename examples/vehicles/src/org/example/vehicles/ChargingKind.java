package org.example.vehicles;

import org.eclipse.emf.ecore.EClass;
import org.example.vehicles.model.VehicleCharging;
import org.example.vehicles.model.VehiclesPackage;
import org.gridwright.model.study.Load;
import org.gridwright.planning.extension.Flexibility;
import org.gridwright.planning.extension.LoadKind;
import org.gridwright.planning.extension.TypicalDays;
import org.gridwright.planning.problem.Window;

/** Copies a vehicle's settings out of the study, which may be edited during a solve. */
public final class ChargingKind implements LoadKind {
  @Override
  public EClass type() {
    return VehiclesPackage.Literals.VEHICLE_CHARGING;
  }

  @Override
  public Flexibility read(Load load, TypicalDays days) {
    VehicleCharging vehicle = (VehicleCharging) load;
    int stepMinutes = 24 * 60 / days.timeline().steps();
    return new Charging(
        new Window(vehicle.getArrivalHour(), vehicle.getDepartureHour(), stepMinutes),
        days.growingWithLoad(vehicle.getMaxPowerKw()));
  }
}
