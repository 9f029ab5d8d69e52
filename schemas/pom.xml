<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tightbound</groupId>
    <artifactId>tightbound-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tightbound-schemas</artifactId>
  <description>Topics, message records, JSON Schemas and the AsyncAPI document.</description>

  <dependencies>
    <dependency>
      <groupId>io.tightbound</groupId>
      <artifactId>tightbound-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
