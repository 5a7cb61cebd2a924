<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cuteforce</groupId>
    <artifactId>cuteforce-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>cuteforce-model</artifactId>
  <name>CuteForce Models</name>
  <description>The trained models, as resources.</description>

  <properties>
    <module.name>org.cuteforce.model</module.name>
    <!-- The jar holds no class. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <javadoc.note.phase>package</javadoc.note.phase>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- Inflating the model would take longer than all the rest of start-up. -->
            <compress>false</compress>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
