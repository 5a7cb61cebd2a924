<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cuteforce</groupId>
    <artifactId>cuteforce-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>cuteforce-train</artifactId>
  <name>CuteForce Training</name>
  <description>Corpus readers, learners and evaluation.</description>

  <properties>
    <module.name>org.cuteforce.train</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cuteforce</groupId>
      <artifactId>cuteforce-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
    </dependency>
  </dependencies>
</project>
