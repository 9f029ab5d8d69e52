<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tightbound</groupId>
    <artifactId>tightbound-engine-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tightbound-files</artifactId>
  <description>Reads and writes instances and plans as the files that people have.</description>

  <dependencies>
    <dependency>
      <groupId>io.tightbound</groupId>
      <artifactId>tightbound-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
