package org.ggto.input;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;

/** What is wrapped around some bytes, told by their magic number. */
enum Packing {
    NONE,
    GZIP,
    COMPRESS,
    BZIP2,
    ZIP,
    TAR;

    static final int TAR_BLOCK = 512;

    /** How many bytes a layer must be able to push back: a tar's header, or what a decoder has read past its end. */
    static final int LOOK_AHEAD = 16_384;

    private static final int MAGIC_BYTES = 10;
    private static final int TAR_MAGIC_AT = 257;
    private static final int TAR_SUM_AT = 148;
    private static final int TAR_SUM_END = 156;

    /** Looks at the first bytes and leaves them unread. */
    static Packing of(PushbackInputStream in) throws IOException {
        String magic = peek(in, MAGIC_BYTES);
        if (magic.startsWith("\037\213")) {
            return GZIP;
        } else if (magic.startsWith("\037\235")) {
            return COMPRESS;
        } else if (magic.startsWith("BZh") && magic.startsWith("1AY&SY", 4)) {
            return BZIP2;
        } else if (magic.startsWith("PK\003\004") || magic.startsWith("PK\005\006") || magic.startsWith("PK00PK")) {
            return ZIP;
        }
        String block = peek(in, TAR_BLOCK);
        return block.startsWith("ustar\0", TAR_MAGIC_AT)
                        || block.startsWith("ustar  \0", TAR_MAGIC_AT)
                        || isOldTarHeader(block)
                ? TAR
                : NONE;
    }

    /** Passes over the zeros that fill a packed file's last block; false if nothing was joined on after them. */
    static boolean skipPadding(PushbackInputStream in) throws IOException {
        byte[] block = new byte[TAR_BLOCK];
        for (int count = in.read(block); count >= 0; count = in.read(block)) {
            for (int at = 0; at < count; at++) {
                if (block[at] != 0) {
                    in.unread(block, at, count - at);
                    return true;
                }
            }
        }
        return false;
    }

    static String peek(PushbackInputStream in, int length) throws IOException {
        byte[] head = in.readNBytes(length);
        in.unread(head);
        return new String(head, StandardCharsets.ISO_8859_1);
    }

    boolean holdsFiles() {
        return this == ZIP || this == TAR;
    }

    /** Before POSIX a header had no mark, only the sum of its bytes in octal, with blanks in the sum's own place. */
    private static boolean isOldTarHeader(String block) {
        if (block.length() < TAR_BLOCK || block.charAt(0) == 0 || block.charAt(TAR_BLOCK - 1) != 0) {
            return false;
        }
        int sum = 0;
        for (int at = 0; at < TAR_BLOCK; at++) {
            sum += at >= TAR_SUM_AT && at < TAR_SUM_END ? ' ' : block.charAt(at);
        }
        return block.substring(TAR_SUM_AT, TAR_SUM_END).trim().matches("0*" + Integer.toOctalString(sum));
    }
}
