package clinic.model;

/** Marks a class whose instances never change. */
public @interface Value {}
