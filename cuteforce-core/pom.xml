<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cuteforce</groupId>
    <artifactId>cuteforce-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>cuteforce-core</artifactId>
  <name>CuteForce Core</name>
  <description>Values and stages: text, taggers, the transition parser, semantics and facts.</description>

  <properties>
    <module.name>org.cuteforce.core</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cuteforce</groupId>
      <artifactId>cuteforce-model</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>--add-modules=jdk.incubator.vector</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
