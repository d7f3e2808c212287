package org.ggto.batch.storage;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;

/**
 * Opens files, and remembers the archives among them, so that each is unpacked a few times at most however many members
 * it has. A remembered archive takes temporary disk space. Safe across threads.
 */
public final class OpenArchives {
    private static final int RECENT = 16;

    /** An archive that is needed again so often, as a station's year is on each day, is kept to the end. */
    private static final int OPENINGS_TO_KEEP = 6;

    private final Storage storage;
    private final Map<ArchiveFile, Members> recent = new LinkedHashMap<>(RECENT, 0.75f, true);
    private final Map<ArchiveFile, Members> kept = new HashMap<>();
    private final Map<ArchiveFile, Integer> openings = new HashMap<>();

    public OpenArchives(Storage storage) {
        this.storage = storage;
    }

    public InputFile open(ArchiveFile file) {
        return file.name().equals(file.location())
                ? storage.input(file.location())
                : members(new ArchiveFile(file.location(), file.location(), file.size(), file.modified()))
                        .named(file.name());
    }

    /** Frees the disk space. */
    public synchronized void release() {
        recent.values().forEach(Members::release);
        kept.values().forEach(Members::release);
        recent.clear();
        kept.clear();
    }

    private synchronized Members members(ArchiveFile archive) {
        Members members = kept.getOrDefault(archive, recent.get(archive));
        if (members == null) {
            members = new Members(storage.input(archive.location()));
            (openings.merge(archive, 1, Integer::sum) < OPENINGS_TO_KEEP ? recent : kept).put(archive, members);
        }
        if (recent.size() > RECENT) {
            Iterator<Members> oldest = recent.values().iterator();
            oldest.next().release();
            oldest.remove();
        }
        return members;
    }

    private static final class Members {
        private final InputFile archive;
        private final Map<String, InputFile> byName = new HashMap<>();

        Members(InputFile archive) {
            this.archive = archive;
        }

        synchronized InputFile named(String name) {
            if (byName.isEmpty()) {
                Unpacker.members(archive, new Diagnostics(false)).forEach(member -> byName.put(member.name(), member));
            }
            InputFile member = byName.get(name);
            if (member == null) {
                throw new InputException(name, "is no longer in its archive");
            }
            return member;
        }

        synchronized void release() {
            byName.values().forEach(Unpacker::release);
        }
    }
}
