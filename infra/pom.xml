<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tightbound</groupId>
    <artifactId>tightbound-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tightbound-infra</artifactId>
  <packaging>pom</packaging>
  <name>Tightbound infrastructure</name>

  <modules>
    <module>broker</module>
    <module>stack</module>
    <module>deploy</module>
  </modules>
</project>
