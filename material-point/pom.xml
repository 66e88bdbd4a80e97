<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.soilpoint</groupId>
    <artifactId>soilpoint</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>soilpoint-material-point</artifactId>
  <description>Cases, the mixed-control driver, results and their files.</description>

  <dependencies>
    <dependency>
      <groupId>org.soilpoint</groupId>
      <artifactId>soilpoint-laws</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
