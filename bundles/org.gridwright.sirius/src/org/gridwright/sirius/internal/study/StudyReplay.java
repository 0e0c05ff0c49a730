package org.gridwright.sirius.internal.study;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.gridwright.model.study.Study;
import org.gridwright.planning.PlanningException;
import org.gridwright.planning.problem.RealDays;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.editing.StudyCopy;
import org.gridwright.presentation.figures.RealGain;

/** Works out in the background what the plan on show gains on the real days. */
public final class StudyReplay extends Job {
  private final Outcome outcome;
  private final Study copy;
  private final Consumer<Outcome> show;

  /**
   * Takes a copy of the study as it is now. The result goes to {@code show} on the job's thread.
   */
  public StudyReplay(Study study, Outcome outcome, Consumer<Outcome> show) {
    super("Replaying " + outcome.policy() + " on the real days");
    this.outcome = outcome;
    this.copy = new StudyCopy(study).study();
    this.show = show;
  }

  /** Tells whether a study has real days on which a plan has not been replayed. */
  public static boolean isDue(Study study, Outcome outcome) {
    return outcome.results().filter(it -> RealGain.of(it, Period.HORIZON).isEmpty()).isPresent()
        && RealDays.existIn(study);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      Results real = RealGain.addTo(outcome.results().orElseThrow(), copy, monitor::isCanceled);
      show.accept(
          new Outcome(
              outcome.solution(), Optional.of(real).map(Outcome::withFlow), outcome.notices()));
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    } catch (PlanningException e) {
      String notice = "The plan could not be replayed on the real days. " + e.getMessage();
      show.accept(
          new Outcome(
              outcome.solution(),
              outcome.results(),
              Stream.concat(outcome.notices().stream(), Stream.of(notice)).toList()));
    }
    return Status.OK_STATUS;
  }
}
