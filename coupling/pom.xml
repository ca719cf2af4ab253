<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.finback</groupId>
    <artifactId>finback-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>finback-coupling</artifactId>
  <description>From parts to a solved device.</description>
  <dependencies>
    <dependency>
      <groupId>org.finback</groupId>
      <artifactId>finback-subdomains</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>caffeine</artifactId>
    </dependency>
  </dependencies>
</project>
