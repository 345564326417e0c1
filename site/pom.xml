<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sieveatlas</groupId>
    <artifactId>sieve-atlas</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>sieve-site</artifactId>
  <description>The site: generator, theme and stepper.</description>

  <properties>
    <module.name>org.sieveatlas.site</module.name>
    <maven.install.skip>true</maven.install.skip>
    <site.skip>false</site.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-catalog</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-benchmarks</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- Javadoc reads the testkit's source, and so needs what that imports. -->
      <groupId>org.sieveatlas</groupId>
      <artifactId>sieve-testkit</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.asciidoctor</groupId>
      <artifactId>asciidoctorj</artifactId>
      <version>3.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>katex</artifactId>
      <version>0.18.11</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>lunr</artifactId>
      <version>2.3.9</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-site</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${site.skip}</skip>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>@${project.basedir}/generator.options</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.sieveatlas.site.Main</argument>
                <argument>${project.parent.basedir}</argument>
                <argument>${project.build.directory}/site</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
