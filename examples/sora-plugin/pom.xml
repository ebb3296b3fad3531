<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>sora</artifactId>
  <version>0.1.0</version>

  <properties>
    <ballast.version>1.0.0</ballast.version>
    <ballast.home>${project.baseUri}../..</ballast.home>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository>
      <id>ballast</id>
      <url>${ballast.home}/sdk/repository</url>
      <releases>
        <checksumPolicy>ignore</checksumPolicy>
      </releases>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.ballast</groupId>
      <artifactId>framework-api</artifactId>
      <version>${ballast.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Annotations, which only the build reads. -->
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <!-- The contract suites, with JUnit and AssertJ. -->
    <dependency>
      <groupId>org.ballast</groupId>
      <artifactId>test-kit</artifactId>
      <version>${ballast.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- The shipped plugins, and the class Ballast, with which a test runs a study. -->
    <dependency>
      <groupId>org.ballast</groupId>
      <artifactId>embed</artifactId>
      <version>${ballast.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>2.0.20</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <!-- Writes the manifest that makes the jar a bundle. -->
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.4.0</version>
        <configuration>
          <bnd>
            Bundle-SymbolicName: ${project.groupId}.${project.artifactId}
            Import-Package: !org.jspecify.*, *
            -noimportjava: true
          </bnd>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- In a checkout, the installation is the one that ./ballast builds. -->
    <profile>
      <id>checkout</id>
      <activation>
        <file>
          <exists>${basedir}/../../distribution/pom.xml</exists>
        </file>
      </activation>
      <properties>
        <ballast.home>${project.baseUri}../../distribution/target/quick/ballast</ballast.home>
      </properties>
    </profile>
  </profiles>
</project>
