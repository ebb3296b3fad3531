<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ballast</groupId>
    <artifactId>ballast</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <groupId>org.ballast.plugins</groupId>
  <artifactId>slurm</artifactId>
  <description>Runs a program's calls as job arrays on a Slurm cluster</description>

  <dependencies>
    <dependency>
      <groupId>org.ballast</groupId>
      <artifactId>framework-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>
</project>
