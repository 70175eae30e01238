package dev.proofload.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/** The one place where users' bytes become text: by byte-order mark, else UTF-16, UTF-8 or Windows-1252. */
public final class Decoding {
    private static final int SAMPLE = 1 << 20;
    private static final int BLOCK = 8192;

    /**
     * Almost any bytes are valid Windows-1252, but these would be garbled: a Western letter in UTF-8, or four accented
     * characters in a row that are not all common ones, which is a word in the code page of another script.
     */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[\\xC2\\xC3][\\x80-\\xBF]|(?![äöüÄÖÜßéèêàçñåæøÉÅÆØ°µ±²³·×¼½¾]{4})[\\xA1-\\xFF]{4}");

    private Decoding() {}

    /** Reading throws {@link CharacterCodingException} where the bytes do not fit the encoding found. */
    public static BufferedReader reader(InputStream bytes) throws IOException {
        BOMInputStream marked = BOMInputStream.builder()
                .setInputStream(bytes)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
        String declared = marked.getBOMCharsetName();
        var in = new BufferedInputStream(marked);
        Charset charset = declared == null ? unmarkedUtf16(in) : Charset.forName(declared);
        return new BufferedReader(
                charset == null ? new EightBitReader(in) : new InputStreamReader(in, charset.newDecoder()));
    }

    /** The whole of a small file, with line ends as {@code \n}. */
    public static String text(String file, byte[] bytes) {
        try (BufferedReader reader = reader(new ByteArrayInputStream(bytes))) {
            var text = new StringBuilder();
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                text.append(line).append('\n');
            }
            return text.toString();
        } catch (IOException e) {
            throw new ProblemException(undecodable(file));
        }
    }

    public static Problem undecodable(String file) {
        return Problem.at(
                new Location(file, 0),
                "encoding",
                "the file is not text, mixes encodings, or is in a code page other than Windows-1252; save it as UTF-8");
    }

    private static @Nullable Charset unmarkedUtf16(BufferedInputStream in) throws IOException {
        in.mark(2);
        byte[] first = in.readNBytes(2);
        in.reset();
        if (first.length < 2 || (first[0] == 0) == (first[1] == 0)) {
            return null;
        }
        return first[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** ASCII is the same in UTF-8 and Windows-1252, so the choice waits for the first other byte, however late. */
    private static final class EightBitReader extends Reader {
        private final BufferedInputStream in;
        private final byte[] block = new byte[BLOCK];
        private @Nullable Reader rest;

        EightBitReader(BufferedInputStream in) {
            this.in = in;
        }

        @Override
        public int read(char[] text, int offset, int length) throws IOException {
            if (rest != null) {
                return rest.read(text, offset, length);
            }
            in.mark(BLOCK);
            int count = in.read(block, 0, Math.min(length, BLOCK));
            for (int i = 0; i < count; i++) {
                if (block[i] < 0) {
                    in.reset();
                    rest = new InputStreamReader(in, choose().newDecoder());
                    return rest.read(text, offset, length);
                }
                text[offset + i] = (char) block[i];
            }
            return count;
        }

        private Charset choose() throws IOException {
            in.mark(SAMPLE);
            byte[] sample = in.readNBytes(SAMPLE);
            in.reset();
            boolean utf8 = !StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), sample.length < SAMPLE)
                    .isError();
            if (utf8) {
                return StandardCharsets.UTF_8;
            }
            if (NOT_WESTERN
                    .matcher(new String(sample, StandardCharsets.ISO_8859_1))
                    .find()) {
                throw new CharacterCodingException();
            }
            return Charset.forName("windows-1252");
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
