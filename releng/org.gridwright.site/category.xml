<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="gridwright" label="Gridwright"/>
  <feature id="org.gridwright.sirius.feature"><category name="gridwright"/></feature>
  <bundle id="org.gridwright.milp.testkit"/>
</site>
