package org.gridwright.ui.importing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Remark;
import org.gridwright.series.choices.Setting;

/**
 * A page that tries the import again, off the UI thread, whenever a field changes.
 *
 * @param <T> what a trial finds; a trial that fails keeps what it had found by then
 */
abstract class ImportPage<T> extends WizardPage {
  private static final int TYPING_PAUSE_MILLIS = 250;

  final ChoiceFields fields = new ChoiceFields(this::changed);

  private final Runnable retry = this::startTrial;
  private ExecutorService worker;
  private Future<?> running;
  private StyledText story;
  private int latest;
  private T accepted;

  ImportPage(String name, String title) {
    super(name);
    setTitle(title);
    setPageComplete(false);
  }

  /** Returns the size that the wizard would like, in characters and lines. */
  abstract Point preferredSize();

  /** Makes the fields and the previews, and tells whether one of them takes the spare height. */
  abstract boolean createContent(Composite parent);

  /** Starts a trial's findings, on the UI thread. */
  abstract T newTrial();

  /** Fills in the findings. It runs off the UI thread, and must not change the study. */
  abstract void run(T trial, Choices choices, Account account) throws ImportException;

  /** Shows the findings, and returns what the import will do; null if it has nothing to do. */
  abstract String show(T trial);

  /** Changes the study, and returns the element to select. */
  abstract EObject apply(T trial);

  EObject apply() {
    return apply(accepted);
  }

  @Override
  public void createControl(Composite parent) {
    initializeDialogUnits(parent);
    Composite content = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(10, 6).spacing(10, 8).applyTo(content);
    boolean filled = createContent(content);
    story = new StyledText(content, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    story.setMargins(6, 4, 6, 4);
    story.setAlwaysShowScrollBars(false);
    story.setCaret(null);
    GridDataFactory.fillDefaults()
        .grab(true, !filled)
        .hint(100, convertHeightInCharsToPixels(5))
        .applyTo(story);
    setControl(content);
    worker = Executors.newSingleThreadExecutor(task -> daemon(task));
    content.addListener(
        SWT.Dispose,
        event -> {
          event.display.timerExec(-1, retry);
          worker.shutdownNow();
        });
    setMessage("Reading…");
    content.getDisplay().timerExec(0, retry);
  }

  /** Tries again once the typing pauses. */
  void changed() {
    latest++;
    setPageComplete(false);
    getControl().getDisplay().timerExec(TYPING_PAUSE_MILLIS, retry);
  }

  /** Closes this page's wizard and opens another's. */
  void handOver(ImportPage<?> next) {
    getControl()
        .getDisplay()
        .asyncExec(
            () -> {
              if (!getControl().isDisposed()) {
                ((ImportWizard) getWizard()).handOver(next);
              }
            });
  }

  private void startTrial() {
    int number = ++latest;
    Display display = getControl().getDisplay();
    Choices choices = fields.choices();
    T trial = newTrial();
    if (running != null) {
      running.cancel(true);
    }
    running =
        worker.submit(
            () -> {
              Account account = new Account();
              List<Remark> faults = attempt(trial, choices, account);
              if (!display.isDisposed()) {
                display.asyncExec(() -> finishTrial(number, trial, account, faults));
              }
            });
  }

  private List<Remark> attempt(T trial, Choices choices, Account account) {
    try {
      run(trial, choices, account);
      return List.of();
    } catch (ImportException e) {
      return e.remarks();
    } catch (OutOfMemoryError e) {
      return List.of(Remark.of("There is not enough memory for this file."));
    } catch (RuntimeException e) {
      return List.of(Remark.of("Internal error. Please report it with the file: " + e));
    }
  }

  private void finishTrial(int number, T trial, Account account, List<Remark> faults) {
    if (number != latest || getControl().isDisposed()) {
      return;
    }
    String outcome = show(trial);
    List<Setting> needed =
        faults.stream().map(Remark::setting).filter(Objects::nonNull).distinct().toList();
    fields.show(account, needed);
    accepted = trial;
    // What a field settles is a question, not an error.
    boolean stuck = !faults.isEmpty() && faults.get(0).setting() == null;
    setErrorMessage(
        stuck ? faults.get(0).text().lines().findFirst().orElse("").replace("&", "&&") : null);
    if (!needed.isEmpty()) {
      String labels =
          needed.stream().map(one -> "“" + one.label() + "”").collect(Collectors.joining(", "));
      setMessage("Please set " + labels + ". The reasons are below.", INFORMATION);
    } else if (outcome != null) {
      setMessage(outcome.replace("&", "&&"), account.warnings().isEmpty() ? NONE : WARNING);
    }
    setPageComplete(faults.isEmpty() && outcome != null);
    tell(account, faults);
  }

  /** Lists what needs attention first, in bold, and then what was done. */
  private void tell(Account account, List<Remark> faults) {
    Set<String> lines = new LinkedHashSet<>();
    faults.forEach(fault -> lines.add(fault.withField()));
    account.warnings().forEach(warning -> lines.add(warning.withField()));
    int urgent = String.join("\n", lines).length();
    lines.addAll(account.notes());
    story.setText(String.join("\n", lines));
    story.setStyleRange(new StyleRange(0, urgent, null, null, SWT.BOLD));
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "Import preview");
    thread.setDaemon(true);
    return thread;
  }
}
