package dev.proofload.input.grid;

import dev.proofload.text.Limits;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/** One XML file of a workbook, read as a stream. No item in it may be large, so that reading takes little memory. */
final class XmlPart implements Closeable {
    private static final int LARGEST_ITEM = Limits.WORKBOOK_ROW_MB << 20;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final String file;
    private final XMLStreamReader xml;
    private final Metered bytes;
    private long itemStart;

    /**
     * Starts reading.
     *
     * @param size what the archive claims, and has been allowed on that claim
     */
    XmlPart(InputStream inflated, long size, String file) throws IOException {
        this.file = file;
        bytes = new Metered(inflated, size);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty("jdk.xml.maxElementDepth", "100");
        try {
            xml = factory.createXMLStreamReader(bytes);
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    /** Moves to the start of the next element at any depth, and returns its name; null at the end. */
    @Nullable
    String nextItem() throws IOException {
        itemStart = bytes.count;
        return nextWithin("");
    }

    /** As {@link #nextItem}, but null at the end of the named element. */
    @Nullable
    String nextWithin(String parent) throws IOException {
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    return xml.getLocalName();
                }
                if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals(parent)) {
                    break;
                }
            }
            return null;
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    /** Empty if the element has no such attribute. */
    String attribute(String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    String text() throws IOException {
        try {
            return xml.getElementText();
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    /** The runs of a rich text joined, without its phonetic guides. */
    String richText(String parent) throws IOException {
        var text = new StringBuilder();
        for (String name = nextWithin(parent); name != null; name = nextWithin(parent)) {
            if (name.equals("t")) {
                text.append(text());
            } else if (name.equals("rPh")) {
                skip(name);
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private void skip(String element) throws IOException {
        String inner = nextWithin(element);
        while (inner != null) {
            inner = nextWithin(element);
        }
    }

    private static IOException damaged(XMLStreamException cause) {
        return cause.getNestedException() instanceof IOException failure
                ? failure
                : new IOException("its XML is not well formed", cause);
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private final class Metered extends ProxyInputStream {
        private final long size;
        private long count;

        Metered(InputStream inflated, long size) {
            super(inflated);
            this.size = size;
        }

        @Override
        protected void afterRead(int read) throws IOException {
            count += Math.max(read, 0);
            if (count > size) {
                throw new IOException("a part is larger than it claims to be");
            }
            if (count - itemStart > LARGEST_ITEM) {
                throw new UnreadableFile(Problem.at(
                        new Location(file, 0),
                        "too-large",
                        "a row or a text of the workbook takes more than " + (LARGEST_ITEM >> 20) + " MB; shorten it"));
            }
        }
    }
}
