<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tightbound</groupId>
    <artifactId>tightbound-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tightbound-engine-parent</artifactId>
  <description>The mathematics: no Kafka, Quarkus or SQL.</description>
  <packaging>pom</packaging>

  <modules>
    <module>core</module>
    <module>highs</module>
    <module>lotsizing</module>
    <module>ratio</module>
    <module>pmedian</module>
    <module>knapsack</module>
    <module>owatree</module>
    <module>linear</module>
    <module>files</module>
    <module>all</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
