package dev.proofload.kinds;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.beams.Bar;
import dev.proofload.analysis.beams.Beam;
import dev.proofload.analysis.beams.CurvedBeam;
import dev.proofload.analysis.beams.Ring;
import dev.proofload.analysis.bolts.BoltedJoint;
import dev.proofload.analysis.columns.Column;
import dev.proofload.analysis.columns.TimberColumn;
import dev.proofload.analysis.cylinders.CompoundCylinder;
import dev.proofload.analysis.cylinders.Cylinder;
import dev.proofload.analysis.cylinders.PressFit;
import dev.proofload.analysis.cylinders.RotatingDisk;
import dev.proofload.analysis.plates.Contact;
import dev.proofload.analysis.plates.Plate;
import dev.proofload.analysis.plates.Socket;
import dev.proofload.analysis.plates.Trunnion;
import dev.proofload.analysis.pressure.Nozzle;
import dev.proofload.analysis.pressure.Pipe;
import dev.proofload.analysis.pressure.VesselHead;
import dev.proofload.analysis.pressure.VesselShell;
import dev.proofload.analysis.springs.CompressionSpring;
import dev.proofload.analysis.steel.SteelMember;
import dev.proofload.analysis.strength.Crack;
import dev.proofload.analysis.strength.NotchedBar;
import dev.proofload.analysis.strength.Shaft;
import dev.proofload.analysis.strength.StressPoint;
import dev.proofload.analysis.welds.Weld;
import dev.proofload.design.ElementKind;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Every element kind. A new one needs only its line here. */
public final class Kinds {
    private static final List<Class<? extends Analysable<?>>> RECORDS = List.of(
            VesselShell.class,
            VesselHead.class,
            Nozzle.class,
            Pipe.class,
            Weld.class,
            SteelMember.class,
            BoltedJoint.class,
            CompressionSpring.class,
            StressPoint.class,
            Shaft.class,
            NotchedBar.class,
            Crack.class,
            Column.class,
            TimberColumn.class,
            Beam.class,
            Bar.class,
            CurvedBeam.class,
            Ring.class,
            Plate.class,
            Trunnion.class,
            Socket.class,
            Contact.class,
            Cylinder.class,
            CompoundCylinder.class,
            PressFit.class,
            RotatingDisk.class);

    private static final Map<String, ElementKind> BY_NAME = Collections.unmodifiableMap(RECORDS.stream()
            .map(ElementKind::of)
            .collect(Collectors.toMap(ElementKind::name, kind -> kind, (first, second) -> first, LinkedHashMap::new)));

    private Kinds() {}

    public static Map<String, ElementKind> all() {
        return BY_NAME;
    }
}
