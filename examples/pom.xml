<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.fredholm</groupId>
    <artifactId>fredholm-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>fredholm-examples</artifactId>
  <packaging>pom</packaging>
  <description>Builds and lints the example projects, which have no parent and can be copied as they are</description>

  <modules>
    <module>screened-kernel</module>
    <module>raised-cosine</module>
    <module>embedding</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.fredholm</groupId>
      <artifactId>fredholm-kernels-weaksingular</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The examples inherit nothing, so their sources are compiled once more here, under the parent's rules. -->
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <compileSourceRoots>
                    <root>${project.basedir}/screened-kernel/src/main/java/org</root>
                    <root>${project.basedir}/raised-cosine/src/main/java/org</root>
                    <root>${project.basedir}/embedding/src/main/java/org</root>
                  </compileSourceRoots>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <goals>
                  <goal>testCompile</goal>
                </goals>
                <configuration>
                  <compileSourceRoots>
                    <root>${project.basedir}/screened-kernel/src/test/java</root>
                    <root>${project.basedir}/raised-cosine/src/test/java</root>
                  </compileSourceRoots>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <configuration>
              <java>
                <includes>
                  <include>*/src/**/*.java</include>
                </includes>
              </java>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
