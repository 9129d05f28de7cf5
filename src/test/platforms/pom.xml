<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>backcast</groupId>
  <artifactId>platforms</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>
    What the integration tests run backcast on. Each profile is the class path of a process that they start,
    so none of it reaches the build's own class paths.
  </description>

  <properties>
    <!-- The tests pass spark.version and hadoop.version: those that backcast is built on. -->
    <spark.version>4.1.4</spark.version>
    <hadoop.version>3.4.2</hadoop.version>
    <aws.version>2.29.52</aws.version>
    <next.spark>4.2</next.spark>
    <next.spark.version>4.2.1</next.spark.version>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>hadoop</id>
      <dependencies>
        <dependency><groupId>org.apache.hadoop</groupId><artifactId>hadoop-client-minicluster</artifactId><version>${hadoop.version}</version></dependency>
        <dependency><groupId>org.bouncycastle</groupId><artifactId>bcpkix-jdk18on</artifactId><version>1.78.1</version></dependency>
        <dependency><groupId>javax.xml.bind</groupId><artifactId>jaxb-api</artifactId><version>2.3.1</version></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>spark</id>
      <dependencies>
        <dependency><groupId>org.apache.spark</groupId><artifactId>spark-sql_2.13</artifactId><version>${spark.version}</version></dependency>
        <dependency><groupId>org.apache.spark</groupId><artifactId>spark-yarn_2.13</artifactId><version>${spark.version}</version></dependency>
      </dependencies>
    </profile>
    <profile>
      <!-- The SDK's parts stand in for its bundle, which is 600 MB. -->
      <id>s3a</id>
      <dependencies>
        <dependency>
          <groupId>org.apache.hadoop</groupId><artifactId>hadoop-aws</artifactId><version>${hadoop.version}</version>
          <exclusions><exclusion><groupId>software.amazon.awssdk</groupId><artifactId>bundle</artifactId></exclusion></exclusions>
        </dependency>
        <dependency><groupId>software.amazon.awssdk</groupId><artifactId>s3-transfer-manager</artifactId><version>${aws.version}</version></dependency>
        <dependency><groupId>software.amazon.awssdk</groupId><artifactId>sts</artifactId><version>${aws.version}</version></dependency>
        <dependency><groupId>software.amazon.awssdk</groupId><artifactId>kms</artifactId><version>${aws.version}</version></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>s3mock</id>
      <dependencies>
        <dependency><groupId>com.adobe.testing</groupId><artifactId>s3mock</artifactId><version>4.11.0</version></dependency>
        <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.17</version></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>next-spark</id>
      <dependencies>
        <dependency><groupId>org.apache.spark</groupId><artifactId>spark-sql_2.13</artifactId><version>${next.spark.version}</version></dependency>
        <dependency><groupId>io.delta</groupId><artifactId>delta-spark_${next.spark}_2.13</artifactId><version>4.4.1</version></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>connect</id>
      <dependencies>
        <dependency><groupId>org.apache.spark</groupId><artifactId>spark-connect-client-jvm_2.13</artifactId><version>${spark.version}</version></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
