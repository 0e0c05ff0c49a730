<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.example.vehicles.ChargingKind">
  <implementation class="org.example.vehicles.ChargingKind"/>
  <service>
    <provide interface="org.gridwright.planning.extension.LoadKind"/>
  </service>
</scr:component>
