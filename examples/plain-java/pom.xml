<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>plain-java</artifactId>
  <version>1.0.0</version>
  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <gridwright.version>1.1.0-SNAPSHOT</gridwright.version>
  </properties>
  <dependencies>
    <dependency><groupId>org.gridwright</groupId><artifactId>org.gridwright.planning</artifactId><version>${gridwright.version}</version></dependency>
    <!-- Either solver is enough. -->
    <dependency><groupId>org.gridwright</groupId><artifactId>org.gridwright.milp.highs</artifactId><version>${gridwright.version}</version></dependency>
    <dependency><groupId>org.gridwright</groupId><artifactId>org.gridwright.milp.ojalgo</artifactId><version>${gridwright.version}</version></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.13.0</version></plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution><phase>compile</phase><goals><goal>copy-dependencies</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
