<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sieveatlas</groupId>
    <artifactId>sieve-atlas</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>sieve-examples</artifactId>
  <description>Builds the separate projects under projects/ as a user would, and runs what they make.</description>

  <properties>
    <module.name>org.sieveatlas.examples</module.name>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <!-- What the projects may use: these are installed in a repository under target. -->
    <dependency>
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-eratosthenes</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- So that sieve.jar is built first. -->
    <dependency>
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The check for changed dependencies warns in a module that has no main classes. -->
          <useIncrementalCompilation>false</useIncrementalCompilation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.9.1</version>
        <configuration>
          <skipInstallation>${test.skipExamples}</skipInstallation>
          <skipInvocation>${test.skipExamples}</skipInvocation>
          <projectsDirectory>${project.basedir}/projects</projectsDirectory>
          <cloneProjectsTo>${project.build.directory}/projects</cloneProjectsTo>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>src/test/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
          <properties>
            <sieve.version>${project.version}</sieve.version>
            <aether.offline.protocols>file</aether.offline.protocols>
          </properties>
        </configuration>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <atlas.version>${project.version}</atlas.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
