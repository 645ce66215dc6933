<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fairlift</groupId>
    <artifactId>fairlift-services</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fairlift-rebalancing</artifactId>
  <name>Fairlift rebalancing service</name>
  <description>Settles the measure of fairness and the ladder of levels.</description>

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
