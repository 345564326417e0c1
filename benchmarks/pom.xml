<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sieveatlas</groupId>
    <artifactId>sieve-atlas</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>sieve-benchmarks</artifactId>
  <description>JMH suites and their stored results.</description>

  <properties>
    <module.name>org.sieveatlas.benchmarks</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-catalog</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
