<!-- The jars that Delta Lake needs beside those that come with pyspark. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>cdc-playground</groupId>
  <artifactId>delta-jars</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>io.delta</groupId>
      <artifactId>delta-spark_4.2_2.13</artifactId>
      <version>4.4.1</version>
    </dependency>
  </dependencies>
</project>
