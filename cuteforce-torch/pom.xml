<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cuteforce</groupId>
    <artifactId>cuteforce-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>cuteforce-torch</artifactId>
  <packaging>pom</packaging>
  <description>Leads builds that name this artifact to cuteforce-train, which trains networks by itself.</description>

  <distributionManagement>
    <relocation>
      <artifactId>cuteforce-train</artifactId>
    </relocation>
  </distributionManagement>
</project>
