<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tycho's own archives would hold p2's records, with the paths of the machine that built them,
  and on macOS an application that has no executable.
-->
<project default="archives">
  <property name="top" value="gridwright-${unqualifiedVersion}"/>

  <macrodef name="archive">
    <attribute name="product"/>
    <attribute name="name"/>
    <sequential>
      <tar destfile="target/${top}-@{name}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="target/products/gridwright/@{product}" prefix="${top}" includes="gridwright" filemode="755"/>
        <tarfileset dir="target/products/gridwright/@{product}" prefix="${top}" includes="${built}"/>
        <tarfileset dir="../.." prefix="${top}" includes="${texts}"/>
        <tarfileset dir="." prefix="${top}" includes="dropins/README.txt"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives">
    <property name="built" value="gridwright.cmd plugins/** examples/* configuration/config.ini configuration/*/bundles.info"/>
    <property name="texts" value="README.md LICENSE NOTICE.md licenses/* docs/**"/>
    <archive product="linux/gtk/x86_64" name="linux-x86_64"/>
    <archive product="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" name="macos-aarch64"/>
    <archive product="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse" name="macos-x86_64"/>
    <zip destfile="target/${top}-windows-x86_64.zip">
      <zipfileset dir="target/products/gridwright/win32/win32/x86_64" prefix="${top}" includes="${built}"/>
      <zipfileset dir="../.." prefix="${top}" includes="${texts}"/>
      <zipfileset dir="." prefix="${top}" includes="dropins/README.txt"/>
    </zip>
  </target>
</project>
