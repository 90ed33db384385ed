package io.fredholm.app.options;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.fredholm.core.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * The characters of a problem file, however an editor saved them.
 *
 * @param text the characters, with line feeds for line ends and no byte-order mark
 * @param isGuessed whether the file was in no Unicode encoding, and was read as Windows-1252
 */
record FileText(String text, boolean isGuessed) {
    static final int MAX_BYTES = 1 << 20;

    /** Reads the file. */
    static FileText of(Path file) {
        byte[] bytes = bytes(file);
        Charset charset = unicodeEncoding(bytes);
        try {
            return new FileText(
                    tidy(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), file), false);
        } catch (CharacterCodingException notUnicode) {
            return new FileText(tidy(new String(bytes, Charset.forName("windows-1252")), file), true);
        }
    }

    /** Returns whether a value means the same in every Windows code page, or the encoding is known. */
    boolean isCertain(String value) {
        return !isGuessed || value.chars().allMatch(c -> c < 128 || "\u2013\u2014\u00b7\u00a0".indexOf(c) >= 0);
    }

    private static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InvalidInputException(file + " is past the limit of a problem file, which is 1 MB");
            }
            return bytes;
        } catch (NoSuchFileException missing) {
            throw new InvalidInputException("there is no problem file " + file);
        } catch (AccessDeniedException denied) {
            throw new InvalidInputException("cannot read " + file + ": permission denied");
        } catch (IOException failure) {
            throw new InvalidInputException("cannot read " + file + ": " + failure.getMessage());
        }
    }

    /** Goes by the byte-order mark, or by the zero bytes of a first character that is ASCII. */
    private static Charset unicodeEncoding(byte[] bytes) {
        if (bytes.length < 4) {
            return UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((head & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
            return UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || bytes[1] == 0 ? UTF_16LE : UTF_8;
    }

    private static String tidy(String text, Path file) {
        if (text.indexOf('\0') >= 0) {
            throw new InvalidInputException(file + " is not a text file: save the problem as plain text, in UTF-8");
        }
        return text.replace("\uFEFF", "")
                .replace("\u001a", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}
