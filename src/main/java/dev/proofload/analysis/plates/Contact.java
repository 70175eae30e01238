package dev.proofload.analysis.plates;

import static dev.proofload.fields.Range.ANY;
import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Choices;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two smooth, frictionless elastic bodies under a normal force. A radius is negative if concave, and left out if flat. */
@Kind(name = "contact", about = "Hertz contact of spheres, cylinders or general bodies", details = ContactBody.class)
public record Contact(
        @Field(about = "Of the first body") Material material,

        @Field(computedDefault = "material", about = "Of the second body") @Nullable
        Material matingMaterial,

        @Field(about = "Cylinders have parallel axes; crossed ones are general")
        Geometry geometry,

        @Field(is = FORCE, about = "Normal force") double force,

        @Field(
                is = LENGTH,
                range = ANY,
                computedDefault = "flat",
                about = "Of a sphere or cylinder; negative if concave")
        @Nullable
        Double diameter,

        @Field(is = LENGTH, range = ANY, computedDefault = "flat", about = "Of the second") @Nullable
        Double matingDiameter,

        @Field(is = LENGTH, about = "Of the line where cylinders touch") @Nullable
        Double length,

        @Field(
                is = LENGTH,
                range = ANY,
                computedDefault = "flat",
                about = "General: a principal radius of the first body")
        @Nullable
        Double radius,

        @Field(is = LENGTH, range = ANY, computedDefault = "flat", about = "Its other principal radius") @Nullable
        Double crossRadius,

        @Field(is = LENGTH, range = ANY, computedDefault = "flat", about = "A principal radius of the second body")
        @Nullable
        Double matingRadius,

        @Field(is = LENGTH, range = ANY, computedDefault = "flat", about = "Its other principal radius") @Nullable
        Double matingCrossRadius,

        @Field(is = ANGLE, range = ANY, orElse = "0", about = "Between the planes of `radius` and `matingRadius`")
        double angle,

        @Field(is = STRESS, about = "Limit on the peak pressure; it replaces the strength rules") @Nullable
        Double allowableContactPressure,

        @Field(is = LENGTH, about = "Limit on the approach; not for cylinders") @Nullable
        Double deflectionLimit)
        implements Analysable<ContactAnalysis.Values>, Validated {

    /** The forms of the bodies. */
    public enum Geometry {
        SPHERES,
        CYLINDERS,
        GENERAL
    }

    @Override
    public void validate(Faults faults) {
        List<String> diameters = List.of("diameter", "matingDiameter");
        List<String> radii = List.of("radius", "crossRadius", "matingRadius", "matingCrossRadius");
        String when = "for the geometry " + Choices.name(geometry);
        if (geometry == Geometry.GENERAL) {
            faults.forbid(when, diameters.toArray(String[]::new));
        } else {
            faults.forbid(
                    when, Stream.concat(radii.stream(), Stream.of("angle")).toArray(String[]::new));
        }
        if (geometry == Geometry.CYLINDERS) {
            faults.need(when, "length");
            faults.forbid(when + ", whose approach depends on the whole bodies", "deflectionLimit");
        } else {
            faults.forbid(when, "length");
        }
        List<@Nullable Double> sizes =
                Arrays.asList(diameter, matingDiameter, radius, crossRadius, matingRadius, matingCrossRadius);
        List<String> names = Stream.concat(diameters.stream(), radii.stream()).toList();
        IntStream.range(0, names.size())
                .forEach(i -> faults.rejectIf(
                        Objects.equals(sizes.get(i), 0.0), names.get(i), "it cannot be 0; leave it out for a flat"));
        if (!faults.any()) {
            Gap gap = Gap.of(this);
            String field = geometry == Geometry.GENERAL ? "radius" : "diameter";
            faults.rejectIf(
                    !gap.closes(),
                    field,
                    "the bodies do not touch at a point or a line; a convex one must be smaller than its seat");
            faults.rejectIf(
                    geometry == Geometry.GENERAL && gap.closes() && gap.isLine(),
                    field,
                    "the bodies touch along a line or more; use the geometry cylinders");
        }
    }

    @Override
    public ContactAnalysis.@Nullable Values analyse(Context context) {
        Material mating = Objects.requireNonNullElse(matingMaterial, material);
        return material.elasticModulus() == null || mating.elasticModulus() == null
                ? null
                : new ContactAnalysis(this, mating, context).values();
    }
}
