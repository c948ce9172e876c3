package clinic.model;

public abstract class Quantity {
    protected String unit = "mg";
}
