<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.gridwright.planning.Uninterruptible">
  <implementation class="org.gridwright.planning.internal.loads.Uninterruptible"/>
  <service>
    <provide interface="org.gridwright.planning.extension.LoadKind"/>
  </service>
</scr:component>
