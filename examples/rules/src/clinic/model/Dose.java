package clinic.model;

@Value
public final class Dose extends Quantity {
    private final int amount;

    public Dose(int amount) {
        this.amount = amount;
    }

    @Override
    public String toString() {
        return amount + " " + unit;
    }
}
