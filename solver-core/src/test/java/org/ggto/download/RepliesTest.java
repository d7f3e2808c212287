package org.ggto.download;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ggto.download.LoopbackServer.file;
import static org.ggto.download.LoopbackServer.reply;
import static org.ggto.download.LoopbackServer.status;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ggto.download.LoopbackServer.Reply;
import org.ggto.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What servers and proxies do to a download. */
class RepliesTest extends DownloadFixture {
    /** Made up, in the layout of section 4. */
    private static final String CIRCULAR = """
            CIRCULAR T 445
            4 - Relations of UTC with predictions of UTC broadcast by GNSS.
              sigma_GPS = 5 ns
              sigma_GAL = 5 ns
            DATE 0h UTC MJD UTC-bUTC_GNSS /ns
                              GPS GAL
            2025-01-01 60676  1.0 2.0
            5 - Time links
            """;

    @Test
    void redirectsAreFollowedButNotForEver() throws IOException {
        assertRefused(fetch(status(302, "Location: /n")), "redirects in a circle");

        server.serve("/moved", status(307, "Location: http://" + server.authority() + "/here"));
        server.serve("/here", file(navigation));
        assertThat(fetch(status(301, "Location: /moved")).file().orElseThrow())
                .hasFileName("n")
                .hasBinaryContent(navigation);
    }

    @ParameterizedTest
    @CsvSource({
        "404, 1, no such file",
        "403, 1, access is refused",
        "204, 1, is no file",
        "429, 4, too many",
        "503, 4, busy"
    })
    void onlyAFailureThatMayPassIsTriedAgain(int code, int attempts, String cause) throws IOException {
        Outcome outcome = fetch(status(code, ""));
        assertRefused(outcome, cause);
        assertRefused(outcome, "no navigation file of 2024-04-09");
        assertThat(server.takeRequests()).hasSize(attempts);
    }

    @Test
    void aFileArrivesWholeAfterABusyServerAndACutReply() throws IOException {
        Reply cut = reply(200, Arrays.copyOf(navigation, 5000), "Content-Length: " + navigation.length);
        Outcome outcome = fetch(status(503, ""), status(429, "Retry-After: 0"), cut, file(navigation));
        assertThat(outcome.file().orElseThrow()).hasBinaryContent(navigation);
        assertThat(Shortfalls.of(List.of(outcome))).isEmpty();
    }

    @Test
    void aPauseThatTheServerAsksForIsKeptOrEndsTheAttempts() throws IOException {
        assertRefused(fetch(status(429, "Retry-After: 3600")), "asks for a pause of 3600 s");
        assertRefused(fetch(status(503, "Retry-After: Fri, 31 Dec 2100 23:59:59 GMT")), "asks for a pause");
        assertThat(server.takeRequests()).hasSize(2);

        long start = System.nanoTime();
        assertThat(fetch(status(429, "Retry-After: 1"), file(navigation)).file())
                .isPresent();
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }

    @Test
    void aCutIsFoundWithOrWithoutALengthOrCompression() throws IOException {
        byte[] plain = unpacked(navigation);
        assertRefused(fetch(reply(200, navigation, "Content-Length: " + (navigation.length + 1))), "cut off");
        assertRefused(fetch(reply(200, "5\r\nabc".getBytes(US_ASCII), "Transfer-Encoding: chunked")), "cut off");
        assertRefused(fetch(file(Arrays.copyOf(navigation, navigation.length - 4))), "cut off");
        assertRefused(fetch(reply(200, Arrays.copyOf(plain, plain.length - 300), "Server: old")), "cut off");
        assertRefused(fetch(file(Arrays.copyOf(plain, 200))), "header");

        navigation[navigation.length - 6] ^= 1;
        assertRefused(fetch(file(navigation)), "damaged");
    }

    @Test
    void anErrorPageOrAnotherKindOrDayIsNotWhatWasAskedFor() throws IOException {
        assertRefused(fetch(file("<!DOCTYPE html><html>Log in</html>".getBytes(US_ASCII))), "is no navigation file");
        assertRefused(fetch(file(new byte[0])), "empty file");
        assertRefused(fetch(file(simulated("A_2024100_MO.rnx.gz"))), "observation file");

        server.serve("/n", file(navigation));
        assertRefused(fetch(new Wanted(Kind.NAVIGATION, DAY.plusDays(1), true), "navigation,/n"), "of another day");
    }

    @Test
    void aProductMustBeWholeAndOfItsDay() throws IOException {
        byte[] product = unpacked(simulated("SIMULATED_2024100_ORB.SP3.gz"));
        Wanted wanted = new Wanted(Kind.PRODUCTS, DAY, false);
        server.serve("/cut", file(Arrays.copyOf(product, product.length - "EOF\n".length())));
        server.serve("/whole", file(product));

        assertRefused(fetch(wanted, "products,/cut"), "cut off");
        assertRefused(fetch(new Wanted(Kind.PRODUCTS, DAY.plusDays(1), false), "products,/whole"), "of that day");
        assertThat(fetch(wanted, "products,/whole").file()).isPresent();
    }

    @Test
    void aCircularMustBeWholeAndTheRightIssue() throws IOException {
        Wanted january = new Wanted(Kind.CIRCULAR_T, LocalDate.of(2025, 1, 1), false);
        server.serve("/cut", file(CIRCULAR.replace("5 - Time links\n", "").getBytes(US_ASCII)));
        server.serve("/other", file(CIRCULAR.replace("445", "446").getBytes(US_ASCII)));
        server.serve("/cirt.445", file(CIRCULAR.getBytes(US_ASCII)));

        assertRefused(fetch(january, "circular-t,/cut"), "cut off");
        assertRefused(fetch(january, "circular-t,/other"), "another issue");
        assertThat(fetch(january, "circular-t,/cirt.{ISSUE}").file())
                .hasValue(folder.resolve("cache/circular-t/445/cirt.445"));
    }

    @Test
    void aReplyBeyondTheLimitIsDroppedWhetherAnnouncedOrEndless() throws IOException {
        assertRefused(fetch(reply(200, new byte[0], "Content-Length: 9999999999")), "larger than the limit of 1 MB");
        Reply endless = out -> {
            reply(200, navigation, "Server: old").write(out);
            while (true) {
                out.write(navigation);
            }
        };
        assertRefused(fetch(endless), "larger than the limit of 1 MB");
    }

    @Test
    void aServerThatFallsSilentIsLeft() throws IOException {
        patience = new Patience(Duration.ofMillis(200), Duration.ZERO, Duration.ZERO, 1 << 20);
        assertRefused(fetch(out -> Thread.sleep(60_000)), "no answer");
        Outcome stalled = fetch(out -> {
            reply(200, Arrays.copyOf(navigation, 2000), "Content-Length: " + navigation.length)
                    .write(out);
            Thread.sleep(60_000);
        });
        // On a loaded machine even the header may be late.
        assertThat(stalled.failures()).extracting(Outcome.Failure::nature).containsExactly(Refusal.Nature.SILENT);
    }

    @Test
    void aSourceThatKeepsFailingIsGivenUpAndEveryDayIsNamed() throws IOException {
        server.serve("/n", status(503, ""));
        List<Wanted> days = DAY.datesUntil(DAY.plusDays(60))
                .map(day -> new Wanted(Kind.NAVIGATION, day, false))
                .toList();

        assertThat(Shortfalls.of(fetch(days, "navigation,/n")))
                .singleElement()
                .asString()
                .contains("of 2024-04-09 to 2024-06-07", "503", "another run");
        assertThat(server.takeRequests()).hasSizeBetween(8 * 4, 11 * 4);
    }

    @Test
    void theEnvironmentsProxyIsUsedWithItsPasswordExceptWhereItSaysNot() throws IOException {
        try (LoopbackServer proxy = new LoopbackServer()) {
            String address = "http://" + server.authority() + "/n";
            proxy.serve(address, status(407, "Proxy-Authenticate: Basic realm=\"p\""), file(navigation));
            String login = "http://Aladdin:open%20sesame@" + proxy.authority();

            environment = Map.of("http_proxy", login, "NO_PROXY", "example.org, 127.0.0.1");
            assertRefused(fetch(status(401, "WWW-Authenticate: Basic realm=\"s\"")), "does not log in");
            assertThat(proxy.takeRequests()).isEmpty();
            assertThat(server.takeRequests()).hasSize(1);
            assertThat(server.headers()).noneMatch(header -> header.contains("Authorization"));

            environment = Map.of("HTTP_PROXY", login, "no_proxy", "27.0.0.1");
            proxy.serve(address + "2", status(407, "Proxy-Authenticate: Basic realm=\"p\""));
            assertRefused(fetch(NAVIGATION, "navigation,/n2"), "password are refused");
            assertThat(fetch(NAVIGATION, "navigation,/n").file()).isPresent();
            assertThat(server.takeRequests()).isEmpty();
            // The example of RFC 7617.
            assertThat(proxy.headers()).contains("Proxy-Authorization: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==");
        }
    }

    @Test
    void aSecureAddressIsTunnelledAndAProxyThatCannotWorkIsNamed() throws IOException {
        String row = "navigation,https://" + server.authority() + "/n";
        try (LoopbackServer proxy = new LoopbackServer()) {
            environment = Map.of("https_proxy", proxy.authority());
            assertRefused(fetch(NAVIGATION, row), "through the proxy " + proxy.authority());
            assertThat(proxy.headers()).contains("CONNECT " + server.authority() + " HTTP/1.1");
            proxy.serve(server.authority(), status(407, "Proxy-Authenticate: Basic realm=\"p\""));
            assertRefused(fetch(NAVIGATION, row), "the proxy wants a name and password");

            environment = Map.of("all_proxy", "socks5://name:secret@" + proxy.authority());
            assertThatThrownBy(() -> fetch(NAVIGATION, row))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("all_proxy")
                    .hasMessageNotContaining("secret");
        }
    }
}
