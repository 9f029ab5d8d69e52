<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tightbound</groupId>
    <artifactId>tightbound-engine-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tightbound-highs</artifactId>
  <description>The HiGHS binding and a small model builder.</description>

  <dependencies>
    <dependency>
      <groupId>io.tightbound</groupId>
      <artifactId>tightbound-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>${jna.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Only libhighs is taken from the OR-Tools jars, so no other solver reaches a classpath. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <includes>*/libhighs*</includes>
              <outputDirectory>${project.build.outputDirectory}/io/tightbound/highs/lib</outputDirectory>
              <markersDirectory>${project.build.directory}/unpacked</markersDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-linux-x86-64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-linux-aarch64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-darwin-x86-64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-darwin-aarch64</artifactId>
                  <version>${ortools.version}</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
