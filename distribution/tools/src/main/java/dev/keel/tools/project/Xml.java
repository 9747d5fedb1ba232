package dev.keel.tools.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.keel.api.support.TextFiles;
import dev.keel.tools.ToolException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** An XML element that knows where it was written. Reading one opens no other file and no URL. */
final class Xml {
  /** Maven knows HTML's entities. Here they, and any that a file declares, stay as they are. */
  private static final Pattern ENTITY = Pattern.compile("&(?!(?:amp|lt|gt|quot|apos);|#)");

  private final Path file;
  private final int line;
  private final String name;
  private final StringBuilder text = new StringBuilder();
  private final List<Xml> children = new ArrayList<>();

  private Xml(Path file, int line, String name) {
    this.file = file;
    this.line = line;
    this.name = name;
  }

  static Xml read(Path file) throws ToolException {
    try {
      TreeBuilder tree = new TreeBuilder(file);
      XMLReader reader = reader();
      reader.setContentHandler(tree);
      reader.setErrorHandler(tree);
      String text = ENTITY.matcher(textOf(file)).replaceAll("&amp;");
      reader.parse(new InputSource(new StringReader(text)));
      return tree.open.getFirst().children.get(0);
    } catch (SAXParseException e) {
      throw new Xml(file, Math.max(1, e.getLineNumber()), "").error(String.valueOf(e.getMessage()));
    } catch (SAXException | ParserConfigurationException e) {
      throw new ToolException(file + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new ToolException(file + ": " + TextFiles.cause(e), e);
    }
  }

  Path file() {
    return file;
  }

  String name() {
    return name;
  }

  String text() {
    return text.toString().strip();
  }

  /** The text of the first element at a path, or empty. */
  String text(String path) {
    return first(path).map(Xml::text).orElse("");
  }

  Optional<Xml> first(String path) {
    return all(path).stream().findFirst();
  }

  /** The elements at a path such as {@code build/plugins/*}. */
  List<Xml> all(String path) {
    List<Xml> found = List.of(this);
    for (String step : path.split("/", -1)) {
      List<Xml> below = new ArrayList<>();
      for (Xml parent : found) {
        for (Xml child : parent.children) {
          if (step.equals("*") || child.name.equals(step)) {
            below.add(child);
          }
        }
      }
      found = below;
    }
    return found;
  }

  /** This element, with the other's children after its own. */
  Xml completedBy(Xml other) {
    Xml both = new Xml(file, line, name);
    both.children.addAll(children);
    both.children.addAll(other.children);
    both.children.addAll(other.all("parent/*"));
    return both;
  }

  ToolException error(String cause) {
    return new ToolException(file + ": line " + line + ": " + cause);
  }

  private static XMLReader reader() throws SAXException, ParserConfigurationException {
    XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
    reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
    reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
    return reader;
  }

  private static String textOf(Path file) throws IOException, ToolException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(TextFiles.MAX_BYTES + 1);
    }
    try {
      return TextFiles.decode(bytes, file.toString());
    } catch (IOException e) {
      // Published poms name their authors in legacy code pages, and Maven takes them.
      String latin = new String(bytes, ISO_8859_1);
      if (bytes.length > TextFiles.MAX_BYTES || latin.indexOf('\0') >= 0) {
        throw new ToolException(String.valueOf(e.getMessage()), e);
      }
      return latin;
    }
  }

  private static final class TreeBuilder extends DefaultHandler {
    private final Deque<Xml> open = new ArrayDeque<>();
    private Locator place = new LocatorImpl();

    TreeBuilder(Path file) {
      open.add(new Xml(file, 1, ""));
    }

    @Override
    public void setDocumentLocator(Locator locator) {
      place = locator;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
      Xml element = new Xml(open.getLast().file, place.getLineNumber(), name);
      open.getLast().children.add(element);
      open.addLast(element);
    }

    @Override
    public void characters(char[] text, int start, int length) {
      open.getLast().text.append(text, start, length);
    }

    @Override
    public void endElement(String uri, String local, String name) {
      open.removeLast();
    }
  }
}
