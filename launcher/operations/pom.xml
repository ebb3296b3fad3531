<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ballast</groupId>
    <artifactId>ballast</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>operations</artifactId>
  <description>What users can ask for, on run folders: the command line and the shell share it</description>

  <dependencies>
    <dependency>
      <groupId>org.ballast</groupId>
      <artifactId>numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ballast</groupId>
      <artifactId>framework-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ballast</groupId>
      <artifactId>kernel</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ballast</groupId>
      <artifactId>store</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ballast</groupId>
      <artifactId>study</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ballast</groupId>
      <artifactId>tables</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ballast</groupId>
      <artifactId>fitting</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
