package org.gridwright.presentation.flow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.gridwright.planning.Planner;
import org.gridwright.planning.SolveOptions;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Results;

/**
 * Networks to check on paper, over January and February in steps of twelve hours. 900 kW through 10
 * Ω at 10 kV leave 0.9 per unit and lose 100 kW; the linear model finds √0.82 and no loss.
 */
public final class PaperLane {
  public static final Formats FORMATS = Formats.of(Locale.US, "EUR");

  private static final String STUDY =
      """
      <gw:Study xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:gw="urn:gridwright:study:1" name="Lane" currency="EUR">
        <horizon start="2030-01" months="2" stepMinutes="720"/>
        <dso name="DSO" gridTariff="grid" sheddingCost="2" exportLimitKw="9000">
          <largeConsumers name="Mill" tariff="grid" bus="end">
            <loads xsi:type="gw:NonDeferrableLoad" name="Saws" profile="shift" scale="900"/>
          </largeConsumers>
          %s
        </dso>
        %s
        <policies name="none" response="NONE"/>
        <profiles id="grid" values="0.1"/>
        <profiles id="shift" values="0 1"/>
        <profiles id="night" values="1 0"/>
        <profiles id="calm" values="0"/>
      </gw:Study>
      """;

  private PaperLane() {}

  /**
   * Returns the mill, which runs each afternoon at the bus "end", with more in the DSO and beside
   * it.
   */
  public static Study study(String inDso, String inStudy) throws IOException {
    Path file = Files.createTempFile("lane", ".gridwright");
    try {
      return StudyFiles.load(Files.writeString(file, STUDY.formatted(inDso, inStudy)));
    } finally {
      Files.delete(file);
    }
  }

  /** Returns the mill behind the one branch, with more attributes of that. */
  public static Study line(String attributes) throws IOException {
    return study("<buses id='end' kv='10' resistanceOhm='10' " + attributes + "/>", "");
  }

  public static Results solve(Study study) {
    return solve(study, 0);
  }

  public static Results solve(Study study, int policy) {
    Problem problem = Problem.of(study, study.getPolicies().get(policy));
    return Results.of(Planner.installed().solve(problem, SolveOptions.defaults().withGap(1e-6)));
  }
}
