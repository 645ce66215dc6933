<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fairlift</groupId>
    <artifactId>fairlift-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fairlift-proto</artifactId>
  <name>Fairlift schema</name>
  <description>The messages and gRPC stubs of the API, the events and the files.</description>

  <properties>
    <!-- The generators must match the runtimes in the Quarkus BOM. -->
    <protoc.version>4.33.2</protoc.version>
    <grpc.version>1.79.0</grpc.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
    </dependency>
    <dependency>
      <groupId>io.grpc</groupId>
      <artifactId>grpc-protobuf</artifactId>
    </dependency>
    <dependency>
      <groupId>io.grpc</groupId>
      <artifactId>grpc-stub</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.ascopes</groupId>
        <artifactId>protobuf-maven-plugin</artifactId>
        <!-- Later versions need Maven 3.9. -->
        <version>3.10.3</version>
        <configuration>
          <protocVersion>${protoc.version}</protocVersion>
          <sourceDirectories>
            <sourceDirectory>${project.basedir}</sourceDirectory>
          </sourceDirectories>
          <includes>
            <include>fairlift/**.proto</include>
          </includes>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <binaryMavenPlugins>
                <binaryMavenPlugin>
                  <groupId>io.grpc</groupId>
                  <artifactId>protoc-gen-grpc-java</artifactId>
                  <version>${grpc.version}</version>
                  <options>@generated=omit</options>
                </binaryMavenPlugin>
              </binaryMavenPlugins>
            </configuration>
          </execution>
          <!-- With their comments, for the OpenAPI and AsyncAPI documents. -->
          <execution>
            <id>descriptors</id>
            <phase>process-classes</phase>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <javaEnabled>false</javaEnabled>
              <outputDescriptorFile>${project.build.directory}/descriptors.binpb</outputDescriptorFile>
              <outputDescriptorIncludeImports>true</outputDescriptorIncludeImports>
              <outputDescriptorIncludeSourceInfo>true</outputDescriptorIncludeSourceInfo>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <configuration>
          <parameter>
            <!-- A new field adds methods to an OrBuilder. The messages that implement it are checked.
                 An override would be global, and so race with the modules that are built beside this. -->
            <excludes>
              <exclude>org.fairlift.v1.*OrBuilder</exclude>
            </excludes>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
