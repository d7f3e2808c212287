package org.ggto.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ggto.RealData;

/** Headless Chromium, driven through the W3C WebDriver protocol of the installed chromedriver on loopback. */
final class Browser implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");

    private final Process driver;
    private String address;

    Browser() throws IOException {
        String chromium = RealData.program("chromium");
        driver = new ProcessBuilder(RealData.program("chromedriver"), "--port=0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync"));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        Map<String, Object> wanted = Map.of(
                "goog:chromeOptions", Map.of("binary", chromium, "args", flags),
                "goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        try {
            address = "http://127.0.0.1:" + port() + "/session";
            address += "/"
                    + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                            .get("sessionId")
                            .asText();
        } catch (IOException | RuntimeException e) {
            driver.destroy();
            throw e;
        }
    }

    /** Opens a file in a window of some width, with empty logs. */
    void open(Path page, int width) {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        console();
        requests();
        post("/url", Map.of("url", page.toUri().toString()));
    }

    /** Runs the body of a function in the page; a promise is awaited. */
    JsonNode run(String script, Object... arguments) {
        return post("/execute/sync", Map.of("script", script, "args", List.of(arguments)));
    }

    List<String> texts(String selector) {
        List<String> texts = new ArrayList<>();
        run("return [...document.querySelectorAll(arguments[0])].map(element => element.textContent)", selector)
                .forEach(text -> texts.add(text.asText()));
        return texts;
    }

    JsonNode devTools(String command, Map<String, ?> parameters) {
        return post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
    }

    /** Sends a real mouse event, at a place given in shares of an element's width and height. */
    void mouse(String type, int clicks, String selector, double across, double down) {
        Map<String, Object> event = place(selector, across, down);
        event.putAll(Map.of("type", type, "button", clicks > 0 ? "left" : "none", "clickCount", clicks));
        devTools("Input.dispatchMouseEvent", event);
    }

    /** Sends a real touch event, with a finger at each of these shares of an element's width. */
    void touch(String type, String selector, double... across) {
        List<Map<String, Object>> fingers = new ArrayList<>();
        for (double share : across) {
            fingers.add(place(selector, share, 0.5));
        }
        devTools("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", fingers));
        // Moves reach the page with its next frame.
        run("return new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    }

    void press(String key) {
        devTools("Input.dispatchKeyEvent", Map.of("type", "keyDown", "key", key));
        devTools("Input.dispatchKeyEvent", Map.of("type", "keyUp", "key", key));
    }

    private Map<String, Object> place(String selector, double across, double down) {
        JsonNode box = run(
                "const element = document.querySelector(arguments[0]); element.scrollIntoView({block: 'center'});"
                        + " return element.getBoundingClientRect().toJSON()",
                selector);
        double x = box.get("x").asDouble() + across * box.get("width").asDouble();
        double y = box.get("y").asDouble() + down * box.get("height").asDouble();
        return new HashMap<>(Map.of("x", x, "y", y));
    }

    void click(String selector, int clicks) {
        mouse("mousePressed", clicks, selector, 0.5, 0.5);
        mouse("mouseReleased", clicks, selector, 0.5, 0.5);
    }

    /** Drags diagonally, between two shares of an element's size. */
    void drag(String selector, double from, double to) {
        mouse("mouseMoved", 0, selector, from, from);
        mouse("mousePressed", 1, selector, from, from);
        mouse("mouseMoved", 1, selector, to, to);
        mouse("mouseReleased", 1, selector, to, to);
    }

    /** What the console has shown since the last call. */
    List<String> console() {
        return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
    }

    /** The addresses asked for since the last call, but for those that hold their own data. */
    List<String> requests() {
        List<String> addresses = new ArrayList<>();
        for (String entry : post("/se/log", Map.of("type", "performance")).findValuesAsText("message")) {
            try {
                JsonNode event = JSON.readTree(entry).get("message");
                if (event.get("method").asText().equals("Network.requestWillBeSent")) {
                    addresses.add(event.at("/params/request/url").asText());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        addresses.removeIf(url -> url.startsWith("data:") || url.startsWith("blob:"));
        return addresses;
    }

    @Override
    public void close() {
        try {
            send("DELETE", "", Map.of());
        } finally {
            driver.destroy();
        }
    }

    private String port() throws IOException {
        BufferedReader lines = driver.inputReader(StandardCharsets.UTF_8);
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            Matcher started = STARTED.matcher(line);
            if (started.find()) {
                return started.group(1);
            }
        }
        throw new IOException("chromedriver did not start");
    }

    private JsonNode post(String path, Map<String, ?> body) {
        return send("POST", path, body);
    }

    private JsonNode send(String method, String path, Map<String, ?> body) {
        try {
            HttpURLConnection connection =
                    (HttpURLConnection) URI.create(address + path).toURL().openConnection(Proxy.NO_PROXY);
            connection.setRequestMethod(method);
            connection.setReadTimeout(180_000);
            if (method.equals("POST")) {
                connection.setDoOutput(true);
                connection.setRequestProperty("Content-Type", "application/json");
                JSON.writeValue(connection.getOutputStream(), body);
            }
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw new IOException(path + ": " + JSON.readTree(connection.getErrorStream()));
            }
            return JSON.readTree(connection.getInputStream()).get("value");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
