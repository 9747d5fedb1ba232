package dev.keel.api.support;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** Reads text as editors save it: UTF-8 or UTF-16, with any byte-order mark and line ending. */
public final class TextFiles {
  /** The size of the largest file that {@link #read} takes, in bytes. */
  public static final int MAX_BYTES = 4 << 20;

  private TextFiles() {}

  /**
   * Reads and {@linkplain #decode decodes} a file.
   *
   * @throws IOException with a message that names the file and the cause
   */
  public static String read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new IOException(file + ": " + cause(e), e);
    }
    return decode(bytes, file.toString());
  }

  /**
   * Returns the text with no byte-order mark, and with every line ending as a line feed.
   *
   * @param name what to call the file in a message
   * @throws IOException if it is too large, is not text, or is in a legacy code page
   */
  public static String decode(byte[] bytes, String name) throws IOException {
    return decode(bytes, name, MAX_BYTES);
  }

  /** Like {@link #decode(byte[], String)}, with another limit, which is a whole number of MiB. */
  public static String decode(byte[] bytes, String name, int maxBytes) throws IOException {
    if (bytes.length > maxBytes) {
      throw new IOException(name + ": larger than the limit of " + (maxBytes >> 20) + " MiB");
    }
    Charset charset = charsetOf(bytes);
    String decoded = new String(bytes, charset);
    boolean malformed = false;
    // The strict decoder takes several times the memory, so it runs only where there is doubt.
    if (decoded.indexOf('\uFFFD') >= 0) {
      CharBuffer valid = CharBuffer.allocate(bytes.length);
      malformed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), valid, true).isError();
      decoded = valid.flip().toString();
    }
    String text = decoded.replace("\r\n", "\n").replace('\r', '\n');
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      throw new IOException(at(name, text, nul) + "holds a NUL byte, so it is damaged or not text");
    }
    if (malformed) {
      throw new IOException(
          at(name, text, text.length()) + "not valid " + charset + "; save the file as UTF-8");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Why a file operation failed, in plain words and without the file's name. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException
        || failure instanceof NotDirectoryException) {
      return "a file is in the way";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }

  /** Without a mark, UTF-16 shows by the zero half of its first character. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int first = bytes[0] & 0xff;
    int second = bytes[1] & 0xff;
    if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
      return UTF_16LE;
    }
    return (first == 0xfe && second == 0xff) || (first == 0 && second != 0) ? UTF_16BE : UTF_8;
  }

  private static String at(String name, String text, int index) {
    return name + ": line " + (text.chars().limit(index).filter(c -> c == '\n').count() + 1) + ": ";
  }
}
