package org.gridwright.ui.importing;

import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.gridwright.model.study.Study;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;
import org.gridwright.network.files.NetworkFiles;
import org.gridwright.network.radial.Topology;
import org.gridwright.series.buildings.BuildingImport;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.networks.NetworkImport;
import org.gridwright.series.networks.Openings;
import org.gridwright.series.profile.Profiles;

/** Brings a network into the study. A ring's branches are listed, for the user to open one. */
final class NetworkPage extends ImportPage<NetworkPage.Trial> {
  static final String NAME = "Import Network";

  /** How far one try got. */
  static final class Trial {
    private Network network;
    private List<String> open;
    private List<String> ring = List.of();
    private NetworkImport addition;
  }

  private final Study study;
  private final Path path;
  private final Set<String> opened = new LinkedHashSet<>();
  private Network network;
  private Table branches;
  private Button auto;

  NetworkPage(Study study, Path path) {
    super(NAME, String.valueOf(path.getFileName()).replace("&", "&&"));
    this.study = study;
    this.path = path;
  }

  @Override
  Point preferredSize() {
    return new Point(125, 38);
  }

  @Override
  boolean createContent(Composite parent) {
    Composite top = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(10, 0).applyTo(top);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    addFields(ChoiceFields.group(top, "Loads, generators and limits"));
    addRings(ChoiceFields.group(top, Setting.OPEN.label()));
    return false;
  }

  private void addFields(Composite group) {
    List<String> profiles =
        Stream.concat(Profiles.ids(study).stream(), Stream.of(NetworkImport.CONSTANT))
            .distinct()
            .toList();
    fields.add(group, Setting.PROFILE, "Choose one, or type TEXT=ID; ID", SWT.NONE);
    fields.offer(Setting.PROFILE, profiles);
    fields.add(group, Setting.FLEXIBLE, "None", SWT.NONE);
    fields.offer(Setting.FLEXIBLE, List.of("5%", "10%", "20%"));
    fields.add(group, Setting.AGGREGATOR, "Choose or type one", SWT.NONE);
    fields.offer(Setting.AGGREGATOR, BuildingImport.aggregators(study));
    fields.add(group, Setting.TARIFF, "Automatic", SWT.READ_ONLY);
    fields.offer(Setting.TARIFF, Profiles.ids(study));
    fields.add(group, Setting.OUTPUT, "Automatic", SWT.NONE);
    fields.offer(Setting.OUTPUT, profiles);
    fields.add(group, Setting.MIN_VOLTAGE, "The file's", SWT.NONE);
    fields.offer(Setting.MIN_VOLTAGE, List.of("0.9", "0.95"));
    fields.add(group, Setting.MAX_VOLTAGE, "The file's", SWT.NONE);
    fields.offer(Setting.MAX_VOLTAGE, List.of("1.05", "1.1"));
  }

  private void addRings(Composite group) {
    branches = new Table(group, SWT.CHECK | SWT.BORDER | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 60).applyTo(branches);
    branches.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            if (item.getChecked()) {
              opened.add(item.getText());
            } else {
              opened.remove(item.getText());
            }
            changed();
          }
        });
    auto = new Button(group, SWT.CHECK);
    auto.setText("Open any other ring &farthest from its source");
    auto.addListener(SWT.Selection, event -> changed());
    GridDataFactory.fillDefaults().span(2, 1).applyTo(auto);
  }

  @Override
  Trial newTrial() {
    Trial trial = new Trial();
    trial.network = network;
    trial.open = new ArrayList<>(opened);
    if (auto.getSelection()) {
      trial.open.add(Openings.AUTO);
    }
    return trial;
  }

  @Override
  void run(Trial trial, Choices choices, Account account) throws ImportException {
    if (trial.network == null) {
      try {
        trial.network = NetworkFiles.read(path);
      } catch (FileSystemException e) {
        throw new ImportException(e.getReason());
      }
    }
    Topology topology = Openings.of(trial.network, choices.with(Setting.OPEN, trial.open), account);
    if (!topology.isRadial()) {
      trial.ring = topology.ring(0).stream().map(Branch::name).toList();
    }
    trial.addition =
        NetworkImport.of(study, topology, path.getFileName().toString(), choices, account);
  }

  @Override
  String show(Trial trial) {
    network = trial.network;
    branches.removeAll();
    for (String name : Stream.concat(opened.stream(), trial.ring.stream()).toList()) {
      TableItem item = new TableItem(branches, SWT.NONE);
      item.setText(name);
      item.setChecked(opened.contains(name));
    }
    branches.setEnabled(branches.getItemCount() > 0);
    auto.setEnabled(branches.getItemCount() > 0 || auto.getSelection());
    return trial.addition == null ? null : "Adds " + trial.addition.summary() + ".";
  }

  @Override
  EObject apply(Trial trial) {
    return trial.addition.apply();
  }
}
