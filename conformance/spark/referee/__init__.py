"""Runs scripts of steps on real Apache Spark, for the playground's engine to be compared with."""
