package org.ggto.download;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.ggto.Version;
import org.ggto.download.Refusal.Nature;

/** One attempt at one address, with the JDK's client. Safe across threads. */
final class Http {
    /** A reply that brings less than this within {@link Patience#silence} has stalled. */
    private static final int LEAST_PROGRESS = 1024;

    private final Patience patience;
    private final Proxies proxies;
    private final HttpClient client;

    /** Until when each server has asked to be left alone. */
    private final Map<String, Instant> quietUntil = new ConcurrentHashMap<>();

    Http(Patience patience, Proxies proxies) {
        this.patience = patience;
        this.proxies = proxies;
        HttpClient.Builder builder = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                // This never follows a redirect from https to http.
                .followRedirects(HttpClient.Redirect.NORMAL)
                .connectTimeout(patience.silence())
                .proxy(proxies);
        proxies.login().ifPresent(builder::authenticator);
        client = builder.build();
    }

    /** Writes the reply to a file. An {@link IOException} is the disk's fault. */
    void get(URI address, Path file) throws Refusal, IOException, InterruptedException {
        Instant quiet = quietUntil.getOrDefault(address.getAuthority(), Instant.EPOCH);
        Thread.sleep(Math.max(0, Duration.between(Instant.now(), quiet).toMillis() + 1));
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            HttpResponse<Flow.Publisher<List<ByteBuffer>>> reply = send(address);
            Body body = new Body(channel, patience.bytes());
            try {
                // A proxy's refusal of a tunnel has no body.
                Optional.ofNullable(reply.body()).ifPresent(bytes -> bytes.subscribe(body));
                if (reply.statusCode() != 200) {
                    throw refusal(address, reply);
                } else if (reply.headers().firstValueAsLong("Content-Length").orElse(0) > patience.bytes()) {
                    throw body.tooLarge();
                }
                await(body);
            } finally {
                body.abandon();
            }
        }
    }

    private HttpResponse<Flow.Publisher<List<ByteBuffer>>> send(URI address) throws Refusal, InterruptedException {
        String through = proxies.through(address);
        try {
            return client.send(
                    HttpRequest.newBuilder(address)
                            .timeout(patience.silence())
                            .header("User-Agent", "ggto/" + Version.current())
                            .build(),
                    HttpResponse.BodyHandlers.ofPublisher());
        } catch (HttpTimeoutException e) {
            throw new Refusal(Nature.SILENT, "no answer" + through + " within " + seconds(patience.silence()));
        } catch (ConnectException e) {
            boolean unknown = isCausedBy(e, UnresolvedAddressException.class);
            throw new Refusal(Nature.SILENT, "no connection" + through + (unknown ? ", for the name is unknown" : ""));
        } catch (SSLException e) {
            if (isCausedBy(e, CertificateException.class)) {
                throw new Refusal(
                        Nature.CLOSED,
                        "Java does not trust its certificate" + through
                                + " (GGTO_JAVA_OPTS=-Djavax.net.ssl.trustStore=FILE names those to trust)");
            }
            throw new Refusal(Nature.SILENT, "no secure connection" + through + " (" + e.getMessage() + ")");
        } catch (IOException e) {
            // Given a proxy's password, the client answers 401 and 407 itself, and tells its failure only in words.
            String words = String.valueOf(e.getMessage());
            if (words.contains("too many authentication attempts")) {
                throw new Refusal(Nature.CLOSED, "the name and password are refused" + through);
            } else if (words.contains("No credentials") || words.contains("WWW-Authenticate")) {
                throw new Refusal(Nature.WRONG, "access is refused, and ggto does not log in");
            }
            throw new Refusal(Nature.PASSING, "the exchange" + through + " broke off (" + words + ")");
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw new Refusal(Nature.WRONG, "the reply is not valid (" + e.getMessage() + ")");
        }
    }

    private static boolean isCausedBy(Throwable failure, Class<? extends Exception> kind) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(kind::isInstance);
    }

    private void await(Body body) throws Refusal, IOException, InterruptedException {
        for (long before = 0; ; before = body.received()) {
            try {
                body.whole.get(patience.silence().toMillis(), TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException e) {
                if (body.received() - before < LEAST_PROGRESS) {
                    throw new Refusal(Nature.SILENT, "the reply stalled for " + seconds(patience.silence()));
                }
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Refusal refusal) {
                    throw refusal;
                }
                throw e.getCause() instanceof UncheckedIOException disk && disk.getCause() != null
                        ? disk.getCause()
                        : new IOException(e);
            }
        }
    }

    private Refusal refusal(URI address, HttpResponse<?> reply) {
        int status = reply.statusCode();
        String code = " (HTTP " + status + ")";
        return switch (status) {
            case 404, 410 -> new Refusal(Nature.ABSENT, "no such file" + code);
            case 401, 403 -> new Refusal(Nature.WRONG, "access is refused" + code + ", and ggto does not log in");
            case 407 ->
                new Refusal(
                        Nature.CLOSED,
                        "the proxy wants a name and password" + code
                                + ", as in https_proxy=http://NAME:PASSWORD@HOST:PORT");
            case 301, 302, 303, 307, 308 ->
                new Refusal(Nature.WRONG, "it redirects in a circle, or to an address that is not secure" + code);
            case 408, 429, 500, 502, 503, 504 -> {
                String cause = (status == 429 ? "too many requests" : "the server is busy or out of order") + code;
                Duration pause = reply.headers()
                        .firstValue("Retry-After")
                        .map(Http::pause)
                        .orElse(Duration.ZERO);
                if (pause.compareTo(patience.longestPause()) > 0) {
                    yield new Refusal(Nature.CLOSED, cause + ", and it asks for a pause of " + seconds(pause));
                }
                quietUntil.merge(
                        address.getAuthority(),
                        Instant.now().plus(pause),
                        (one, other) -> one.isAfter(other) ? one : other);
                yield new Refusal(Nature.PASSING, cause);
            }
            default -> new Refusal(Nature.WRONG, "the reply is no file" + code);
        };
    }

    /** RFC 9110, 10.2.3: a number of seconds, or a date. */
    private static Duration pause(String retryAfter) {
        try {
            return retryAfter.matches("\\d{1,12}")
                    ? Duration.ofSeconds(Long.parseLong(retryAfter))
                    : Duration.between(
                            Instant.now(), ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME));
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }

    private static String seconds(Duration time) {
        return time.toSeconds() + " s";
    }
}
