package org.ggto.download;

import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ggto.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The proxies of {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code no_proxy}, in either case,
 * which Java does not read by itself. Where they name none, Java's own settings apply.
 */
final class Proxies extends ProxySelector {
    private static final List<Proxy> DIRECT = List.of(Proxy.NO_PROXY);

    private final Map<String, String> environment;
    private final Map<String, URI> byScheme = new HashMap<>();

    Proxies(Map<String, String> environment) {
        this.environment = environment;
        for (String scheme : List.of("http", "https")) {
            Stream.of(scheme + "_proxy", "all_proxy")
                    .flatMap(name -> variable(name).map(value -> parse(name, value)).stream())
                    .findFirst()
                    .ifPresent(proxy -> byScheme.put(scheme, proxy));
        }
    }

    private Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(spelling -> environment.getOrDefault(spelling, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    /** The message does not quote the value, which may hold a password. */
    private static URI parse(String name, String value) {
        InputException wrong = new InputException(
                name,
                "this variable must name an HTTP proxy, as in http://HOST:PORT or http://NAME:PASSWORD@HOST:PORT");
        try {
            URI proxy = new URI(value.contains("://") ? value : "http://" + value);
            if (!"http".equalsIgnoreCase(proxy.getScheme()) || proxy.getHost() == null || proxy.getPort() > 65_535) {
                throw wrong;
            }
            return proxy;
        } catch (URISyntaxException e) {
            throw wrong;
        }
    }

    @Override
    public List<Proxy> select(URI address) {
        if (isExempt(address)) {
            return DIRECT;
        }
        URI proxy = byScheme.get(address.getScheme().toLowerCase(Locale.ROOT));
        if (proxy == null) {
            ProxySelector javas = ProxySelector.getDefault();
            return javas == null ? DIRECT : javas.select(address);
        }
        return List.of(new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.getHost(), port(proxy))));
    }

    private static int port(URI proxy) {
        return proxy.getPort() < 0 ? 80 : proxy.getPort();
    }

    /** An entry of {@code no_proxy} stands for a host, with or without a port, and for all hosts under that name. */
    private boolean isExempt(URI address) {
        String host =
                "." + String.valueOf(address.getHost()).toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
        return Stream.of(
                        variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> "." + entry.replaceAll("^\\*?\\.|[\\[\\]]", ""))
                .anyMatch(entry ->
                        entry.equals(".*") || host.endsWith(entry) || (host + ":" + address.getPort()).endsWith(entry));
    }

    @Override
    public void connectFailed(URI address, SocketAddress proxy, IOException failure) {
        // There is no second proxy to turn to, and the request itself reports the failure.
    }

    /** Words for a message, with a blank before them; none if the address is reached directly. */
    String through(URI address) {
        return select(address).get(0).address() instanceof InetSocketAddress proxy
                ? " through the proxy " + proxy.getHostString() + ":" + proxy.getPort()
                : "";
    }

    /** Gives a proxy the name and password in its own address, and gives no server anything. */
    Optional<Authenticator> login() {
        if (byScheme.values().stream().allMatch(proxy -> proxy.getUserInfo() == null)) {
            return Optional.empty();
        }
        return Optional.of(new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                URI proxy = byScheme.get(getRequestingURL().getProtocol());
                if (getRequestorType() != RequestorType.PROXY || proxy == null || proxy.getUserInfo() == null) {
                    return null;
                }
                String[] parts = proxy.getUserInfo().split(":", 2);
                return new PasswordAuthentication(parts[0], (parts.length > 1 ? parts[1] : "").toCharArray());
            }
        });
    }
}
