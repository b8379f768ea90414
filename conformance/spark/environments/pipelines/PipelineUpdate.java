package referee;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.pipelines.graph.*;
import scala.collection.immutable.Map$;
import scala.runtime.BoxedUnit;

/** Runs one update of a SQL pipeline with Spark's own pipeline classes, in this JVM and with no Connect server. */
public final class PipelineUpdate {
  private PipelineUpdate() {}

  public static void run(SparkSession spark, String source, boolean fullRefresh, String storage) throws Throwable {
    SparkSession.setActiveSession(spark);
    var graph = new GraphRegistrationContext(spark.catalog().currentCatalog(), "default", Map$.MODULE$.empty());
    new SqlGraphRegistrationContext(graph).processSqlFile(source, "pipeline.sql", spark);

    // A flow that fails is reported as an event, not thrown.
    Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    TableFilter all = AllTables$.MODULE$;
    TableFilter none = NoTables$.MODULE$;
    var update =
        new PipelineUpdateContextImpl(
            graph.toDataflowGraph(),
            event -> {
              event.error().foreach(failures::add);
              return BoxedUnit.UNIT;
            },
            fullRefresh ? none : all,
            fullRefresh ? all : none,
            storage);
    try {
      update.pipelineExecution().runPipeline();
    } catch (Throwable thrown) {
      failures.add(thrown);
    }
    if (!failures.isEmpty()) throw failures.peek();
  }
}
