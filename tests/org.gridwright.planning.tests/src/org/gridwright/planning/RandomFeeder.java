package org.gridwright.planning;

import java.util.List;
import java.util.SplittableRandom;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.CandidateBattery;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Reinforcement;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;

/**
 * A {@link RandomStudy} on a small tree, with batteries, a peak charge, carbon and typical days.
 */
public final class RandomFeeder {
  private static final StudyFactory NEW = StudyFactory.eINSTANCE;

  private final SplittableRandom random;
  private final Study study;
  private final Dso dso;

  private RandomFeeder(long seed) {
    random = new SplittableRandom(~seed);
    study =
        RandomStudy.of(
            seed,
            4,
            1 + (int) (seed % 2),
            List.of("INCENTIVE", "NONE", "INCENTIVE", "PRICE", "NONE").get((int) (seed % 5)));
    dso = study.getDso();
    dso.setSheddingCost(3);
  }

  public static Study of(long seed) {
    RandomFeeder feeder = new RandomFeeder(seed);
    feeder.addBuses();
    feeder.addBatteries();
    feeder.addDays();
    return feeder.study;
  }

  private void addBuses() {
    for (int i = random.nextInt(2, 7); i > 0; i--) {
      Bus bus = NEW.createBus();
      bus.setId("b" + i);
      bus.setParent(anyBus());
      bus.setKv(0.4);
      bus.setResistanceOhm(random.nextDouble(0, 0.3));
      bus.setReactanceOhm(random.nextDouble(0, 0.2));
      bus.setPowerFactor(random.nextDouble(0.85, 1));
      bus.setMinVoltage(random.nextBoolean() ? 0.95 : null);
      bus.setMaxVoltage(random.nextBoolean() ? 1.02 : null);
      bus.setHeldVoltage(random.nextInt(6) == 0 ? 1.01 : null);
      if (random.nextBoolean()) {
        bus.setRatingKw(random.nextDouble(5, 40));
        Reinforcement cable = NEW.createReinforcement();
        cable.setName("cable " + i);
        cable.setCapacityKw(random.nextDouble(5, 40));
        cable.setCapitalCostPerKw(random.nextDouble(100, 20000));
        bus.getReinforcements().add(cable);
      }
      // A bus may come before the one that feeds it.
      dso.getBuses().add(random.nextInt(dso.getBuses().size() + 1), bus);
    }
    dso.getSites().forEach(site -> site.setBus(anyBus()));
    dso.getLargeConsumers().forEach(one -> one.setBus(anyBus()));
    dso.getAggregators().forEach(firm -> firm.getConsumers().forEach(one -> one.setBus(anyBus())));
  }

  private Bus anyBus() {
    int size = dso.getBuses().size();
    return size == 0 || random.nextInt(5) == 0 ? null : dso.getBuses().get(random.nextInt(size));
  }

  private void addBatteries() {
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      CandidateBattery battery = NEW.createCandidateBattery();
      battery.setName("battery " + i);
      battery.setCapacityKw(random.nextDouble(2, 15));
      battery.setHours(random.nextBoolean() ? 4 : 8);
      battery.setWearCost(random.nextBoolean() ? 0 : 0.01);
      battery.setCapitalCostPerKw(random.nextDouble(100, 3000));
      dso.getSites().get(random.nextInt(dso.getSites().size())).getBatteries().add(battery);
    }
    dso.setPeakCharge(random.nextBoolean() ? random.nextDouble(0, 20) : 0);
    dso.setGridEmissions(profile("carbon", 4, 0.1, 0.7));
    study.getPolicies().get(0).setCarbonPrice(random.nextBoolean() ? 80 : 0);
  }

  private void addDays() {
    if (random.nextBoolean()) {
      study.getHorizon().setDayGroups(random.ints(365, 0, 2).toArray());
      dso.getAggregators()
          .get(0)
          .getConsumers()
          .get(0)
          .getLoads()
          .get(0)
          .setProfile(profile("year", 365 * 4, 0, 12));
    }
  }

  private Profile profile(String id, int values, double least, double most) {
    Profile profile = NEW.createProfile();
    profile.setId(id);
    profile.setValues(random.doubles(values, least, most).toArray());
    study.getProfiles().add(profile);
    return profile;
  }
}
