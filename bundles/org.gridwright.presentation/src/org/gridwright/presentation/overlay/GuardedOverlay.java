package org.gridwright.presentation.overlay;

import java.util.Objects;
import org.gridwright.model.Extensions;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;

/** Stands before a provider, so that whatever it throws ends as the fault of a reading. */
final class GuardedOverlay implements Overlay {
  private final Overlay provider;
  private String id;
  private String title;
  private int rank = Integer.MAX_VALUE;
  private boolean forNetwork;
  private String fault;

  GuardedOverlay(Overlay provider) {
    this.provider = provider;
    id = Extensions.nameOf(provider);
    title = id;
    try {
      id = Objects.requireNonNull(provider.id(), "The overlay has no id.");
      title = Objects.requireNonNull(provider.title(), "The overlay has no title.");
      rank = provider.rank();
      forNetwork = provider.isForNetwork();
    } catch (RuntimeException | LinkageError e) {
      fault = Extensions.blame(provider, e);
    }
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public boolean isForNetwork() {
    return forNetwork;
  }

  /** One that throws is offered, so that its reading can name the fault. */
  @Override
  public boolean suits(Problem problem) {
    try {
      return provider.suits(problem);
    } catch (RuntimeException | LinkageError e) {
      fault = Extensions.blame(provider, e);
      return true;
    }
  }

  @Override
  public Reading read(Results results, Period period, Formats formats) {
    if (fault != null) {
      return Reading.failed(results, fault);
    }
    try {
      return provider.read(results, period, formats).from(provider);
    } catch (RuntimeException | LinkageError e) {
      return Reading.failed(results, Extensions.blame(provider, e));
    }
  }
}
