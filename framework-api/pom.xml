<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ballast</groupId>
    <artifactId>ballast</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>framework-api</artifactId>
  <description>Service interfaces and value types: all that a plugin needs</description>

  <build>
    <plugins>
      <plugin>
        <!-- bnd packs this jar itself: a module-info.class among the classes would derail the next compilation. -->
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>bundle</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>module</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
