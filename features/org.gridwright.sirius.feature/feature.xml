<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gridwright.sirius.feature" label="Gridwright for Sirius" version="1.0.0.qualifier" provider-name="Gridwright">
  <description>Edit and solve distribution planning studies in Sirius diagrams and tables.</description>
  <plugin id="org.gridwright.model" version="0.0.0"/>
  <plugin id="org.gridwright.milp" version="0.0.0"/>
  <plugin id="org.gridwright.milp.ojalgo" version="0.0.0"/>
  <plugin id="org.gridwright.milp.highs" version="0.0.0"/>
  <plugin id="org.gridwright.planning" version="0.0.0"/>
  <plugin id="org.gridwright.series" version="0.0.0"/>
  <plugin id="org.gridwright.presentation" version="0.0.0"/>
  <plugin id="org.gridwright.analysis" version="0.0.0"/>
  <plugin id="org.gridwright.ui" version="0.0.0"/>
  <plugin id="org.gridwright.sirius" version="0.0.0"/>
  <plugin id="com.google.ortools.linux.x86_64" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="com.google.ortools.win32.x86_64" os="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="com.google.ortools.macosx.aarch64" os="macosx" arch="aarch64" version="0.0.0"/>
  <plugin id="com.google.ortools.macosx.x86_64" os="macosx" arch="x86_64" version="0.0.0"/>
</feature>
