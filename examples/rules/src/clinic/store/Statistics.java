package clinic.store;

public class Statistics {
    public static int visitsOf(int patient) {
        return Queries.number("select count(*) from visit where patient = " + patient);
    }
}
