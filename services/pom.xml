<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fairlift</groupId>
    <artifactId>fairlift-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fairlift-services</artifactId>
  <packaging>pom</packaging>
  <name>Fairlift services</name>
  <description>Each service is a Quarkus application, and a library of the all-in-one.</description>

  <modules>
    <module>messaging</module>
    <module>solver-host</module>
    <module>stateful</module>
    <module>ingestion</module>
    <module>plan</module>
    <module>rebalancing</module>
    <module>transport</module>
  </modules>

  <properties>
    <!-- The launcher sets this, as it does not need the services' own applications. -->
    <allInOneOnly>false</allInOneOnly>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fairlift</groupId>
      <artifactId>fairlift-exchange</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-maven-plugin</artifactId>
          <configuration>
            <skip>${allInOneOnly}</skip>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <systemPropertyVariables>
              <java.util.logging.manager>org.jboss.logmanager.LogManager</java.util.logging.manager>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
