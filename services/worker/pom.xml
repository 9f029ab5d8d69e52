<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tightbound</groupId>
    <artifactId>tightbound-services-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tightbound-worker</artifactId>
  <description>The warm child process in which a service solves, and which it can kill.</description>

  <dependencies>
    <dependency>
      <groupId>io.tightbound</groupId>
      <artifactId>tightbound-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.tightbound</groupId>
      <artifactId>tightbound-engine</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
