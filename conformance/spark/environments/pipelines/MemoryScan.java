package referee;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.*;
import org.apache.spark.sql.connector.read.streaming.*;
import org.apache.spark.sql.types.StructType;

/** Reads a table whole, or as a stream in which all new rows make one micro-batch. */
record MemoryScan(MemoryTable table, StructType readSchema)
    implements Scan, Batch, MicroBatchStream, SupportsTriggerAvailableNow {

  private record Rows(List<InternalRow> rows) implements InputPartition {}

  private static final class Position extends Offset {
    final int rowsRead;

    Position(int rowsRead) {
      this.rowsRead = rowsRead;
    }

    @Override
    public String json() {
      return Integer.toString(rowsRead);
    }
  }

  private static final class Reader implements PartitionReader<InternalRow> {
    private final Iterator<InternalRow> rest;
    private InternalRow current;

    Reader(InputPartition partition) {
      rest = ((Rows) partition).rows().iterator();
    }

    @Override
    public boolean next() {
      current = rest.hasNext() ? rest.next() : null;
      return current != null;
    }

    @Override
    public InternalRow get() {
      return current;
    }

    @Override
    public void close() {}
  }

  private static InputPartition[] onePartition(List<InternalRow> rows) {
    return new InputPartition[] {new Rows(new ArrayList<>(rows))};
  }

  @Override
  public Batch toBatch() {
    return this;
  }

  @Override
  public MicroBatchStream toMicroBatchStream(String checkpoint) {
    return this;
  }

  @Override
  public InputPartition[] planInputPartitions() {
    return onePartition(table.rows());
  }

  @Override
  public InputPartition[] planInputPartitions(Offset start, Offset end) {
    return onePartition(table.rows().subList(((Position) start).rowsRead, ((Position) end).rowsRead));
  }

  @Override
  public PartitionReaderFactory createReaderFactory() {
    return Reader::new;
  }

  @Override
  public Offset initialOffset() {
    return new Position(0);
  }

  @Override
  public Offset latestOffset() {
    return new Position(table.appendedRows());
  }

  @Override
  public Offset latestOffset(Offset start, ReadLimit limit) {
    return latestOffset();
  }

  @Override
  public Offset deserializeOffset(String json) {
    return new Position(Integer.parseInt(json));
  }

  @Override
  public void prepareForTriggerAvailableNow() {}

  @Override
  public void commit(Offset end) {}

  @Override
  public void stop() {}
}
