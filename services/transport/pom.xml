<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fairlift</groupId>
    <artifactId>fairlift-services</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fairlift-transport</artifactId>
  <name>Fairlift transport service</name>
  <description>Plans the trips of one level at a time.</description>

  <dependencies>
    <dependency>
      <groupId>org.fairlift</groupId>
      <artifactId>fairlift-messaging</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fairlift</groupId>
      <artifactId>fairlift-solver-host</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fairlift</groupId>
      <artifactId>fairlift-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-caffeine</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
