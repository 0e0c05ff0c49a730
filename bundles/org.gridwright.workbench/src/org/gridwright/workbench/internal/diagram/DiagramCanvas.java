package org.gridwright.workbench.internal.diagram;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.diagram.Drawing;
import org.gridwright.presentation.diagram.Item;
import org.gridwright.presentation.diagram.Layout;
import org.gridwright.presentation.diagram.NetworkScene;
import org.gridwright.presentation.diagram.Rect;
import org.gridwright.presentation.diagram.Scene;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.FieldText;
import org.gridwright.presentation.overlay.Reading;
import org.gridwright.ui.Colors;
import org.gridwright.ui.SwtPainter;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.desk.LiveValidation;
import org.gridwright.workbench.internal.desk.Topic;
import org.gridwright.workbench.internal.editing.EditActions;
import org.gridwright.workbench.internal.solving.Plans;
import org.gridwright.workbench.internal.widgets.InlineEditor;

/** Shows the study's system diagram or its network diagram, and keeps it in step with the desk. */
public final class DiagramCanvas extends Canvas {
  private static final double ZOOM_STEP = 1.25;
  private static final int EDGE = 10;

  private final Desk desk;
  private final Plans plans;
  private final LiveValidation validation;
  private final Viewport viewport = new Viewport();
  private final Gestures gestures;
  private final ScrollBars scrollBars;
  private final boolean network;
  private Drawing scene;
  private Layout preview;
  // Until the user zooms or pans, the whole drawing is kept in view.
  private boolean fitted = true;
  private boolean whole = true;
  private InlineEditor renaming;

  DiagramCanvas(
      Composite parent,
      Desk desk,
      Plans plans,
      LiveValidation validation,
      EditActions edits,
      boolean network) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
    this.network = network;
    this.desk = desk;
    this.plans = plans;
    this.validation = validation;
    gestures = new Gestures(this, desk, edits);
    scrollBars = new ScrollBars(this);
    addListener(SWT.Paint, this::paint);
    addListener(SWT.Resize, event -> viewChanged());
    desk.follow(this, () -> fitted = true);
    desk.follow(this, this::rebuild, Topic.LAYOUT, Topic.FINDINGS, Topic.PLAN, Topic.VIEW);
    desk.follow(this, this::redraw, Topic.SELECTION);
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        (network ? "Network" : "Diagram")
                            + ". Selected: "
                            + Elements.describe(desk.selection())));
  }

  /** What is drawn now. */
  public Drawing scene() {
    if (scene == null) {
      Layout layout = preview == null ? desk.document().layout() : preview;
      Reading reading = plans.view().reading(network);
      Formats formats = Formats.of(desk.study());
      scene =
          network
              ? NetworkScene.of(desk.study(), layout, reading, validation.findings(), formats)
              : Scene.of(desk.study(), layout, reading, validation.findings(), formats);
    }
    return scene;
  }

  boolean isNetwork() {
    return network;
  }

  Viewport viewport() {
    return viewport;
  }

  /** Where on the canvas a part of the scene is. */
  public Rectangle toCanvas(Rect rect) {
    return viewport.toCanvas(rect);
  }

  Optional<Item> itemAt(int x, int y) {
    return scene().itemAt(viewport.sceneX(x), viewport.sceneY(y)).map(this::asSeen);
  }

  /** The item, or its box if the zoom shows only that. */
  Item asSeen(Item item) {
    return scene().summaryOf(item, viewport.scale()).orElse(item);
  }

  /** Zooms in on the item if its details are hidden, and tells whether they were. */
  boolean closeIn(Item item) {
    if (scene().summaryOf(item, viewport.scale()).isEmpty()) {
      return false;
    }
    Rectangle place = toCanvas(asSeen(item).bounds());
    zoomBy(1 / viewport.scale(), place.x + place.width / 2, place.y + place.height / 2);
    viewport.reveal(item.bounds(), getClientArea());
    viewChanged();
    return true;
  }

  /** The items that stand for the selection. Policies, profiles and the like have none. */
  List<Item> selectedItems() {
    return desk.selection().stream()
        .flatMap(element -> scene().item(element).stream())
        .distinct()
        .toList();
  }

  /** Shows a layout that is not an edit yet; null ends that. */
  void preview(Layout layout) {
    preview = layout;
    fitted &= layout == null;
    rebuild();
  }

  private void rebuild() {
    scene = null;
    viewChanged();
  }

  private void viewChanged() {
    Rectangle area = getClientArea();
    if (fitted && !area.isEmpty()) {
      Rect hub = scene().item(desk.study().getDso()).map(Item::bounds).orElse(scene().bounds());
      whole =
          network
              ? viewport.fitFromCorner(scene().bounds(), roomBesideLegend(area))
              : viewport.fit(scene().bounds(), hub, roomBesideLegend(area));
      if (!whole && !network) {
        whole = viewport.fit(scene().bounds(), hub, roomAboveLegend(area));
      }
    }
    scrollBars.update();
    redraw();
    notifyListeners(SWT.Modify, new Event());
  }

  /** The legend is in the lower left corner, and the drawing goes above it or to its right. */
  private Rectangle roomBesideLegend(Rectangle area) {
    if (isBlank()) {
      return new Rectangle(0, 0, area.width, area.height * 2 / 3);
    }
    Rectangle above = roomAboveLegend(area);
    int width = scene().legendSize().map(legend -> (int) legend.width() + EDGE).orElse(0);
    Rectangle right = new Rectangle(width, above.y, area.width - width, area.height - above.y);
    Rect content = scene().bounds();
    return Viewport.fitting(content, above) >= Viewport.fitting(content, right) ? above : right;
  }

  private Rectangle roomAboveLegend(Rectangle area) {
    int top = banner().isPresent() ? Notices.BANNER_HEIGHT : 0;
    int foot = scene().legendSize().map(legend -> (int) legend.height() + EDGE).orElse(0);
    return new Rectangle(0, top, area.width, area.height - top - foot);
  }

  /** What the band across the top says. */
  public Optional<String> banner() {
    return plans.isOutOfDate()
        ? Optional.of("Out of date: the study has changed since this plan. Press Solve (F5).")
        : plans.view().reading(network).fault().or(plans::caveat);
  }

  private boolean isBlank() {
    Dso dso = desk.study().getDso();
    return network ? dso.getBuses().isEmpty() : dso.eContents().size() == dso.getBuses().size();
  }

  private void byHand(Runnable change) {
    if (renaming != null) {
      renaming.end(true, false);
    }
    fitted = false;
    change.run();
    viewChanged();
  }

  public void pan(double dx, double dy) {
    byHand(() -> viewport.pan(dx, dy));
  }

  void zoomBy(double factor, int x, int y) {
    byHand(() -> viewport.zoomTo(viewport.scale() * factor, x, y));
  }

  /** Zooms about the selection if that is in sight, and else about the middle. */
  private void zoomBy(double factor) {
    Rectangle area = getClientArea();
    Rectangle focus =
        selectedItems().stream()
            .filter(item -> !(item.element() instanceof Study))
            .map(item -> toCanvas(item.bounds()).intersection(area))
            .filter(part -> !part.isEmpty())
            .findFirst()
            .orElse(area);
    zoomBy(factor, focus.x + focus.width / 2, focus.y + focus.height / 2);
  }

  public void zoomIn() {
    zoomBy(ZOOM_STEP);
  }

  public void zoomOut() {
    zoomBy(1 / ZOOM_STEP);
  }

  public void actualSize() {
    zoomBy(1 / viewport.scale());
  }

  public void fit() {
    fitted = true;
    viewChanged();
  }

  /** Keeps the view still, for an edit that the user has aimed at a place. */
  void hold() {
    fitted = false;
  }

  public void arrange() {
    if (network) {
      Dso dso = desk.study().getDso();
      desk.edit(
          "Fold the network",
          () ->
              desk.setLayout(
                  desk.document()
                      .layout()
                      .opened(dso.getBuses(), false)
                      .opened(List.of(dso), false)));
      fit();
      return;
    }
    BusyIndicator.showWhile(
        getDisplay(),
        () ->
            desk.edit(
                "Arrange",
                () -> desk.setLayout(desk.document().layout().rearranged(desk.study()))));
    fit();
  }

  public void foldSelection() {
    if (network) {
      // One fold changes which other items there are.
      selectedItems().stream().findFirst().ifPresent(this::fold);
    } else {
      selectedItems().stream().filter(item -> item.foldHandle().isPresent()).forEach(this::fold);
    }
  }

  void fold(Item box) {
    Layout layout = desk.document().layout();
    boolean folded = network ? NetworkScene.isFolded(box) : layout.isFolded(box.element());
    Layout next =
        scene() instanceof NetworkScene drawn
            ? drawn.toggled(box)
            : layout.folded(box.element(), !folded);
    double before = viewport.scale();
    Rectangle place = toCanvas(box.bounds());
    desk.edit(
        (folded ? "Unfold " : "Fold ") + Elements.name(box.element()), () -> desk.setLayout(next));
    if (viewport.scale() < before * (network ? 0.8 : 0.5)) {
      // Fitting hundreds of rows would leave none of them legible.
      byHand(() -> viewport.zoomTo(before, 0, 0));
      Rectangle now = toCanvas(scene().item(box.element()).orElse(box).bounds());
      pan(place.x - now.x, place.y - now.y);
    }
  }

  /** Brings the last selected element into sight. */
  void revealSelection() {
    List<Item> items = selectedItems();
    if (isFocusControl() && !gestures.isActive() && items.size() == 1 && !items.get(0).isBox()) {
      closeIn(items.get(0));
    }
    if (!(fitted && whole) && !items.isEmpty() && !gestures.isActive()) {
      Item last = items.get(items.size() - 1);
      fitted &= !viewport.reveal(last.bounds(), roomAboveLegend(getClientArea()));
      viewChanged();
    }
  }

  /** Opens a field over the name of the last selected element, if it is drawn. */
  boolean rename() {
    EObject element = desk.lead();
    Optional<Item> item = scene().item(element).filter(found -> found.element() == element);
    if (item.isEmpty()
        || item.get().kind() == Item.Kind.GRID
        || NetworkScene.isFolded(item.get())) {
      return false;
    }
    closeIn(item.get());
    revealSelection();
    EAttribute name = Elements.nameAttribute(element);
    FieldText texts = new FieldText(Locale.getDefault());
    renaming =
        new InlineEditor(
            this,
            element instanceof Bus ? Elements.name(element) : texts.get(element, name),
            text ->
                desk.edit("Rename " + Elements.name(element), () -> texts.set(element, name, text)),
            desk::say);
    Text field = renaming.text();
    Rectangle place = toCanvas(item.get().name());
    int height = field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    field.setBounds(
        place.x - 6,
        place.y + (place.height - height) / 2,
        Math.max(160, place.width + 12),
        height);
    field.setFocus();
    return true;
  }

  private void paint(Event event) {
    GC gc = event.gc;
    Rectangle area = getClientArea();
    gc.setBackground(Colors.of(Palette.CANVAS));
    gc.fillRectangle(area);
    Transform transform = new Transform(getDisplay());
    viewport.applyTo(transform);
    gc.setTransform(transform);
    try (SwtPainter painter = new SwtPainter(gc)) {
      scene().paint(painter, viewport.toScene(event.getBounds()));
    }
    gc.setTransform(null);
    gc.setAntialias(SWT.ON);
    for (Item item : selectedItems()) {
      if (!(item.element() instanceof Study) || gestures.gridWasPicked()) {
        Item seen = asSeen(item);
        int line = seen.element() == item.element() ? SWT.LINE_SOLID : SWT.LINE_DOT;
        Notices.outline(gc, toCanvas(seen.bounds()), seen.isBox() && !network, line);
      }
    }
    gestures.paint(gc);
    scene()
        .legendSize()
        .ifPresent(
            legend -> {
              transform.identity();
              transform.translate(EDGE, (int) (area.height - legend.height() - EDGE));
              gc.setTransform(transform);
              try (SwtPainter painter = new SwtPainter(gc)) {
                scene().paintLegend(painter);
              }
              gc.setTransform(null);
            });
    transform.dispose();
    if (banner().isPresent()) {
      Notices.banner(gc, area, banner().get());
    } else if (isBlank()) {
      Notices.firstSteps(gc, area, network);
    }
  }

  Gestures gestures() {
    return gestures;
  }
}
