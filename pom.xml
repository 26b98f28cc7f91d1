<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>hhda</groupId>
  <artifactId>hhda-workbench</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>HHDA Workbench</name>

  <modules>
    <module>app</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
    <javafx.version>21.0.12</javafx.version>
  </properties>

  <profiles>
    <profile>
      <id>installer</id>
      <modules>
        <module>installer</module>
      </modules>
    </profile>
  </profiles>
</project>
