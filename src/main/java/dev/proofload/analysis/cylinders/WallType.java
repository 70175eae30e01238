package dev.proofload.analysis.cylinders;

/** How thick a wall is. It is information only: stresses always come from the exact solution. */
public enum WallType {
    SOLID,
    THIN,
    THICK
}
