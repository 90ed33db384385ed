<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.fredholm</groupId>
    <artifactId>fredholm-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>fredholm-kernels-log</artifactId>
  <description>The kernel log(abs(x-y)) and its moments</description>

  <dependencies>
    <dependency>
      <groupId>io.fredholm</groupId>
      <artifactId>fredholm-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
  </dependencies>
</project>
