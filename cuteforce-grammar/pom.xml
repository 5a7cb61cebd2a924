<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cuteforce</groupId>
    <artifactId>cuteforce-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>cuteforce-grammar</artifactId>
  <name>CuteForce Grammar</name>
  <description>DELPH-IN grammars: TDL, the type hierarchy, unification and semantics.</description>

  <properties>
    <module.name>org.cuteforce.grammar</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cuteforce</groupId>
      <artifactId>cuteforce-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cuteforce</groupId>
      <artifactId>cuteforce-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cuteforce</groupId>
      <artifactId>cuteforce-model</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
