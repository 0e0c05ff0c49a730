package org.gridwright.ui.properties;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.gridwright.model.FeatureInfo;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.ui.Colors;

/** What an element holds, such as a consumer's loads, and a button to add more. */
final class ChildList {
  // GTK cannot fit a scroll bar into less.
  private static final int MIN_ROWS = 2;
  private static final int MAX_ROWS = 8;

  private final PropertiesForm.Host host;
  private final Label title;
  private final Button add;
  private final Table table;
  private EObject parent;
  private List<EObject> children = List.of();

  ChildList(Composite page, EClass type, PropertiesForm.Host host) {
    this.host = host;
    Composite header = new Composite(page, SWT.NONE);
    Page.wide().indent(0, 6).applyTo(header);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(header);
    title = new Label(header, SWT.NONE);
    List<EReference> places = type.getEAllContainments();
    title.setText(places.size() == 1 ? FeatureInfo.of(places.get(0)).label() : "Contents");
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    title.setForeground(Colors.of(Palette.INK));
    GridDataFactory.swtDefaults().grab(true, false).applyTo(title);
    add = new Button(header, SWT.PUSH);
    add.setText("Add…");
    Menu menu = new Menu(add);
    add.addListener(SWT.Selection, event -> offer(menu));
    table =
        new Table(
            page, SWT.VIRTUAL | SWT.BORDER | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
    Page.wide().applyTo(table);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for the rows that it is removing.
          if (event.index >= 0 && event.index < children.size()) {
            TableItem item = (TableItem) event.item;
            item.setText(Elements.name(children.get(event.index)));
            item.setImage(Page.icon(children.get(event.index)));
          }
        });
    table.addListener(SWT.DefaultSelection, event -> open((TableItem) event.item));
    table.addListener(SWT.MouseUp, event -> open(table.getItem(new Point(event.x, event.y))));
  }

  private void open(TableItem item) {
    if (item != null) {
      host.select(children.get(table.indexOf(item)));
    }
  }

  private void offer(Menu menu) {
    Stream.of(menu.getItems()).forEach(MenuItem::dispose);
    for (Addition addition : Addition.inside(parent)) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(addition.label());
      item.setToolTipText(addition.help());
      item.addListener(SWT.Selection, event -> host.add(addition, parent));
    }
    menu.setLocation(add.toDisplay(0, add.getSize().y));
    menu.setVisible(true);
  }

  /** Lists the element's children, or takes no room if it is null. */
  void show(EObject element) {
    parent = element;
    children = element == null ? List.of() : List.copyOf(element.eContents());
    table.deselectAll();
    table.setItemCount(children.size());
    table.clearAll();
    ((GridData) table.getLayoutData()).heightHint =
        Math.max(MIN_ROWS, Math.min(MAX_ROWS, children.size())) * table.getItemHeight();
    Page.setShown(title.getParent(), element != null);
    Page.setShown(table, !children.isEmpty());
  }
}
