package org.ggto.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An HTTP server on the loopback address that sends exactly the bytes that a test gives it, and else 404. */
public final class LoopbackServer implements AutoCloseable {
    /** Writes a reply, after which the connection is closed. */
    public interface Reply {
        void write(OutputStream out) throws IOException, InterruptedException;
    }

    private final ServerSocket socket = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, List<Reply>> replies = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> headers = new CopyOnWriteArrayList<>();

    public LoopbackServer() throws IOException {
        threads.execute(this::accept);
    }

    public static Reply file(byte[] bytes) {
        return reply(200, bytes, "Content-Length: " + bytes.length);
    }

    public static Reply status(int code, String header) {
        return reply(code, new byte[0], "Content-Length: 0" + (header.isEmpty() ? "" : "\r\n" + header));
    }

    public static Reply reply(int code, byte[] body, String header) {
        return out -> {
            out.write(("HTTP/1.1 " + code + " X\r\nConnection: close\r\n" + header + "\r\n\r\n").getBytes(ISO_8859_1));
            out.write(body);
        };
    }

    /** Such as {@code 127.0.0.1:41234}. */
    public String authority() {
        return "127.0.0.1:" + socket.getLocalPort();
    }

    /** Gives these replies in turn, and the last from then on. */
    public void serve(String target, Reply... inTurn) {
        replies.put(target, new CopyOnWriteArrayList<>(inTurn));
    }

    /** Writes a list of sources from rows of {@code kind,/path} on this server. */
    public Path sources(Path file, String... rows) throws IOException {
        return Files.writeString(
                file, "kind,url\n" + String.join("\n", rows).replace(",/", ",http://" + authority() + "/") + "\n");
    }

    /** What was asked for since the last call. */
    public List<String> takeRequests() {
        List<String> taken = List.copyOf(requests);
        requests.clear();
        return taken;
    }

    public List<String> headers() {
        return headers;
    }

    private void accept() {
        try {
            while (true) {
                Socket connection = socket.accept();
                threads.execute(() -> answer(connection));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private void answer(Socket connection) {
        try (connection) {
            BufferedReader in = new BufferedReader(new InputStreamReader(connection.getInputStream(), ISO_8859_1));
            List<String> head = in.lines().takeWhile(line -> !line.isEmpty()).toList();
            if (!head.isEmpty()) {
                String target = head.get(0).split(" ")[1];
                requests.add(target);
                headers.addAll(head);
                List<Reply> left = replies.getOrDefault(target, List.of(status(404, "")));
                (left.size() > 1 ? left.remove(0) : left.get(0)).write(connection.getOutputStream());
            }
        } catch (IOException | InterruptedException hungUp) {
            // The client may leave at any point.
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
        threads.shutdownNow();
    }
}
