package io.fredholm.app.plot;

import io.fredholm.core.InvalidInputException;
import java.util.Locale;

/** The kinds of file that a figure can be written as. */
public enum ImageFormat {
    PNG,
    SVG;

    /**
     * Returns the format that a file's extension names, in any letter case.
     *
     * @throws InvalidInputException if it names none
     */
    public static ImageFormat ofFileName(String fileName) {
        for (ImageFormat format : values()) {
            if (fileName.toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
                return format;
            }
        }
        throw new InvalidInputException("cannot tell the format of the plot " + fileName + ": end it in .png or .svg");
    }
}
