package clinic.store;

import clinic.model.Dose;

public class Prescriptions implements Repository {
    public Dose doseOf(int patient) {
        return new Dose(Queries.number("select amount from prescription where patient = " + patient));
    }
}
