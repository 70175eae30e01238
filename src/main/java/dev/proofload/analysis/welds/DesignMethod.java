package dev.proofload.analysis.welds;

/** The two design methods of AISC 360. */
public enum DesignMethod {
    ASD,
    LRFD
}
