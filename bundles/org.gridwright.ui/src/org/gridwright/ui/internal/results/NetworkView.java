package org.gridwright.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.grid.Bottlenecks;
import org.gridwright.presentation.grid.Loading;
import org.gridwright.presentation.grid.NetworkPassages;
import org.gridwright.presentation.grid.Voltages;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Sheet;
import org.gridwright.ui.results.ResultInput;
import org.gridwright.ui.results.ResultPane;
import org.gridwright.ui.results.ResultView;

/** The tab "Network": each branch's loading, the voltage along the feeder, and the limits. */
public final class NetworkView implements ResultView {
  private static final String NO_PLAN =
      "Solve the study to see its network's loading and voltages.";
  private static final String NO_NETWORK =
      "The study has no network. Draw buses or import them, and solve again.";

  @Override
  public String id() {
    return "network";
  }

  @Override
  public String title() {
    return "Network";
  }

  @Override
  public int rank() {
    return 27;
  }

  @Override
  public ResultPane create(Composite parent) {
    return new Pane(parent);
  }

  /** The choice stands at the side, since a pane of results is wide and low. */
  private static final class Pane extends ResultPane {
    private final StackLayout stack = new StackLayout();
    private final List<ResultPane> pages = new ArrayList<>();
    private final Composite choices;
    private final Composite deck;
    private List<EObject> selection = List.of();

    Pane(Composite parent) {
      super(parent);
      GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(this);
      choices = new Composite(this, SWT.NONE);
      GridLayoutFactory.swtDefaults().margins(8, 8).applyTo(choices);
      GridDataFactory.fillDefaults().applyTo(choices);
      deck = new Composite(this, SWT.NONE);
      deck.setLayout(stack);
      GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(deck);
      add("Loading", sheet(Loading::of));
      add("Voltage", sheet(Voltages::of));
      add("Limits", new LimitsPane(deck));
    }

    private SheetPane sheet(BiFunction<Focus, Set<Integer>, Sheet> sheet) {
      return new SheetPane(
          deck,
          NO_PLAN,
          focus ->
              focus.results().problem().buses().isEmpty()
                  ? new Sheet.Empty(NO_NETWORK)
                  : sheet.apply(focus, NetworkPassages.buses(focus.results(), selection)),
          false);
    }

    private void add(String name, ResultPane page) {
      Button button = new Button(choices, SWT.RADIO);
      button.setText(name);
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              stack.topControl = page;
              deck.layout();
            }
          });
      if (pages.isEmpty()) {
        button.setSelection(true);
        stack.topControl = page;
      }
      page.setVisible(pages.isEmpty());
      pages.add(page);
    }

    @Override
    protected void refresh(ResultInput input) {
      selection = input.selection();
      pages.forEach(page -> page.show(input));
    }
  }

  /** What binds, and what the AC power flow finds, over the horizon. */
  private static final class LimitsPane extends AnswerPane {
    private Results shown;

    LimitsPane(Composite parent) {
      super(parent);
      hint(NO_PLAN);
    }

    @Override
    protected void refresh(ResultInput input) {
      Results results = input.results().orElse(null);
      if (results == null || results.problem().buses().isEmpty()) {
        shown = null;
        hint(results == null ? NO_PLAN : NO_NETWORK);
      } else if (results != shown) {
        start(results);
      }
    }

    private void start(Results results) {
      shown = results;
      Formats formats = Formats.of(results);
      work(
          "Pricing the limits that the plan reaches…",
          errand ->
              Stream.of(
                      Bottlenecks.of(results.solution(), formats),
                      NetworkPassages.summary(results, formats))
                  .flatMap(passage -> passage.sentences().stream())
                  .toList(),
          sentences ->
              answer(sentences, NetworkPassages.margins(results, formats), formats.locale(), true),
          () -> start(results));
    }
  }
}
