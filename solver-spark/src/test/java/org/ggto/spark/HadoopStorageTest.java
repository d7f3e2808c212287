package org.ggto.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.ggto.Folders;
import org.ggto.batch.LocalWorkers;
import org.ggto.batch.storage.LocalStorage;
import org.ggto.cli.BatchLauncher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Through a file system of another scheme, so that nothing can slip past Hadoop to the local one. */
class HadoopStorageTest {
    @TempDir
    Path scratch;

    /** This machine's files under the scheme {@code store}. */
    public static final class Store extends RawLocalFileSystem {
        @Override
        public URI getUri() {
            return URI.create("store:///");
        }

        /** A folder with a file named "stuck" cannot be moved. */
        @Override
        public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to) throws IOException {
            return !pathToFile(from).toPath().resolve("stuck").toFile().exists() && super.rename(from, to);
        }
    }

    private static HadoopStorage storage() {
        Configuration configuration = new Configuration();
        configuration.set("fs.store.impl", Store.class.getName());
        return new HadoopStorage(configuration);
    }

    private static String batch(String... arguments) {
        StringWriter messages = new StringWriter();
        PrintWriter terminal = new PrintWriter(messages);
        int exitCode = BatchLauncher.run(List.of(arguments), storage(), new LocalWorkers(2), terminal, terminal);
        return "exit " + exitCode + "\n" + messages;
    }

    @Test
    void aStoreGetsTheLocalResultsAndIsResumedAndUpdatedLikeAFolder() throws IOException {
        Path archive = SimulatedArchive.write(scratch.resolve("archive"), 1);
        Map<String, String> local = SimulatedArchive.localResults(archive, scratch.resolve("local"));
        local.remove(LocalStorage.LOCK);
        String output = "store://" + scratch.resolve("stored");
        assertThat(batch("store://" + archive + "/", "-o", output, "--estimator", "ls", "--residuals"))
                .contains("2 ok, 1 failed");
        assertThat(batch("store://" + archive, "-o", output, "--estimator", "ls", "--residuals"))
                .contains("2 ok (2 done before)");
        assertThat(batch(archive.toString(), "-o", output)).contains("exit 4", "2 ok, 1 failed");
        assertThat(Folders.contents(scratch.resolve("stored"))).isEqualTo(local);
    }

    @Test
    void aLeaseKeepsOthersOutUntilItIsGivenUpOrLapses() throws IOException {
        HadoopStorage storage = storage();
        String folder = "store://" + scratch;
        Closeable first = storage.lock(folder).orElseThrow();
        assertThat(storage.lock(folder)).isEmpty();
        first.close();
        storage.lock(folder).orElseThrow().close();

        Path abandoned = Files.createFile(scratch.resolve(LocalStorage.LOCK));
        assertThat(storage.lock(folder)).isEmpty();
        Files.setLastModifiedTime(
                abandoned, FileTime.from(Instant.now().minus(Lease.LIFE).minusSeconds(1)));
        storage.lock(folder).orElseThrow().close();
        assertThat(abandoned).doesNotExist();
    }

    @Test
    void aResultThatCannotBeMovedIntoPlaceLeavesTheEarlierOne() throws IOException {
        Path earlier =
                Files.writeString(Files.createDirectory(scratch.resolve("day")).resolve("a.csv"), "earlier");
        Path draft = Files.createDirectory(scratch.resolve("draft"));
        Files.createFile(draft.resolve("stuck"));

        assertThatThrownBy(() -> storage()
                        .publish(draft, "store://" + earlier.getParent(), "store://" + scratch.resolve("work")))
                .isInstanceOf(IOException.class);

        assertThat(earlier).hasContent("earlier");
    }
}
