<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tightbound</groupId>
    <artifactId>tightbound-quarkus-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>tightbound-stage</artifactId>
  <description>What presolve, heuristic and milp share: running one stage of a job, and publishing what comes of it.</description>

  <dependencies>
    <dependency>
      <groupId>io.tightbound</groupId>
      <artifactId>tightbound-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.tightbound</groupId>
      <artifactId>tightbound-worker</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
