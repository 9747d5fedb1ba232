package dev.keel.tools.ship;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.keel.tools.Progress;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** Writes archives whose bytes depend on nothing but the names and contents of their files. */
final class Archives {
  static final int FILE_MODE = UnixStat.FILE_FLAG | 0644;

  private static final int PROGRAM_MODE = UnixStat.FILE_FLAG | 0755;
  private static final int FOLDER_MODE = UnixStat.DIR_FLAG | 0755;
  private static final int LINK_MODE = UnixStat.LINK_FLAG | 0777;
  private static final LocalDateTime TIME = LocalDateTime.of(2026, 1, 1, 0, 0);
  private static final String MARK = "Made by keel package";
  private static final int GZIP_HEADER = 10;

  /** Known by their places, because a package made on Windows has no modes to read. */
  private static final Pattern PROGRAM =
      Pattern.compile("(?s)[^/]+|runtime/(bin/.*|lib/(jspawnhelper|jexec))");

  private static final Pattern COMPRESSED =
      Pattern.compile("(?is).*\\.(png|jpe?g|gif|webp|ogg|opus|mp3|flac|zip|gz)");

  private Archives() {}

  /** Archives a package, as one folder of the same name. */
  static void write(Path folder, Target target, Path archive, Progress progress)
      throws IOException {
    SortedMap<String, Path> files = new TreeMap<>(Tree.of(folder));
    files.put("", folder);
    long total = Tree.size(folder);
    long done = 0;
    try (Sink sink = target.archiveExtension().equals(".zip") ? zip(archive) : tar(archive)) {
      for (Map.Entry<String, Path> entry : files.entrySet()) {
        Path file = entry.getValue();
        // Windows would unpack a link as a file that holds a path.
        boolean link = Files.isSymbolicLink(file) && !target.isWindows();
        int mode = link ? LINK_MODE : modeOf(entry.getKey(), file);
        String name = folder.getFileName() + "/" + entry.getKey();
        sink.add(mode == FOLDER_MODE && !name.endsWith("/") ? name + "/" : name, mode, file);
        done += Files.isRegularFile(file, NOFOLLOW_LINKS) ? Files.size(file) : 0;
        progress.count(done, total);
      }
    }
  }

  /** Gives a package's files the modes that they have in its archive, whatever the umask. */
  static void setModes(Path folder) throws IOException {
    SortedMap<String, Path> files = new TreeMap<>(Tree.of(folder));
    files.put("", folder);
    for (Map.Entry<String, Path> entry : files.entrySet()) {
      Tree.setMode(entry.getValue(), modeOf(entry.getKey(), entry.getValue()) != FILE_MODE);
    }
  }

  /** Whether {@link #write} made this file. */
  static boolean isOurs(Path file) throws IOException {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)
        || Files.size(file) < GZIP_HEADER + MARK.length()) {
      return false;
    }
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] comment = new byte[MARK.length()];
      in.seek(file.toString().endsWith(".zip") ? in.length() - comment.length : GZIP_HEADER);
      in.readFully(comment);
      return new String(comment, ISO_8859_1).equals(MARK);
    }
  }

  static void add(ZipArchiveOutputStream zip, String name, int mode, Path file) throws IOException {
    zip.putArchiveEntry(zipEntry(name, mode, Files.size(file)));
    Files.copy(file, zip);
    zip.closeArchiveEntry();
  }

  static void add(ZipArchiveOutputStream zip, String name, int mode, byte[] content)
      throws IOException {
    zip.putArchiveEntry(zipEntry(name, mode, content.length));
    zip.write(content);
    zip.closeArchiveEntry();
  }

  private static ZipArchiveEntry zipEntry(String name, int mode, long size) {
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    // A zip holds local time, so this gives the same digits in every zone.
    entry.setTime(TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    entry.setUnixMode(mode);
    entry.setSize(size);
    boolean stored = size == 0 || mode == LINK_MODE || COMPRESSED.matcher(name).matches();
    entry.setMethod(stored ? ZipEntry.STORED : ZipEntry.DEFLATED);
    return entry;
  }

  private static int modeOf(String name, Path file) {
    if (Files.isDirectory(file)) {
      return FOLDER_MODE;
    }
    return PROGRAM.matcher(name).matches() ? PROGRAM_MODE : FILE_MODE;
  }

  private static String linkOf(Path file) throws IOException {
    return Tree.name(Files.readSymbolicLink(file));
  }

  private interface Sink extends AutoCloseable {
    void add(String name, int mode, Path file) throws IOException;

    @Override
    void close() throws IOException;
  }

  private static Sink zip(Path archive) throws IOException {
    ZipArchiveOutputStream zip = new ZipArchiveOutputStream(archive);
    zip.setComment(MARK);
    return new Sink() {
      @Override
      public void add(String name, int mode, Path file) throws IOException {
        switch (mode) {
          case FOLDER_MODE -> Archives.add(zip, name, mode, new byte[0]);
          case LINK_MODE -> Archives.add(zip, name, mode, linkOf(file).getBytes(UTF_8));
          default -> Archives.add(zip, name, mode, file);
        }
      }

      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }

  private static Sink tar(Path archive) throws IOException {
    GzipParameters header = new GzipParameters();
    header.setComment(MARK);
    header.setBufferSize(1 << 16);
    OutputStream out = new BufferedOutputStream(Files.newOutputStream(archive));
    TarArchiveOutputStream tar =
        new TarArchiveOutputStream(
            new BufferedOutputStream(new GzipCompressorOutputStream(out, header), 1 << 16),
            UTF_8.name());
    tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
    tar.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_POSIX);
    tar.setAddPaxHeadersForNonAsciiNames(true);
    return new Sink() {
      @Override
      public void add(String name, int mode, Path file) throws IOException {
        boolean hasContent = mode != FOLDER_MODE && mode != LINK_MODE;
        TarArchiveEntry entry =
            mode == LINK_MODE
                ? new TarArchiveEntry(name, TarConstants.LF_SYMLINK)
                : new TarArchiveEntry(name);
        entry.setMode(mode & UnixStat.PERM_MASK);
        entry.setModTime(FileTime.from(TIME.toInstant(ZoneOffset.UTC)));
        entry.setSize(hasContent ? Files.size(file) : 0);
        entry.setLinkName(mode == LINK_MODE ? linkOf(file) : "");
        tar.putArchiveEntry(entry);
        if (hasContent) {
          Files.copy(file, tar);
        }
        tar.closeArchiveEntry();
      }

      @Override
      public void close() throws IOException {
        tar.close();
      }
    };
  }
}
