package clinic.store;

import java.sql.DriverManager;
import java.sql.SQLException;

public class Queries {
    public static int number(String query) {
        try (var connection = DriverManager.getConnection("jdbc:clinic")) {
            var rows = connection.createStatement().executeQuery(query);
            return rows.next() ? rows.getInt(1) : 0;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
