package org.gridwright.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gridwright.planning.PlanningException;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.sheet.Table;
import org.gridwright.ui.ChartCanvas;
import org.gridwright.ui.Colors;
import org.gridwright.ui.FigureTable;
import org.gridwright.ui.results.ResultPane;

/** An answer in words beside its table. It is worked out in the background, and can be stopped. */
abstract class AnswerPane extends ResultPane {
  private static final int NARROWEST_WORDS = 340;
  private static final int PARAGRAPH_GAP = 6;

  private final StackLayout stack = new StackLayout();
  private final ChartCanvas hint;
  private final SashForm halves;
  private final StyledText words;
  private final Button button;
  private final FigureTable table;
  private int[] ownWeights;
  private Errand errand;
  private Runnable again;

  AnswerPane(Composite parent) {
    super(parent);
    setLayout(stack);
    hint = new ChartCanvas(this);
    halves = new SashForm(this, SWT.HORIZONTAL | SWT.SMOOTH);
    halves.setBackground(Colors.of(Palette.RULE));
    Composite left = new Composite(halves, SWT.NONE);
    left.setBackground(Colors.of(Palette.PAPER));
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
    words = Notes.words(left);
    words.setMargins(10, 8, 10, 4);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(words);
    button = new Button(left, SWT.PUSH);
    button.addListener(SWT.Selection, event -> press());
    GridDataFactory.swtDefaults().indent(10, 4).applyTo(button);
    table = new FigureTable(halves);
    ownWeights = halves.getWeights();
    addListener(SWT.Resize, event -> share());
    addListener(SWT.Dispose, event -> abandon());
  }

  /** Shows why there is nothing to show, and ends any work. */
  final void hint(String text) {
    abandon();
    table.clear();
    hint.setHint(text);
    bringUp(hint);
  }

  /**
   * Starts some work in place of any other.
   *
   * @param doing what the pane says meanwhile
   * @param retry what the user may do if the work is stopped or fails
   */
  final <T> void work(String doing, Function<Errand, T> work, Consumer<T> done, Runnable retry) {
    abandon();
    Errand started = new Errand();
    errand = started;
    again = retry;
    say(List.of(doing), "Stop");
    started.start(
        this,
        () -> work.apply(started),
        phase -> {
          String text = (doing + "\n" + phase).strip();
          if (errand == started && !words.getText().equals(text)) {
            write(text);
          }
        },
        (value, fault) -> {
          if (errand == started) {
            errand = null;
            if (fault == null) {
              done.accept(value);
            } else {
              say(List.of(describe(fault)), "Try Again");
            }
          }
        });
  }

  private static String describe(Throwable fault) {
    if (fault instanceof CancellationException) {
      return "Stopped.";
    }
    if (fault instanceof OutOfMemoryError) {
      return "There is not enough memory for this.";
    }
    return fault instanceof PlanningException ? fault.getMessage() : "That failed: " + fault;
  }

  /** Shows an answer. One that is not whole can be tried again. */
  final void answer(List<String> sentences, Table figures, Locale locale, boolean whole) {
    say(sentences, whole ? null : "Try Again");
    if (figures.rows() > 0) {
      halves.setMaximizedControl(null);
      table.show(figures, locale);
      share();
    }
  }

  private void say(List<String> sentences, String action) {
    table.clear();
    write(String.join("\n", sentences));
    button.setText(action == null ? "" : action);
    button.setVisible(action != null);
    ((GridData) button.getLayoutData()).exclude = action == null;
    ((GridLayout) words.getParent().getLayout()).marginBottom = action == null ? 0 : 8;
    halves.setMaximizedControl(words.getParent());
    words.getParent().layout();
    bringUp(halves);
  }

  private void write(String text) {
    words.setText(text);
    for (int line = 1; line < words.getLineCount(); line++) {
      words.setLineVerticalIndent(line, PARAGRAPH_GAP);
    }
  }

  /** Shows a child in place of all others. */
  final void bringUp(Control control) {
    stack.topControl = control;
    layout();
  }

  private void press() {
    if (errand != null) {
      errand.stop();
    } else {
      again.run();
    }
  }

  private void abandon() {
    if (errand != null) {
      errand.stop();
      errand = null;
    }
  }

  /** Returns the width that the words keep beside a wide table. */
  int narrowestWords() {
    return NARROWEST_WORDS;
  }

  /** Gives the table the width that it needs, until the user moves the sash. */
  private void share() {
    int width = getClientArea().width - halves.getSashWidth();
    if (width > 1 && Arrays.equals(ownWeights, halves.getWeights())) {
      int right = Math.min(table.wantedWidth(), Math.max(width / 2, width - narrowestWords()));
      halves.setWeights(width - right, right);
      ownWeights = halves.getWeights();
    }
  }
}
