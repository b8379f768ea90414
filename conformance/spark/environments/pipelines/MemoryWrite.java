package referee;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.connector.write.*;
import org.apache.spark.sql.connector.write.streaming.*;
import org.apache.spark.sql.types.StructType;

/** Gathers the rows of a write, and hands them to the table only if the whole write succeeds. */
record MemoryWrite(StructType schema, Consumer<List<InternalRow>> store)
    implements WriteBuilder, Write, BatchWrite, StreamingWrite {

  private record Rows(List<InternalRow> rows) implements WriterCommitMessage {}

  private static final class Writer implements DataWriter<InternalRow> {
    private final List<InternalRow> rows = new ArrayList<>();
    private final UnsafeProjection flatten;

    Writer(StructType schema) {
      flatten = UnsafeProjection.create(schema);
    }

    @Override
    public void write(InternalRow row) {
      rows.add(flatten.apply(row).copy());
    }

    @Override
    public WriterCommitMessage commit() {
      return new Rows(rows);
    }

    @Override
    public void abort() {}

    @Override
    public void close() {}
  }

  private record Writers(StructType schema) implements DataWriterFactory, StreamingDataWriterFactory {
    @Override
    public DataWriter<InternalRow> createWriter(int partition, long task) {
      return new Writer(schema);
    }

    @Override
    public DataWriter<InternalRow> createWriter(int partition, long task, long epoch) {
      return new Writer(schema);
    }
  }

  @Override
  public Write build() {
    return this;
  }

  @Override
  public BatchWrite toBatch() {
    return this;
  }

  @Override
  public StreamingWrite toStreaming() {
    return this;
  }

  @Override
  public DataWriterFactory createBatchWriterFactory(PhysicalWriteInfo info) {
    return new Writers(schema);
  }

  @Override
  public StreamingDataWriterFactory createStreamingWriterFactory(PhysicalWriteInfo info) {
    return new Writers(schema);
  }

  @Override
  public boolean useCommitCoordinator() {
    return false;
  }

  @Override
  public void commit(WriterCommitMessage[] messages) {
    store.accept(Arrays.stream(messages).flatMap(message -> ((Rows) message).rows().stream()).toList());
  }

  @Override
  public void commit(long epoch, WriterCommitMessage[] messages) {
    commit(messages);
  }

  @Override
  public void abort(WriterCommitMessage[] messages) {}

  @Override
  public void abort(long epoch, WriterCommitMessage[] messages) {}
}
