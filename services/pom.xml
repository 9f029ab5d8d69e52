<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tightbound</groupId>
    <artifactId>tightbound-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tightbound-services-parent</artifactId>
  <description>The services, what they share, and the command line.</description>
  <packaging>pom</packaging>

  <modules>
    <module>parent</module>
    <module>common</module>
    <module>worker</module>
    <module>stage</module>
    <module>generator</module>
    <module>presolve</module>
    <module>heuristic</module>
    <module>milp</module>
    <module>pages</module>
    <module>reporter</module>
    <module>cli</module>
  </modules>
</project>
