package shiftlab.db;

import java.sql.ResultSet;
import java.sql.SQLException;

/** Makes a value of a result's current row. */
@FunctionalInterface
public interface RowReader<T> {
  T read(ResultSet row) throws SQLException;
}
