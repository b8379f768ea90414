package referee;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.catalyst.analysis.NoSuchTableException;
import org.apache.spark.sql.catalyst.analysis.TableAlreadyExistsException;
import org.apache.spark.sql.connector.catalog.*;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/**
 * A home for AUTO CDC targets. Spark asks for tables that it can run MERGE on row by row, and ships none.
 * A table may be made in any namespace, and names match in any letter case.
 */
public final class MemoryCatalog implements TableCatalog, SupportsNamespaces {
  // Static, because each streaming query makes its own instance of the catalog.
  private static final Map<List<String>, MemoryTable> TABLES = new ConcurrentHashMap<>();

  private String name;

  public static void clear() {
    TABLES.clear();
  }

  private static List<String> key(Identifier id) {
    return List.of(String.join(".", id.namespace()).toLowerCase(Locale.ROOT), id.name().toLowerCase(Locale.ROOT));
  }

  @Override
  public void initialize(String name, CaseInsensitiveStringMap options) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String[] defaultNamespace() {
    return new String[] {"default"};
  }

  @Override
  public MemoryTable loadTable(Identifier id) throws NoSuchTableException {
    MemoryTable table = TABLES.get(key(id));
    if (table == null) throw new NoSuchTableException(id);
    return table;
  }

  @Override
  public Table createTable(Identifier id, TableInfo info) throws TableAlreadyExistsException {
    MemoryTable table = new MemoryTable(id.toString(), info.schema(), info.properties());
    if (TABLES.putIfAbsent(key(id), table) != null) throw new TableAlreadyExistsException(id);
    return table;
  }

  @Override
  public Table alterTable(Identifier id, TableChange... changes) throws NoSuchTableException {
    MemoryTable table = loadTable(id);
    table.alter(Arrays.asList(changes));
    return table;
  }

  @Override
  public boolean dropTable(Identifier id) {
    return TABLES.remove(key(id)) != null;
  }

  @Override
  public Map<String, String> loadNamespaceMetadata(String[] namespace) {
    return Map.of();
  }

  @Override
  public boolean namespaceExists(String[] namespace) {
    return Arrays.equals(namespace, defaultNamespace());
  }

  @Override
  public void createNamespace(String[] namespace, Map<String, String> metadata) {}

  @Override
  public Identifier[] listTables(String[] namespace) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void renameTable(Identifier from, Identifier to) {
    throw new UnsupportedOperationException();
  }

  @Override
  public String[][] listNamespaces() {
    throw new UnsupportedOperationException();
  }

  @Override
  public String[][] listNamespaces(String[] namespace) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void alterNamespace(String[] namespace, NamespaceChange... changes) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean dropNamespace(String[] namespace, boolean cascade) {
    throw new UnsupportedOperationException();
  }
}
