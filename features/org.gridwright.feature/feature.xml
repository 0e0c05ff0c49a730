<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gridwright.feature" label="Gridwright" version="1.1.0.qualifier">
  <plugin id="org.gridwright.model" version="0.0.0"/>
  <plugin id="org.gridwright.milp" version="0.0.0"/>
  <plugin id="org.gridwright.milp.ojalgo" version="0.0.0"/>
  <plugin id="org.gridwright.milp.highs" version="0.0.0"/>
  <plugin id="org.gridwright.planning" version="0.0.0"/>
  <plugin id="org.gridwright.series" version="0.0.0"/>
  <plugin id="org.gridwright.network" version="0.0.0"/>
  <plugin id="org.gridwright.presentation" version="0.0.0"/>
  <plugin id="org.gridwright.analysis" version="0.0.0"/>
  <plugin id="org.gridwright.cli" version="0.0.0"/>
  <plugin id="org.gridwright.launcher" version="0.0.0"/>
  <plugin id="org.gridwright.ui" version="0.0.0"/>
  <plugin id="org.gridwright.workbench" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.addons.swt" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics.commons" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
</feature>
