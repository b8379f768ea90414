package referee;

import static org.apache.spark.sql.connector.catalog.TableCapability.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.catalog.*;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.connector.write.*;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import scala.Option;
import scala.jdk.javaapi.CollectionConverters;

/** A list of rows. It knows nothing of keys or sequences: for a MERGE, Spark reads all rows and hands back all rows. */
final class MemoryTable implements SupportsRead, SupportsWrite, SupportsRowLevelOperations, TruncatableTable {
  private final String name;
  private volatile StructType schema;
  private volatile Map<String, String> properties;
  private volatile List<InternalRow> rows = List.of();
  private volatile boolean rewritten;

  MemoryTable(String name, StructType schema, Map<String, String> properties) {
    this.name = name;
    this.schema = schema;
    this.properties = properties;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Column[] columns() {
    return CatalogV2Util.structTypeToV2Columns(schema, false);
  }

  @Override
  public Map<String, String> properties() {
    return properties;
  }

  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(BATCH_READ, BATCH_WRITE, MICRO_BATCH_READ, STREAMING_WRITE);
  }

  List<InternalRow> rows() {
    return rows;
  }

  /** A stream's position is a count of rows, which means something only while rows are just appended. */
  int appendedRows() {
    if (rewritten) throw new UnsupportedOperationException("A stream cannot follow the changed rows of " + name);
    return rows.size();
  }

  @Override
  public synchronized boolean truncateTable() {
    rows = List.of();
    rewritten = false;
    return true;
  }

  private synchronized void append(List<InternalRow> added) {
    List<InternalRow> all = new ArrayList<>(rows);
    all.addAll(added);
    rows = all;
  }

  private synchronized void replace(List<InternalRow> all) {
    rows = all;
    rewritten = true;
  }

  synchronized void alter(List<TableChange> changes) {
    var list = CollectionConverters.asScala(changes).toSeq();
    StructType altered = CatalogV2Util.applySchemaChanges(schema, list, Option.empty(), "ALTER TABLE");
    rows = rows.stream().map(row -> reshape(row, altered)).toList();
    schema = altered;
    properties = CatalogV2Util.applyPropertiesChanges(properties, list);
  }

  private InternalRow reshape(InternalRow row, StructType altered) {
    return new GenericInternalRow(Arrays.stream(altered.fields()).map(field -> valueOf(row, field)).toArray());
  }

  private Object valueOf(InternalRow row, StructField field) {
    int index = Arrays.asList(schema.fieldNames()).indexOf(field.name());
    if (index < 0) return null;
    if (!schema.apply(index).dataType().sameType(field.dataType())) {
      throw new UnsupportedOperationException("Stored rows cannot change the type of " + field.name());
    }
    return row.isNullAt(index) ? null : row.get(index, field.dataType());
  }

  @Override
  public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
    return () -> new MemoryScan(this, schema);
  }

  @Override
  public WriteBuilder newWriteBuilder(LogicalWriteInfo info) {
    return new MemoryWrite(schema, this::append);
  }

  @Override
  public RowLevelOperationBuilder newRowLevelOperationBuilder(RowLevelOperationInfo operation) {
    return () ->
        new RowLevelOperation() {
          @Override
          public Command command() {
            return operation.command();
          }

          @Override
          public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
            return MemoryTable.this.newScanBuilder(options);
          }

          @Override
          public WriteBuilder newWriteBuilder(LogicalWriteInfo info) {
            return new MemoryWrite(schema, MemoryTable.this::replace);
          }
        };
  }
}
