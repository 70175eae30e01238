package dev.proofload.design;

import dev.proofload.fields.Extra;
import java.util.List;
import java.util.stream.Stream;

/** The shape of a cross-section, with the dimensions that it needs and those that it may have. */
public enum Shape {
    ROUND("diameter", ""),
    TUBE("outsideDiameter", "insideDiameter thickness"),
    RECTANGLE("width depth", ""),
    ELLIPSE("width depth", ""),
    BOX("width depth", "thickness webThickness flangeThickness builtUp"),
    I_SHAPE(
            "depth flangeWidth",
            "thickness webThickness flangeThickness filletRadius outerFlangeWidth outerFlangeThickness builtUp webHeight"),
    TEE("depth flangeWidth", "thickness webThickness flangeThickness filletRadius shearCenter"),
    CHANNEL("depth flangeWidth", "thickness webThickness flangeThickness filletRadius webHeight shearCenter"),
    CUSTOM("", "shearArea torsionModulus"),
    @Extra
    SPLIT_TUBE("outsideDiameter", "insideDiameter thickness"),
    @Extra
    HOLLOW_ELLIPSE("width depth insideRatio", ""),
    @Extra
    TRIANGLE("side", ""),
    @Extra
    HEXAGON("acrossFlats", ""),
    @Extra
    ANGLE("depth flangeWidth", "thickness webThickness flangeThickness filletRadius"),
    @Extra
    THIN_CLOSED("enclosedArea walls", ""),
    @Extra
    TRAPEZOID("depth innerWidth outerWidth", "");

    static final List<String> ALL_DIMENSIONS = Stream.of(values())
            .flatMap(shape -> Stream.concat(shape.needed().stream(), shape.allowed().stream()))
            .distinct()
            .toList();

    private final String needed;
    private final String allowed;

    Shape(String needed, String allowed) {
        this.needed = needed;
        this.allowed = allowed;
    }

    List<String> needed() {
        return needed.isEmpty() ? List.of() : List.of(needed.split(" ", -1));
    }

    List<String> allowed() {
        return allowed.isEmpty() ? List.of() : List.of(allowed.split(" ", -1));
    }

    /** Made of flanges and a web, and not closed. */
    public boolean open() {
        return this == I_SHAPE || this == TEE || this == CHANNEL || this == ANGLE;
    }
}
