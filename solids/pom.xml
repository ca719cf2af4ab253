<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.finback</groupId>
    <artifactId>finback-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>finback-solids</artifactId>
  <description>Parts in three dimensions, by finite elements.</description>
  <dependencies>
    <dependency>
      <groupId>org.finback</groupId>
      <artifactId>finback-input</artifactId>
    </dependency>
  </dependencies>
</project>
