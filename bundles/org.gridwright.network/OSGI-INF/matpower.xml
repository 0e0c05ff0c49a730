<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.gridwright.network.matpower">
  <implementation class="org.gridwright.network.internal.matpower.MatpowerReader"/>
  <service>
    <provide interface="org.gridwright.network.NetworkReader"/>
  </service>
</scr:component>
