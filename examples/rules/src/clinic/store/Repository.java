package clinic.store;

public interface Repository {}
