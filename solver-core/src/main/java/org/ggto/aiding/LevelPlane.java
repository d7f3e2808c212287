package org.ggto.aiding;

import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.Unknown;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Enu;
import org.ggto.gnss.LocalFrame;
import org.hipparchus.complex.Complex;

/**
 * The level plane at an epoch's antenna. A vector in it is a complex number, north + i·east, so that a product with
 * e^(iθ) turns it clockwise.
 */
final class LevelPlane {
    private final LocalFrame frame = new LocalFrame();

    LevelPlane(EpochState epoch) {
        Ecef offset = vector(epoch, epoch.layout.position);
        double[] origin = epoch.ranges.origin;
        frame.moveTo(origin[0] + offset.x(), origin[1] + offset.y(), origin[2] + offset.z());
    }

    double height() {
        return frame.height();
    }

    Complex velocity(EpochState epoch) {
        return level(vector(epoch, epoch.layout.velocity));
    }

    double climb(EpochState epoch) {
        return frame.toLocal(vector(epoch, epoch.layout.velocity)).up();
    }

    Complex displacement(EpochState before, EpochState epoch) {
        double[] from = before.ranges.origin;
        double[] to = epoch.ranges.origin;
        return level(new Ecef(to[0] - from[0], to[1] - from[1], to[2] - from[2]))
                .add(level(vector(epoch, epoch.layout.position).minus(vector(before, epoch.layout.position))));
    }

    /** Adds the terms of an Earth-fixed unknown's product with a level vector. */
    void terms(Rows rows, Unknown key, Complex along) {
        Ecef axis = earthFixed(along);
        rows.terms(key, axis.x(), axis.y(), axis.z());
    }

    void earlierTerms(Rows rows, Unknown key, Complex along) {
        Ecef axis = earthFixed(along);
        rows.earlierTerms(key, axis.x(), axis.y(), axis.z());
    }

    void upwardTerms(Rows rows, Unknown key, double factor) {
        Ecef axis = frame.toEarthFixed(new Enu(0, 0, factor));
        rows.terms(key, axis.x(), axis.y(), axis.z());
    }

    static Complex turn(double radians) {
        return new Complex(Math.cos(radians), Math.sin(radians));
    }

    /** North for a vector of no length. */
    static Complex direction(Complex vector) {
        double length = vector.norm();
        return length > 0 ? vector.divide(length) : Complex.ONE;
    }

    static double dot(Complex one, Complex other) {
        return one.getReal() * other.getReal() + one.getImaginary() * other.getImaginary();
    }

    private Ecef earthFixed(Complex vector) {
        return frame.toEarthFixed(new Enu(vector.getImaginary(), vector.getReal(), 0));
    }

    private Complex level(Ecef vector) {
        Enu local = frame.toLocal(vector);
        return new Complex(local.north(), local.east());
    }

    private static Ecef vector(EpochState epoch, Unknown key) {
        return new Ecef(epoch.value(key, 0), epoch.value(key, 1), epoch.value(key, 2));
    }
}
