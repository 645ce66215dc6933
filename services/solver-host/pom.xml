<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fairlift</groupId>
    <artifactId>fairlift-services</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fairlift-solver-host</artifactId>
  <name>Fairlift solver host</name>
  <description>Runs a worker's solver in a child process, so that it cannot crash or hang the service.</description>

  <dependencies>
    <dependency>
      <groupId>org.fairlift</groupId>
      <artifactId>fairlift-messaging</artifactId>
    </dependency>
  </dependencies>
</project>
