<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.gridwright.milp.ojalgo">
  <implementation class="org.gridwright.milp.ojalgo.internal.OjAlgoSolver"/>
  <service>
    <provide interface="org.gridwright.milp.Solver"/>
  </service>
</scr:component>
