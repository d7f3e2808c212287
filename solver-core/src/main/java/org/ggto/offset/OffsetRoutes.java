package org.ggto.offset;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the routes between two time scales that a set of offsets allows. */
final class OffsetRoutes {
    static final List<TimeBase> SYSTEMS = List.of(
            TimeBase.GPS,
            TimeBase.GALILEO,
            TimeBase.BEIDOU,
            TimeBase.GLONASS,
            TimeBase.QZSS,
            TimeBase.NAVIC,
            TimeBase.SBAS);

    /** Each provider's track of a pair, once in each direction. */
    private final List<OffsetRoute.Leg> legs = new ArrayList<>();

    /** The tracks that hold no value, only notices that there is none. */
    final List<OffsetRoute.Leg> silent = new ArrayList<>();

    final List<SatelliteDisagreement> disagreements = new ArrayList<>();

    OffsetRoutes(List<BroadcastOffset> offsets) {
        Map<String, List<BroadcastOffset>> groups = new TreeMap<>();
        for (BroadcastOffset offset : offsets) {
            int one = offset.pair().system().ordinal();
            int other = offset.pair().reference().ordinal();
            String key = offset.transmission().provider() + " " + Math.min(one, other) + " " + Math.max(one, other);
            OffsetCollector.group(groups, key).add(offset);
        }
        for (List<BroadcastOffset> group : groups.values()) {
            OffsetTrack track = new OffsetTrack(group);
            disagreements.addAll(track.disagreements());
            TimeBase provider = group.get(0).transmission().provider();
            if (!track.isEmpty()) {
                legs.add(new OffsetRoute.Leg(group.get(0).pair(), provider, track));
                legs.add(new OffsetRoute.Leg(group.get(0).pair().reversed(), provider, track));
            } else if (group.stream().anyMatch(Withdrawals::isNotice)) {
                silent.add(new OffsetRoute.Leg(group.get(0).pair(), provider, track));
            }
        }
    }

    /** The routes that give system minus reference, the preferred first. */
    List<OffsetRoute> between(TimeBase system, TimeBase reference) {
        List<OffsetRoute> routes = new ArrayList<>();
        if (system == reference) {
            return routes;
        }
        for (OffsetRoute.Leg leg : legs) {
            if (leg.pair().system() == system && leg.pair().reference() == reference) {
                insert(routes, new OffsetRoute(leg.provider().sourceName(), leg));
            }
        }
        if (!system.isUtc() && !reference.isUtc()) {
            derive(
                    routes,
                    OffsetSource.THROUGH_UTC,
                    best(system, system.ownUtc()),
                    best(reference.ownUtc(), reference));
            for (TimeBase third : SYSTEMS) {
                derive(routes, OffsetSource.through(third), best(system, third), best(third, reference));
            }
        }
        return routes;
    }

    private static void derive(
            List<OffsetRoute> routes,
            OffsetSource source,
            OffsetRoute.@Nullable Leg first,
            OffsetRoute.@Nullable Leg second) {
        if (first != null && second != null) {
            insert(routes, new OffsetRoute(source.name(), first, second));
        }
    }

    private static void insert(List<OffsetRoute> routes, OffsetRoute route) {
        int index = 0;
        while (index < routes.size() && routes.get(index).rank() <= route.rank()) {
            index++;
        }
        routes.add(index, route);
    }

    private OffsetRoute.@Nullable Leg best(TimeBase from, TimeBase to) {
        OffsetRoute.Leg best = null;
        for (OffsetRoute.Leg leg : legs) {
            if (leg.pair().system() == from
                    && leg.pair().reference() == to
                    && (best == null || leg.sigma() < best.sigma())) {
                best = leg;
            }
        }
        return best;
    }
}
