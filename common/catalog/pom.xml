<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sieveatlas</groupId>
    <artifactId>sieve-atlas</artifactId>
    <version>1.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sieve-catalog</artifactId>
  <description>Every family on one class path, the probes that the tools share, and the cross-module tests.</description>

  <properties>
    <module.name>org.sieveatlas.catalog</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The families, in reading order. -->
    <dependency>
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-eratosthenes</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-gries-misra</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-pritchard</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-mairson-style</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-atkin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- ./new-sieve adds a family above this line. -->
    <dependency>
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
