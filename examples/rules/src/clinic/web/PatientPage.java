package clinic.web;

import clinic.store.Prescriptions;
import clinic.store.Statistics;

public class PatientPage {
    public String render(Prescriptions prescriptions, int patient) {
        return prescriptions.doseOf(patient) + ", " + Statistics.visitsOf(patient) + " visits";
    }
}
