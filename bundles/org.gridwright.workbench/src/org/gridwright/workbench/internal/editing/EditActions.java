package org.gridwright.workbench.internal.editing;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Profile;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.editing.Addition;
import org.gridwright.presentation.editing.BadValueException;
import org.gridwright.presentation.editing.Clipping;
import org.gridwright.presentation.editing.Connections;
import org.gridwright.presentation.editing.Edits;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.ui.properties.BranchDialog;
import org.gridwright.workbench.internal.desk.Desk;
import org.gridwright.workbench.internal.widgets.Dialogs;

/** The edits that act on the selection, wherever it was made. */
public final class EditActions implements EditTarget {
  private static final int USERS_NAMED = 8;

  private final Desk desk;
  private final Dialogs dialogs;
  private final Clipboard clipboard;

  public EditActions(Desk desk, Display display, Dialogs dialogs) {
    this.desk = desk;
    this.dialogs = dialogs;
    clipboard = new Clipboard(display);
    display.disposeExec(clipboard::dispose);
  }

  /** Adds an element at or near another, which may be null, and selects it. */
  public void add(Addition addition, EObject near) {
    desk.editAndSelect("Add " + addition.label(), () -> List.of(create(addition, near)));
  }

  /** Adds an element as part of the edit that is being made. A new bus is not folded away. */
  public EObject create(Addition addition, EObject near) {
    EObject added = addition.addTo(desk.study(), near);
    if (added instanceof Bus) {
      desk.setLayout(desk.document().layout().opened(List.of(added), true));
    }
    return added;
  }

  public void duplicate() {
    List<EObject> elements = Edits.copyable(desk.selection());
    desk.editAndSelect("Duplicate " + Elements.describe(elements), () -> Edits.duplicate(elements));
  }

  public void delete() {
    remove("Delete ", Edits.removable(desk.selection()));
  }

  private void remove(String verb, List<EObject> elements) {
    List<EObject> users = Edits.leftWithoutProfile(desk.study(), elements);
    if (users.isEmpty() || mayLeaveWithoutProfile(elements, users)) {
      List<EObject> cutOff = Connections.cutOff(desk.study(), elements);
      desk.edit(verb + Elements.describe(elements), () -> Edits.delete(desk.study(), elements));
      desk.say(
          "Removed "
              + Elements.describe(elements)
              + ". "
              + (cutOff.isEmpty() ? "" : fedFrom(cutOff) + " ")
              + "Undo brings it back.");
    }
  }

  private static String fedFrom(List<EObject> elements) {
    List<Bus> buses = elements.stream().map(Connections::busOf).distinct().toList();
    return Elements.describe(elements)
        + (elements.size() == 1 ? " is" : " are")
        + " now fed from "
        + (buses.size() == 1 ? Connections.name(buses.get(0)) : "the buses above")
        + ".";
  }

  private boolean mayLeaveWithoutProfile(List<EObject> elements, List<EObject> users) {
    List<EObject> profiles = elements.stream().filter(Profile.class::isInstance).toList();
    String names =
        users.stream()
            .limit(USERS_NAMED)
            .map(user -> "\n  •  " + Elements.qualifiedName(user) + " (" + Labels.kind(user) + ")")
            .collect(Collectors.joining());
    String more =
        users.size() > USERS_NAMED ? "\n  and " + (users.size() - USERS_NAMED) + " more" : "";
    String subject =
        profiles.size() == 1
            ? "The profile “" + Elements.describe(profiles) + "” is"
            : "These profiles are";
    return dialogs.ask(
            "Delete a profile in use?",
            subject + " used by:\n" + names + more + "\n\nEach of them would need another profile.",
            1,
            "&Delete",
            "Cancel")
        == 0;
  }

  public void move(List<EObject> elements, EObject parent) {
    desk.edit(
        "Move " + Elements.describe(elements) + " to " + Elements.name(parent),
        () -> Edits.move(elements, parent));
  }

  /** Offers the parents to which the selection could move: the keyboard's way of dragging. */
  public void chooseParent() {
    List<EObject> elements = Edits.copyable(desk.selection());
    List<EObject> parents = Edits.destinations(desk.study(), elements);
    if (parents.isEmpty()) {
      desk.say("The study has no other place for " + Elements.describe(elements) + ".");
    } else {
      new ParentDialog(
              dialogs.shell(),
              "Move",
              elements,
              parents,
              parent ->
                  parent instanceof Dso
                      ? Elements.name(parent) + " (as a large consumer)"
                      : Elements.qualifiedName(parent))
          .choose()
          .ifPresent(parent -> move(elements, parent));
    }
  }

  /** Feeds buses, sites or consumers from a bus, or from the grid connection for the DSO. */
  public void connect(List<EObject> elements, EObject place) {
    desk.edit(
        "Connect " + Elements.describe(elements) + " to " + Connections.name(place),
        () -> Connections.connect(elements, place));
    desk.say(fedFrom(elements));
  }

  /** Offers the buses that could feed the selection: the keyboard's way of drawing a branch. */
  public void chooseBus() {
    List<EObject> elements = Connections.connectable(desk.selection());
    new ParentDialog(
            dialogs.shell(),
            "Connect",
            elements,
            Connections.places(desk.study(), elements),
            place -> place instanceof Dso ? "Grid connection" : Elements.qualifiedName(place))
        .choose()
        .ifPresent(place -> connect(elements, place));
  }

  /** Asks for the data of the lines or transformers that feed the selected buses. */
  public void editBranch() {
    List<Bus> buses =
        desk.selection().stream().filter(Bus.class::isInstance).map(Bus.class::cast).toList();
    if (!buses.isEmpty()) {
      BranchDialog.open(dialogs.shell(), buses, desk);
    }
  }

  @Override
  public void cut() {
    copy();
    remove("Cut ", Edits.copyable(desk.selection()));
  }

  @Override
  public void copy() {
    copyWith(desk.selection().stream().map(Elements::name).collect(Collectors.joining("\n")));
  }

  /** Copies the selection for Gridwright, and the text for other programs. */
  public void copyWith(String text) {
    List<EObject> elements = Edits.copyable(desk.selection());
    if (elements.isEmpty()) {
      desk.say("Select something that can be copied, such as a site, an aggregator or a consumer.");
      return;
    }
    clipboard.setContents(
        new Object[] {Clipping.of(desk.study(), elements), text},
        new Transfer[] {ClippingTransfer.INSTANCE, TextTransfer.getInstance()});
    desk.say("Copied " + Elements.describe(elements) + ".");
  }

  /** The clipboard's text, unless it holds elements. */
  public Optional<String> foreignText() {
    return clipboard.getContents(ClippingTransfer.INSTANCE) != null
        ? Optional.empty()
        : Optional.ofNullable((String) clipboard.getContents(TextTransfer.getInstance()));
  }

  @Override
  public void paste() {
    if (clipboard.getContents(ClippingTransfer.INSTANCE) instanceof Clipping clipping) {
      EObject near = desk.lead();
      pasteBy(() -> clipping.pasteInto(desk.study(), near));
    } else {
      desk.say(
          "The clipboard holds no elements. Cells from a spreadsheet go into Consumers or Profiles.");
    }
  }

  /** Makes a paste that yields what it pasted, or explains why nothing was. */
  public void pasteBy(Supplier<? extends Collection<? extends EObject>> change) {
    try {
      desk.editAndSelect("Paste", change);
    } catch (BadValueException e) {
      dialogs.error("Nothing was pasted", e);
    }
  }

  @Override
  public void selectAll() {
    Dso dso = desk.study().getDso();
    desk.select(Stream.concat(Stream.of(dso), dso.eContents().stream()).toList());
  }
}
