package org.gridwright.ui.properties;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.diagram.BusTree;
import org.gridwright.presentation.diagram.Captions;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.BranchData;
import org.gridwright.presentation.editing.BranchData.Line;
import org.gridwright.presentation.editing.BranchData.Transformer;
import org.gridwright.presentation.editing.Connections;
import org.gridwright.presentation.editing.Editor;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.NumberText;
import org.gridwright.presentation.editing.UnitText;
import org.gridwright.ui.Colors;

/** Works out a branch's rating and impedance from the data of a line or of a transformer. */
public final class BranchDialog extends Dialog {
  private final List<Bus> buses;
  private final Bus first;
  private final Formats formats;
  private final NumberText numbers = new NumberText(Locale.getDefault(Locale.Category.FORMAT));
  private final StackLayout forms = new StackLayout();
  private Supplier<BranchData> typed;
  private Label outcome;
  private BranchData data;

  private BranchDialog(Shell shell, List<Bus> buses) {
    super(shell);
    this.buses = buses;
    first = buses.get(0);
    formats = Formats.of((Study) EcoreUtil.getRootContainer(first));
  }

  /** Asks for the data, and gives it to the branches of one bus or several in one step. */
  public static void open(Shell shell, List<Bus> buses, Editor editor) {
    BranchDialog dialog = new BranchDialog(shell, buses);
    if (dialog.open() == OK) {
      editor.edit(
          "Change the branch of " + Elements.describe(buses),
          () -> buses.forEach(dialog.data::applyTo));
    }
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Line or Transformer");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Bus feeder = Connections.busOf(first);
    String subject =
        buses.size() > 1
            ? "The branches that feed " + Captions.count(buses, formats)
            : "The branch from " + Connections.name(feeder) + " to " + Elements.name(first);
    paragraph(area, 0).setText(LegacyActionTools.escapeMnemonics(subject));
    Composite kinds = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(kinds);
    Composite stack = new Composite(area, SWT.NONE);
    stack.setLayout(forms);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(stack);
    outcome = paragraph(area, 4);
    boolean transforms =
        new BusTree((Study) EcoreUtil.getRootContainer(first)).isTransformer(first);
    // Behind another bus, a new transformer is most often one down to low voltage.
    Transformer transformer =
        transforms
            ? Transformer.like(first)
            : Transformer.usual(feeder == null ? first.getKv() : 0);
    kind(kinds, "&Line or cable", !transforms, stack, form -> line(form, Line.like(first)));
    kind(kinds, "&Transformer", transforms, stack, form -> transformer(form, transformer));
    return area;
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    update();
    return contents;
  }

  private Label paragraph(Composite area, int lines) {
    Label label = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .hint(
            convertWidthInCharsToPixels(58),
            lines == 0 ? SWT.DEFAULT : convertHeightInCharsToPixels(lines))
        .applyTo(label);
    return label;
  }

  private void kind(
      Composite kinds,
      String title,
      boolean chosen,
      Composite stack,
      Function<Composite, Supplier<BranchData>> fields) {
    Composite form = new Composite(stack, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(form);
    Supplier<BranchData> reader = fields.apply(form);
    Button radio = new Button(kinds, SWT.RADIO);
    radio.setText(title);
    radio.setSelection(chosen);
    if (chosen) {
      forms.topControl = form;
      typed = reader;
    }
    radio.addListener(
        SWT.Selection,
        event -> {
          if (radio.getSelection()) {
            forms.topControl = form;
            typed = reader;
            stack.layout();
            update();
          }
        });
  }

  private Supplier<BranchData> line(Composite form, Line start) {
    DoubleSupplier kv = field(form, "Nominal voltage", "kV", start.kv());
    DoubleSupplier km = field(form, "Length", "km", start.km());
    DoubleSupplier resistance = field(form, "Resistance per km", "Ω/km", start.resistancePerKm());
    DoubleSupplier reactance = field(form, "Reactance per km", "Ω/km", start.reactancePerKm());
    DoubleSupplier amperes = field(form, "Rated current", "A", start.amperes());
    DoubleSupplier parallel = field(form, "Parallel circuits", "", start.parallel());
    return () ->
        new Line(
            kv.getAsDouble(),
            km.getAsDouble(),
            resistance.getAsDouble(),
            reactance.getAsDouble(),
            amperes.getAsDouble(),
            parallel.getAsDouble());
  }

  private Supplier<BranchData> transformer(Composite form, Transformer start) {
    DoubleSupplier kv = field(form, "Secondary voltage", "kV", start.kv());
    DoubleSupplier kva = field(form, "Rated power", "kVA", start.kva());
    DoubleSupplier whole =
        field(form, "Short-circuit voltage", "share", start.shortCircuitVoltage());
    DoubleSupplier resistive = field(form, "Its resistive part", "share", start.resistivePart());
    return () ->
        new Transformer(
            kv.getAsDouble(), kva.getAsDouble(), whole.getAsDouble(), resistive.getAsDouble());
  }

  private DoubleSupplier field(Composite form, String label, String unit, double value) {
    boolean share = unit.equals("share");
    new Label(form, SWT.NONE).setText(label);
    Text text = new Text(form, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    new Label(form, SWT.NONE).setText(share ? "%" : unit);
    text.setText(numbers.format(value, share ? 2 : 0));
    text.addListener(SWT.Modify, event -> update());
    return () -> {
      try {
        return new UnitText(unit, null).parse(text.getText(), numbers);
      } catch (BadValueException e) {
        throw new BadValueException(label + ": " + e.getMessage());
      }
    };
  }

  private void update() {
    String words;
    try {
      data = typed.get();
      words =
          "Rating %s: %s kVA at the bus's power factor\nResistance %s Ω, reactance %s Ω%s"
              .formatted(
                  formats.power(data.ratingKw(first)),
                  formats.number(data.kva()),
                  formats.number(data.resistanceOhm()),
                  formats.number(data.reactanceOhm()),
                  data.kv() != first.getKv() && feedsOthers()
                      ? "\nThe buses that it feeds keep their nominal voltage."
                      : "");
    } catch (BadValueException e) {
      data = null;
      words = e.getMessage();
    }
    outcome.setText(LegacyActionTools.escapeMnemonics(words));
    outcome.setForeground(data == null ? Colors.of(Palette.ERROR) : null);
    getButton(OK).setEnabled(data != null);
  }

  private boolean feedsOthers() {
    return ((Dso) first.eContainer())
        .getBuses().stream().anyMatch(bus -> bus.getParent() == first && !buses.contains(bus));
  }
}
