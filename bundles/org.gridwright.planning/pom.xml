<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gridwright</groupId>
    <artifactId>org.gridwright.root</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.gridwright.planning</artifactId>
  <packaging>eclipse-plugin</packaging>
  <!-- For plain Java programs. The bundle itself is built by its manifest. -->
  <dependencies>
    <dependency><groupId>org.gridwright</groupId><artifactId>org.gridwright.model</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.gridwright</groupId><artifactId>org.gridwright.milp</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.13.2</version></dependency>
    <dependency><groupId>de.siegmar</groupId><artifactId>fastcsv</artifactId><version>4.1.0</version></dependency>
  </dependencies>
</project>
